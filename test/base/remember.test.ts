import { once, remembered } from "../../src/base/remember";

test("a short text is read once, even where the answer is null; a long one is not kept", () => {
  const read = jest.fn((text) => (text === "serves" ? "servings" : null));
  const label = remembered(read);
  const long = "x".repeat(100);
  expect(["serves", "mood", "serves", "mood", long, long].map(label)).toEqual([
    "servings",
    null,
    "servings",
    null,
    null,
    null,
  ]);
  expect(read.mock.calls.flat()).toEqual(["serves", "mood", long, long]);
});

test("old answers make room for new ones", () => {
  const read = jest.fn((text) => text.length);
  const length = remembered(read);
  for (let at = 0; at < 6000; at++) length(`key ${at}`);
  expect(length("key 0")).toBe(5);
  expect(read).toHaveBeenCalledTimes(6001);
});

test("a table is built at its first use", () => {
  const build = jest.fn(() => new Set());
  const table = once(build);
  expect(build).not.toHaveBeenCalled();
  expect(table()).toBe(table());
});

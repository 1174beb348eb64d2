import { finish, LazyWork, sorted } from "../../src/base/work";

test("a sort that pauses is stable, and gives what the built-in one gives", () => {
  const items = Array.from({ length: 3000 }, (_, at) => ({ at, key: (at * 7919) % 101 }));
  const compare = (a, b) => a.key - b.key;
  expect(finish(sorted(items, compare))).toEqual([...items].sort(compare));
  expect([...sorted(items, compare)].length).toBeGreaterThan(10);
});

describe("a prepared value", () => {
  function counting(failAt = -1) {
    let steps = 0;
    const prepared = new LazyWork(function* () {
      const list = [];
      while (list.length < 3) {
        if (steps++ === failAt) throw new Error("No room.");
        list.push(list.length);
        yield;
      }
      return list;
    });
    return { prepared, steps: () => steps };
  }

  test("is finished from where its steps stand, and worked out once", () => {
    const { prepared, steps } = counting();
    const early = prepared.steps();
    early.next();
    expect(steps()).toBe(1);
    expect(prepared.value).toEqual([0, 1, 2]);
    expect(finish(early)).toBe(prepared.value);
    expect(steps()).toBe(3);
  });

  test("starts afresh after a failure", () => {
    const { prepared } = counting(1);
    expect(() => prepared.value).toThrow("No room.");
    expect(prepared.value).toEqual([0, 1, 2]);
  });
});

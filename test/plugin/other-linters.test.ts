/** @jest-environment jsdom */
import { linter } from "@codemirror/lint";
import { kitchen } from "./vault";

jest.mock("@codemirror/lint", () => {
  const actual = jest.requireActual("@codemirror/lint");
  return { ...actual, linter: jest.fn(actual.linter) };
});

test("the linter sets no delay, which would clash with another plugin's on Obsidian 1.7 to 1.9", async () => {
  await kitchen();
  const configs = jest.mocked(linter).mock.calls.map(([, config]) => Object.keys(config ?? {}));
  expect(configs).toEqual([["needsRefresh"]]);
});

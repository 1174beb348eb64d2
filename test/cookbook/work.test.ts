import { finish, sorted } from "../../src/cookbook/work";

test("a sort that pauses is stable, and gives what the built-in one gives", () => {
  const items = Array.from({ length: 3000 }, (_, at) => ({ at, key: (at * 7919) % 101 }));
  const compare = (a, b) => a.key - b.key;
  expect(finish(sorted(items, compare))).toEqual([...items].sort(compare));
  expect([...sorted(items, compare)].length).toBeGreaterThan(10);
});

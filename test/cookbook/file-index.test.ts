import { FileIndex } from "../../src/cookbook/file-index";

function indexOf(...paths: string[]) {
  const index = new FileIndex();
  for (const path of paths) index.add(path);
  return index;
}

describe("a link from Meals/Stew.md", () => {
  const index = indexOf(
    "Meals/Stew.md",
    "Meals/Stock.md",
    "Pantry/Dry/Sea Salt.md",
    "Pantry/Cre\u0300me.md",
    "Pantry/No. 5 Flour.md",
    "Pictures/leek.png",
  );

  test.each([
    ["Sea Salt", "Pantry/Dry/Sea Salt.md"],
    ["sea SALT", "Pantry/Dry/Sea Salt.md"],
    ["Sea Salt.md", "Pantry/Dry/Sea Salt.md"],
    ["Sea\u00a0Salt", "Pantry/Dry/Sea Salt.md"],
    ["Dry/Sea Salt", "Pantry/Dry/Sea Salt.md"],
    ["../Pantry/Dry/Sea Salt", "Pantry/Dry/Sea Salt.md"],
    ["/Pantry/Dry/Sea Salt", "Pantry/Dry/Sea Salt.md"],
    ["./Stock", "Meals/Stock.md"],
    ["Cr\u00e8me", "Pantry/Cre\u0300me.md"],
    ["No. 5 Flour", "Pantry/No. 5 Flour.md"],
    ["leek.png", "Pictures/leek.png"],
  ])("%s reaches %s", (target, path) => expect(index.resolve(target, "Meals/Stew.md")).toBe(path));

  test.each([
    "Salt",
    "Sea Salts",
    "Creme",
    "leek",
    "ry/Sea Salt",
    "Wet/Sea Salt",
    "./Sea Salt",
    "../../Stock",
  ])("%s reaches nothing", (target) => expect(index.resolve(target, "Meals/Stew.md")).toBeNull());
});

test.each([
  ["the exact path", ["A/Salt.md", "Meals/Salt.md", "Salt.md"], "Salt.md"],
  ["then the linking note's folder", ["A/Salt.md", "Meals/Salt.md"], "Meals/Salt.md"],
  ["then the shortest path string", ["A long name/Salt.md", "B/C/Salt.md"], "B/C/Salt.md"],
])("a tie goes to %s", (_, paths, winner) => {
  for (const order of [paths, [...paths].reverse()])
    expect(indexOf(...order).resolve("Salt", "Meals/Stew.md")).toBe(winner);
});

test("removing a file leaves its namesake", () => {
  const index = indexOf("A/Salt.md", "A/Salt.md", "Far/Salt.md");
  index.remove("A/Salt.md");
  expect(index.resolve("Salt", "Stew.md")).toBe("Far/Salt.md");
  index.remove("Far/Salt.md");
  expect(index.resolve("Salt", "Stew.md")).toBeNull();
});

test("a link is written with its folder only where the name is shared", () => {
  const index = indexOf("A/Leek.md", "A/Salt.md", "B/salt.md");
  expect(["A/Leek.md", "A/Salt.md"].map((path) => index.targetFor(path))).toEqual(["Leek", "A/Salt"]);
});

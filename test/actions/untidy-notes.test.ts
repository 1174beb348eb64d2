import { fixOne } from "../../src/actions/edit-note";
import { keysOf, loose, valueOf } from "../cookbook/fixtures";
import { openLibrary } from "./memory-vault";

async function fixed(text: string) {
  const { vault, library } = await openLibrary({ "Dish.md": text });
  valueOf(await fixOne(library, "Dish.md"));
  return { keys: keysOf(vault.text("Dish.md")), report: library.check("Dish.md", vault.text("Dish.md")) };
}

const withMethod = (method) => `## Ingredients\n\n- 1 leek\n\n## Method\n\n${method}`;

describe("the ref that a fix writes names the food", () => {
  test.each([
    ["20g or about 1/2 bunch of [[Dill]], chopped", "[[Dill]]"],
    ["Stalks from 2 bunches of [[Dill]]", "[[Dill]]"],
    ["1 cup cooked + drained barley", /barley/],
    ["3 Lebanese (small) cucumbers", /cucumber/],
    ['1 small whole (3" wide) beetroot, grated', /beetroot/],
    ["50ml or 1/4c+ stock", "[[stock]]"],
    ["2 unit of leeks", "[[leeks]]"],
    ["1 healthy pinch nutmeg", "[[nutmeg]]"],
    ["As needed rapeseed oil", "[[rapeseed oil]]"],
  ])("%s", async (line, ref) => {
    expect((await fixed(loose(line))).keys.ingredients[0].ref).toMatch(ref);
  });
});

test("a step that is numbered 1.1 after a list is not lost", async () => {
  const { keys } = await fixed(withMethod("### 1. Base\n\n* 50 g butter\n\n1.1 Melt the butter.\n"));
  expect(keys.steps.join()).toContain("Melt the butter.");
});

test("a lone word within the method does not end it, or lend it a description", async () => {
  const stages = "### 1. Chop\n\nChop the leek.\n\n### 2. Cook\n\nOverview\n\n";
  const { keys } = await fixed(withMethod(`${stages}Add the herbs and stir for a minute or two.\n`));
  expect(keys).toMatchObject({
    description: "[UNTITLED RECIPE]",
    steps: expect.arrayContaining(["Add the herbs and stir for a minute or two."]),
  });
});

test("a bare step number is no ingredient", async () => {
  const { keys } = await fixed("# Ingredients\n\n1 leek\n\n# Before you begin\n\n1\n\nChop the leek.\n");
  expect(keys.ingredients).toEqual([{ ref: "[[leek]]", quantity: "1" }]);
});

test("a fresh fix leaves no drift behind", async () => {
  const { report } = await fixed(loose("1 leek", "2"));
  expect(report?.problems.map(({ rule }) => rule)).not.toContain("list-drift");
});

test("a credit among the ingredients is none of them", async () => {
  const { keys } = await fixed(loose("1 leek", "Adapted from [a film](https://soups.example/leek)"));
  expect(keys.ingredients).toHaveLength(1);
});

test("an open-ended time gives its lower end", async () => {
  expect((await fixed(`---\ncooking_time: 40+ minutes\n---\n${loose("1 leek")}`)).keys.cook_time_min).toBe(
    40,
  );
});

test("a time whose unit is in a template's brackets is read", async () => {
  expect((await fixed(`cooking_time:: 40 [mins]\n\n${loose("1 leek")}`)).keys.cook_time_min).toBe(40);
});

test("servings are read after another sentence", async () => {
  expect((await fixed(`${loose("1 leek")}\n## Notes\n\nWe love this one! Serves 6.\n`)).keys.servings).toBe(
    6,
  );
});

test("a table of contents with a section of ingredient notes is no recipe", async () => {
  const text = "# Index\n\n## Recipes\n\n- [[Stew]]\n\n## Ingredients\n\n- [[Leek]]\n- [[Salt]]\n";
  const { library } = await openLibrary({ "Index.md": text, "Stew.md": loose("1 [[Leek]]") });
  expect(library.check("Index.md", text)).toBeNull();
});

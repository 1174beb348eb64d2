import { planFix } from "../../src/actions/fix-all";
import { gather } from "../../src/actions/gather";
import { remarksOn, rollUp, writeRefusal } from "../../src/actions/nutrition";
import { shopFor } from "../../src/actions/shopping";
import { suggestedTags } from "../../src/actions/suggest-tags";
import { summarise } from "../../src/cookbook/summary";
import { recipeFilter } from "../../src/kitchen/filter";
import { readRecipe } from "../../src/note/read-recipe";
import { reshapingNotice } from "../../src/rules/reshaped";
import { dataOf } from "../builders";
import { openLibrary } from "./memory-vault";

const lists = (...lines) =>
  `## Ingredients\n\n${lines.map((line) => `- ${line}\n`).join("")}\n## Steps\n\n1. Bake.\n`;

describe("a list that was not read", () => {
  const BUNS = `Serves 4\n\n${lists("500 g flour")}\n## Grandma adds\n\n- 50 g honey\n- 2 tbsp milk\n`;
  const SAID = 'The list under "Grandma adds" looks like ingredients, and was not read.';

  test("keeps a sum from being complete", async () => {
    const { library } = await openLibrary({ "Buns.md": BUNS });
    const sum = rollUp(library, await library.open("Buns.md"), true);
    expect([sum.complete, remarksOn(sum)]).toEqual([false, [SAID]]);
    expect(writeRefusal(sum)).toContain(SAID);
  });

  test("is named once beside a shopping list", async () => {
    const { library } = await openLibrary({ "Buns.md": BUNS });
    const twice = [1, 2].map(() => ({ path: "Buns.md", servings: null }));
    expect((await shopFor(library, twice)).warnings).toEqual([{ path: "Buns.md", reason: SAID }]);
  });

  test("keeps a diet from being claimed, also for a dish that uses the recipe", async () => {
    const { library } = await openLibrary({
      "Buns.md": BUNS,
      "Tea.md": lists("2 [[Buns]]"),
      "Plain.md": lists("500 g flour"),
    });
    const claims = async (path) => {
      const note = await library.open(path);
      await library.loadFor(note);
      const suits = recipeFilter({ diet: "vegan" }, library.catalogue)(summarise(path, readRecipe(note)));
      return [suits, suggestedTags(library, note).includes("vegan")];
    };
    expect([await claims("Plain.md"), await claims("Buns.md"), await claims("Tea.md")]).toEqual([
      [true, true],
      [false, false],
      [false, false],
    ]);
  });

  test("is named by an export", async () => {
    const { library } = await openLibrary({ "Buns.md": BUNS });
    const { warnings } = await gather(library, { title: "", author: "", includeDrafts: true }, {}, {});
    expect(warnings).toEqual([`Buns.md: ${SAID}`]);
  });
});

describe("a fix of an older list of links", () => {
  const plan = async (links, ...lines) => {
    const front = `---\nServings: "2"\ningredients: ${JSON.stringify(links.map((name) => `[[${name}]]`))}\n---\n`;
    const { library } = await openLibrary({ "Dish.md": front + lists(...lines) });
    return planFix(library);
  };

  test.each([
    [
      ["Turnip", "Butter"],
      ["12 baby turnips", "30 g cold unsalted butter"],
      ["Turnip", "Butter"],
    ],
    [
      ["Chicken", "Pasta"],
      ["4 chicken thighs", "200 g penne"],
      ["Chicken", "Pasta"],
    ],
    [["Gloop"], ["1 jar of green gloop"], ["Gloop"]],
    [["Butter"], ["1 tbsp peanut butter", "20 g butter"], ["peanut butter", "Butter"]],
  ])("keeps %j", async (links, lines, targets) => {
    const { fixes } = await plan(links, ...lines);
    const refs = dataOf(fixes[0].after).ingredients.map(({ ref }) => /[^[|\]]+/.exec(ref)[0].toLowerCase());
    expect(refs).toEqual(targets.map((name) => name.toLowerCase()));
  });

  test("says which keys change shape", async () => {
    expect(reshapingNotice((await plan(["Butter"], "20 g butter")).fixes)).toEqual([
      "Servings is renamed servings in 1 note.",
      "ingredients changes from a plain list to a list of nested values in 1 note.",
    ]);
  });
});

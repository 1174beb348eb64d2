import { readOneText } from "../../../src/import/plain-text";
import { DEFAULT_OPTIONS } from "../../../src/recipe/options";
import { shown } from "./lines";
import { outcomes, readText } from "./read";

const plain = (title, food = "spelt") =>
  `${title}\n\nIngredients\n200 g ${food}\n2 leeks\n\nMethod\n1. Boil it.\n`;
const bare = (title) => `${title}\n\n200 g spelt\n2 leeks\n\nBoil it all until it is soft.\n`;
const note = (marks, title, food = "spelt") =>
  `${marks} ${title}\n\n${marks}# Ingredients\n\n- 200 g ${food}\n\n${marks}# Steps\n\n1. Boil it.\n\n`;
const page = (title) =>
  `<h2>${title}</h2><h3>Ingredients</h3><ul><li>200 g spelt</ul><h3>Method</h3><ol><li>Boil it.</ol>`;

test.each([
  ["main titles", note("#", "Pilaf") + note("#", "Hotpot", "barley")],
  ["titles in a chapter", `# Suppers\n\n${note("##", "Pilaf")}${note("##", "Hotpot", "barley")}`],
  ["rules", `${plain("Pilaf")}\n=====\n${plain("Hotpot", "barley")}`],
  ["hyphens", `${plain("Pilaf")}\n-----\n${plain("Hotpot", "barley")}`],
  [
    "RecipeMD",
    "# Pilaf\n\n---\n\n- *200 g* spelt\n\n---\n\nBoil.\n\n# Hotpot\n\n---\n\n- *200 g* barley\n\n---\n\nBoil.",
  ],
])("a text is divided at %s", (_, text) => {
  const found = readText(text)!.map(({ title, ingredients }) => [title, shown(ingredients)[0]]);
  expect(found).toEqual([
    ["Pilaf", "200 g spelt"],
    ["Hotpot", "200 g barley"],
  ]);
});

test("a part without ingredients is named", () => {
  expect(readText(`${note("#", "Pilaf")}# Toast\n\nYou know how.\n\n${note("#", "Hotpot")}`)).toMatchObject([
    { title: "Pilaf" },
    { code: "no_recipe", item: "Toast" },
    { title: "Hotpot" },
  ]);
});

test.each([
  ["with headings", `${plain("Pilaf")}\n${plain("Hotpot")}`],
  ["without headings", `${bare("Pilaf")}\n${bare("Hotpot")}`],
  [
    "with headings only in the first",
    `${plain("Pilaf")}\n${bare("Hotpot").replace("leeks", "leeks\n1 egg")}`,
  ],
  ["with headings only in the second", `${bare("Pilaf")}\n${plain("Hotpot")}`],
  ["without amounts", `${plain("Pilaf")}\nHotpot\n\nIngredients\nBarley\nLeeks\n\nMethod\n1. Boil it.`],
  ["without units", `${bare("Pilaf")}\nHotpot\n\n6 chops\nsalt\n2 onions\n\nFry them until brown.`],
  ["with a group first", `${bare("Pilaf")}\n${bare("Hotpot").replace("200", "For the base:\n200")}`],
  ["on a saved page", `<html>${page("Pilaf")}${page("Hotpot")}`],
])("recipes that run on %s are refused by name", (_, text) => {
  expect(outcomes(text)).toEqual([expect.stringContaining("2 recipes: after the first, “Hotpot”")]);
});

test.each([
  ["a part of the dish", `${plain("Pilaf")}\n${plain("For the crunch")}`],
  ["a usual component", `${bare("Pilaf")}\n${bare("Dressing")}`],
  ["the same recipe again", `<html>${page("Pilaf")}${page("Pilaf")}`],
])("%s is no second recipe", (_, text) => expect(readText(text)).toBeNull());

test.each([
  note("#", "Cake") + note("##", "Icing", "sugar"),
  `---\nservings: 8\n---\n${note("#", "Cake")}${note("##", "Candied Peel", "sugar")}`,
])("a note with a second list stays one, with a warning", (text) => {
  expect(readText(text)).toMatchObject([
    { title: "Cake", warnings: [expect.stringContaining("more than one recipe")] },
  ]);
});

describe("what may be a part or another recipe", () => {
  const read = (text: string) => readOneText(text, DEFAULT_OPTIONS)!;

  test.each([
    ["Icing", "Icing\n\n90 g sugar\n1 lemon\n\nStir until smooth."],
    ["90 g sugar", "90 g sugar\n1 lemon\n\nStir until smooth."],
    ["90 g sugar", "Ingredients\n90 g sugar\n1 lemon\n\nMethod\nStir until smooth."],
    ["Salad", "Salad\n\nCress\nRadishes\nOil\nSalt\n\nToss them in a bowl."],
    ["Compote", "Compote\n\n5 plums\n\nStew them until soft."],
    ["Cordial", "Cordial\n\n90 g sugar\n1 lemon"],
  ])("is kept, and named as %s", (name, second) => {
    const { warnings, ingredients, steps, notes } = read(`${bare("Pilaf")}\n${second}`);
    expect(warnings).toEqual([expect.stringContaining(`at “${name}”`)]);
    const kept = JSON.stringify([ingredients, steps, notes]);
    for (const line of second.split("\n").filter((each) => !/^(?:Ingredients|Method)$/.test(each)))
      expect(kept).toContain(line);
  });

  test("is named where no line is empty", () => {
    const { warnings } = read((bare("Pilaf") + bare("Hotpot")).replaceAll("\n\n", "\n"));
    expect(warnings).toEqual([expect.stringContaining("at “Hotpot”")]);
  });

  test.each([
    ["a part that says so", `${bare("Pilaf")}\n${bare("For the crunch")}`],
    [
      "a wordy ingredient",
      bare("Pilaf").replace("leeks", `leeks\nStock, ${"of any kind, ".repeat(9)}hot\n2 eggs\n5 g salt`),
    ],
    ["a list of equipment", `${plain("Pilaf")}\nEquipment\n1 pot\n2 bowls\n`],
    ["nutrition", `${plain("Pilaf")}\n20 g protein\n12 g fat\n300 kcal\n`],
  ])("%s raises no doubt", (_, text) => expect(read(text).warnings).toEqual([]));
});

test("a note's own properties arrive, and its pictures are named", () => {
  const [draft] = readText(
    `---\nrating: 4\nwine_pairing: Riesling\nserves: 2\n---\n${note("#", "Pilaf")}![[pilaf.jpg]]`,
  )!;
  expect(draft).toMatchObject({
    rating: 4,
    notes: ["Wine pairing: Riesling"],
    leftOut: ["1 picture within its text"],
  });
});

test("recipes whose ingredients stand in tables are divided", () => {
  const tabled = (title: string) =>
    note("##", title).replace("- 200 g spelt", "| Ingredient | Amount |\n| --- | --- |\n| spelt | 200 g |");
  expect(outcomes(`# Suppers\n\n${tabled("Pilaf")}${tabled("Hotpot")}`)).toEqual(["Pilaf", "Hotpot"]);
});

import { groupUnresolved, linksIn } from "../../src/cookbook/links";
import { finish } from "../../src/base/work";
import { refFor } from "../../src/cookbook/refs";
import { suggestNotes } from "../../src/cookbook/suggest";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { Note } from "../../src/note/note";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";
import { catalogueOf, EQUIPMENT, INGREDIENTS, loose, typed, withKeys } from "./fixtures";

const pantry = (name) => `${INGREDIENTS}/${name}.md`;
const catalogue = catalogueOf({
  [pantry("Tomato")]: "",
  [pantry("Onion")]: "",
  [pantry("Onion Powder")]: "",
  [pantry("Aubergine")]: withKeys({ aliases: ["Eggplant"] }),
  [pantry("Chive")]: withKeys({ aliases: ["Herb"] }),
  [pantry("Dill")]: withKeys({ aliases: ["Herb"] }),
  [`${EQUIPMENT}/Blender.md`]: "",
  "Plans/Spring Reset.md": "",
  "Templates/Spring Reset.md": "",
});

describe("the links of a recipe", () => {
  const found = (text) =>
    linksIn(new Note("Dish.md", text, DEFAULT_OPTIONS)).map(({ kind, link }) => `${kind} ${link.target}`);

  test("come from the frontmatter, without heading and display text", () => {
    const keys = {
      ingredients: [{ ref: "[[Leek#Storing|leeks]]", quantity: "" }],
      equipment: ["[[Pot]]"],
      programme: "[[Spring Reset]]",
      steps: ["Add [[Salt]]."],
      source: "[[Gran]]",
    };
    expect(found(typed("Dish", keys))).toEqual([
      "ingredient Leek",
      "equipment Pot",
      "programme Spring Reset",
    ]);
  });

  test("come from the ingredient and equipment sections only", () => {
    const lists = loose("1 [[Leek]] or [[Onion]]", "salt %% [[Hidden]] %% `[[Code]]`", "oil ![[oil.png]]");
    const text = `From [[Gran]].\n\n${lists}2. Add [[Dill]].\n\n## Equipment\n\n- [[Pot]]\n`;
    expect(found(text)).toEqual(["ingredient Leek", "ingredient Onion", "equipment Pot"]);
  });
});

test("unresolved links group by kind and target whatever the case, the most used first", () => {
  expect(
    finish(
      groupUnresolved([
        { path: "A.md", unresolved: [{ target: "Mace", kind: "equipment" }] },
        { path: "B.md", unresolved: [{ target: "Mace", kind: "ingredient" }] },
        { path: "C.md", unresolved: [{ target: "mace.md", kind: "ingredient" }] },
      ]),
    ),
  ).toEqual([
    {
      target: "Mace",
      targets: ["Mace", "mace.md"],
      food: "mace",
      kind: "ingredient",
      usedBy: ["B.md", "C.md"],
    },
    { target: "Mace", targets: ["Mace"], food: null, kind: "equipment", usedBy: ["A.md"] },
  ]);
});

test("unresolved links to one food are one group", () => {
  const links = ["eggs", "Egg", "eggs", "large eggs", "egg whites"].map((target, i) => ({
    path: `${i}.md`,
    unresolved: [{ target, kind: "ingredient" }],
  }));
  expect(finish(groupUnresolved(links)).map(({ targets }) => targets)).toEqual([
    ["eggs", "Egg", "large eggs"],
    ["egg whites"],
  ]);
});

describe("suggestions", () => {
  const suggest = (target, limit?) => suggestNotes(catalogue, { target, kind: "ingredient" }, limit);

  test.each([
    ["Tomatoes", "Tomato"],
    ["Tomatto", "Tomato"],
    ["eggplants", "Aubergine"],
    ["Red Onion", "Onion"],
    ["Old Folder/Tomato", "Tomato"],
  ])("%s may mean %s", (target, name) => expect(suggest(target)).toEqual([pantry(name)]));

  test("put the best first, up to a limit", () => {
    expect(suggest("Onions")).toEqual([pantry("Onion"), pantry("Onion Powder")]);
    expect(suggest("Onions", 1)).toEqual([pantry("Onion")]);
  });

  test.each(["Saffron", "Oil", "Blendr", ""])("%j is like no ingredient", (target) => {
    expect(suggest(target)).toEqual([]);
  });

  test("keep to the link's kind, and offer no template", () => {
    expect(suggestNotes(catalogue, { target: "Blendr", kind: "equipment" })).toEqual([
      `${EQUIPMENT}/Blender.md`,
    ]);
    expect(suggestNotes(catalogue, { target: "Spring Rest", kind: "programme" })).toEqual([
      "Plans/Spring Reset.md",
    ]);
  });
});

test.each([
  ["2 [[Shallot#Peeling|shallots]]", "[[Shallot#Peeling|shallots]]"],
  ["3 tomatoes", "[[Tomato|tomatoes]]"],
  ["1 eggplant", "[[Aubergine|eggplant]]"],
  ["1 tsp herb", "[[herb]]"],
  ["1 tsp sumac", "[[sumac]]"],
  ["1 blender", "[[blender]]"],
])("the ref for %s is %s", (line, ref) => {
  expect(refFor(catalogue, parseIngredient(line), "ingredient", "Dish.md")).toBe(ref);
});

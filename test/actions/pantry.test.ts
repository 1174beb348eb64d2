import { applyBatch } from "../../src/actions/batch";
import { fixOne } from "../../src/actions/edit-note";
import { planEstimates } from "../../src/actions/estimate-all";
import { planFix } from "../../src/actions/fix-all";
import { buildPantry, pantryRows, planPantry } from "../../src/actions/pantry";
import { createNotes } from "../../src/actions/resolve-links";
import { planTags } from "../../src/actions/suggest-tags";
import { undoLast } from "../../src/actions/undo";
import { INGREDIENTS, keysOf, loose, typed, valueOf, withKeys } from "../cookbook/fixtures";
import { pathOf, recipe } from "../kitchen/larder";
import { openLibrary } from "./memory-vault";

const note = (name) => `${INGREDIENTS}/${name}.md`;
const refs = (vault, name) => keysOf(vault.text(pathOf(name))).ingredients.map(({ ref }) => ref);
const notes = (vault) =>
  [...vault.files.keys()]
    .filter((path) => path.startsWith(INGREDIENTS))
    .map((path) => path.slice(INGREDIENTS.length + 1, -3))
    .sort();

async function fixed(files, options = {}) {
  const opened = await openLibrary(files, options);
  await applyBatch(opened.library, "Fix", (await planFix(opened.library)).fixes);
  return opened;
}

async function build(library, change = (rows) => rows.filter(({ food, path }) => food ?? path)) {
  const plan = await planPantry(library, change(await pantryRows(library)));
  return { ...valueOf(await buildPantry(library, plan)), refused: plan.skipped };
}

describe("a fix gives one food one target", () => {
  test("by the cook's commonest words, which each line keeps", async () => {
    const { vault } = await fixed({
      ...recipe("A", {}, "1 spring onion", "1 tin tomatoes", "salt and pepper", "1 zqx"),
      ...recipe("B", {}, "2 scallions", "2 ripe tomatoes"),
      ...recipe("C", {}, "3 scallions, sliced"),
    });
    expect(["A", "B", "C"].map((name) => refs(vault, name))).toEqual([
      ["[[scallions|spring onion]]", "[[tinned tomatoes|tomatoes]]", "[[salt|salt and pepper]]", "[[zqx]]"],
      ["[[scallions]]", "[[tomatoes|ripe tomatoes]]"],
      ["[[scallions]]"],
    ]);
  });

  test("by the cook's own link in another recipe, also for one note", async () => {
    const { vault, library } = await openLibrary({
      ...recipe("A", {}, "1 spring onion"),
      ...recipe("B", {}, "2 [[Green onions]]"),
    });
    await fixOne(library, pathOf("A"));
    expect(refs(vault, "A")).toEqual(["[[Green onions|spring onion]]"]);
  });

  test("by the cook's link in an older list, before any note", async () => {
    const { vault } = await fixed({
      ...recipe("A", { ingredients: ["[[Shop/Scallion]]", "salt"] }, "1 spring onion"),
      [note("Spring onion")]: "",
    });
    expect(refs(vault, "A")).toEqual(["[[Shop/Scallion|spring onion]]"]);
  });

  test("and makes no component of a recipe that the line does not name", async () => {
    const { vault } = await fixed({
      ...recipe("Rice", {}, "200 g rice"),
      ...recipe("A", {}, "100 g rice", "1 batch rice"),
    });
    expect([refs(vault, "Rice"), refs(vault, "A")]).toEqual([
      ["[[rice (ingredient)|rice]]"],
      ["[[rice (ingredient)|rice]]", "[[rice]]"],
    ]);
  });
});

describe("the pantry", () => {
  const FILES = {
    ...recipe("A", { servings: 2 }, "2 scallions", "1 tin tomatoes", "1 tsp pepper", "1 cup zqx"),
    ...recipe("B", { servings: 2 }, "2 scallions", "1 green onion", "2 peppers"),
  };

  test("has one row a food, and the unknown names apart", async () => {
    const rows = await pantryRows((await openLibrary(FILES)).library);
    expect(rows.map(({ name, food }) => [name, food])).toEqual([
      ["Scallions", "spring-onion"],
      ["Bell peppers", "bell-pepper"],
      ["Black pepper", "black-pepper"],
      ["Tinned tomatoes", "tomato-tinned"],
      ["Zqx", null],
    ]);
    expect(rows[0]).toMatchObject({
      spellings: ["scallions", "green onion"],
      usedBy: [pathOf("A"), pathOf("B")],
    });
  });

  test.each(["strict", "relaxed"])(
    "makes filled-in notes once, and one undo takes it back (%s)",
    async (profile) => {
      const { vault, library } = await fixed(FILES, { profile });
      const before = vault.snapshot();
      await build(library);
      expect(keysOf(vault.text(note("Scallions")))).toMatchObject({
        aliases: ["green onion"],
        food: "spring-onion",
        aisle: "Fruit and vegetables",
        calories: 32,
        fibre_g: 2.6,
        grams_per_piece: 15,
      });
      const reports = (await library.recipes()).map(({ report }) => report);
      expect(reports.flatMap(({ unresolved }) => unresolved.map(({ target }) => target))).toEqual(
        profile === "strict" ? ["zqx"] : [],
      );
      expect(reports.flatMap(({ problems }) => problems.map(({ rule }) => rule))).not.toContain("list-drift");
      expect((await build(library)).written).toEqual([]);
      expect(valueOf(await undoLast((await openLibrary(vault)).library))).toMatchObject({ skipped: [] });
      expect(vault.snapshot()).toEqual(before);
    },
  );

  test("sorts out the last release's links, by each line, and fills its empty notes", async () => {
    const lines = [
      ["eggs", "2"],
      ["large egg", "1"],
      ["pepper", "1 tsp"],
      ["pepper", "2"],
      ["leek", "1"],
    ];
    const { vault, library } = await openLibrary({
      [pathOf("A")]: typed("A", {
        ingredients: lines.map(([name, quantity]) => ({ ref: `[[${name}]]`, quantity })),
      }),
      [note("leek")]: "---\ncalories:\nprotein_g:\ncarbs_g:\nfat_g:\naisle:\n---\nMine.\n",
    });
    await build(library);
    expect(refs(vault, "A")).toEqual([
      "[[eggs]]",
      "[[Eggs|large egg]]",
      "[[Black pepper|pepper]]",
      "[[Bell pepper|pepper]]",
      "[[leek]]",
    ]);
    expect([
      keysOf(vault.text(note("leek"))),
      vault.text(note("leek")).endsWith("---\nMine.\n"),
    ]).toMatchObject([{ calories: 61, food: "leek" }, true]);
  });

  test("uses the cook's note, and leaves its values and the recipe's words", async () => {
    const { vault, library } = await openLibrary({
      ...recipe("A", {}, "2 [[spring onions]], sliced"),
      [note("Scallion")]: withKeys({ calories: 1 }),
    });
    await build(library);
    expect([notes(vault), keysOf(vault.text(note("Scallion")))]).toEqual([
      ["Scallion"],
      { calories: 1, aisle: "Fruit and vegetables" },
    ]);
    expect(vault.text(pathOf("A"))).toContain("- 2 [[Scallion|spring onions]], sliced");
  });

  test("leaves a link to a name of the cook's own, and figures under other keys", async () => {
    const files = {
      ...recipe("A", {}, "1 cup [[Nonna's zqx|tomato sauce]]", "100 g tofu"),
      [note("Tofu")]: withKeys({ kcal: 200, aisle: "Mine" }),
    };
    const { vault, library } = await openLibrary(files);
    await build(library);
    expect(vault.snapshot()).toEqual(files);
  });

  test.each([
    [
      ["100 g de flocons d'avoine", "50 g de tomates séchées", "2 gousses d'ail"],
      ["Ail", "Flocons d'avoine", "Tomates séchées"],
    ],
    [
      ["2 cucharadas de cacao en polvo", "1 lata de maíz dulce", "2 dientes de ajo"],
      ["Ajo", "Cacao en polvo", expect.stringMatching(/^Maíz.* lata/)],
    ],
    [["2 slices toast", "1 loaf bread"], ["Bread"]],
  ])("names the notes for %j %j", async (lines, names) => {
    const { vault, library } = await fixed(recipe("A", {}, ...lines));
    await build(library);
    expect(notes(vault)).toEqual(names);
  });

  test("names notes in the cook's language", async () => {
    const { vault, library } = await fixed(recipe("A", {}, "2 Zwiebeln", "1 TL Thymian", "200 g Mehl"));
    await build(library);
    expect(notes(vault)).toEqual(["Getrockneter Thymian", "Mehl", "Zwiebeln"]);
  });

  test("takes a row renamed, given another food, or left out", async () => {
    const { vault, library } = await fixed(FILES);
    const changes = {
      Scallions: { name: "Onions, spring" },
      Zqx: { food: "sugar" },
      "Bell peppers": { name: "A" },
    };
    const { refused } = await build(library, (rows) =>
      rows.filter(({ name }) => name in changes).map((row) => ({ ...row, ...changes[row.name] })),
    );
    expect([notes(vault), refused]).toEqual([
      ["Onions, spring", "Zqx"],
      [{ path: "A", reason: expect.stringMatching(/has that name/) }],
    ]);
    expect([refs(vault, "B")[0], keysOf(vault.text(note("Zqx"))).calories]).toEqual([
      "[[Onions, spring|scallions]]",
      387,
    ]);
  });

  test("an undo leaves a created note that was edited since", async () => {
    const { vault, library } = await fixed(FILES);
    await build(library);
    vault.files.set(note("Scallions"), `${vault.text(note("Scallions"))}Mine.`);
    expect(valueOf(await undoLast(library)).skipped).toEqual([
      { path: note("Scallions"), reason: expect.stringMatching(/edited/) },
    ]);
    expect(notes(vault)).toEqual(["Scallions"]);
  });

  test("a note that cannot be created is named, and the rest is made and can be undone", async () => {
    const { vault, library } = await fixed(FILES);
    const before = vault.snapshot();
    vault.fail("create", "The disk is full.", note("Black pepper"));
    expect((await build(library)).skipped).toEqual([
      { path: note("Black pepper"), reason: "The disk is full." },
    ]);
    await undoLast(library);
    expect(vault.snapshot()).toEqual(before);
  });
});

test("Create missing notes can be undone", async () => {
  const { vault, library } = await openLibrary(recipe("A", {}, "1 [[Zqx]]"));
  await createNotes(library, [{ target: "Zqx", kind: "ingredient" }]);
  expect(valueOf(await undoLast(library)).removed).toEqual([note("Zqx")]);
  expect(notes(vault)).toEqual([]);
});

test("estimates are planned for complete sums, and the rest say why not", async () => {
  const { library } = await openLibrary({
    ...recipe("A", { servings: 2 }, "200 g sugar"),
    ...recipe("B", { servings: 2 }, "200 g sugar", "1 cup zqx"),
    ...recipe("C", {}, "200 g sugar"),
    ...recipe("D", { servings: 2, calories: 1, protein: 1, carbs: 1, fat: 1 }, "200 g sugar"),
  });
  const { estimates, skipped } = await planEstimates(library);
  expect(estimates.map(({ path, own }) => [path, own?.calories])).toEqual([
    [pathOf("A"), undefined],
    [pathOf("D"), 1],
  ]);
  expect(keysOf(estimates[0].after)).toMatchObject({ macros: { calories: 387 }, macros_estimated: true });
  expect(skipped.map(({ reason }) => reason)).toEqual([
    'Not counted: "1 cup zqx".',
    expect.stringMatching(/servings/),
  ]);
});

test.each([
  [
    ["200 g penne", "50 g butter"],
    ["vegetarian", "pasta"],
  ],
  [["1 onion"], ["vegetarian", "vegan"]],
  [["4 chicken thighs", "1 cup zqx", "pasta, to serve"], ["chicken"]],
  [["1 onion", "1 l chicken stock"], undefined],
  [["1 onion", "1 cup zqx"], undefined],
])("%j is offered the tags %j", async (lines, tags) => {
  const { library } = await openLibrary({
    [pathOf("A")]: withKeys({ tags: "recipe, mine" }, loose(...lines)),
  });
  const [planned] = (await planTags(library)).planned;
  expect(planned && keysOf(planned.after).tags.filter((tag) => !tag.includes("/"))).toEqual(
    tags && ["recipe", "mine", ...tags],
  );
});

import { buildPantry, pantryRows, planPantry } from "../../src/actions/pantry";
import { undoLast } from "../../src/actions/undo";
import { schemaRecipe } from "../import/samples";
import { importText } from "./import-run";
import { openLibrary } from "./memory-vault";

const PIE = "20 Resources/Nutrition/Pie.md";
const FIRST = {
  url: "https://cook.example/pie",
  recipeYield: "4",
  recipeIngredient: ["200 g oats", "2 fresh leeks", "50 g butter"],
  recipeInstructions: ["Mix.", "Bake."],
};
const GLAZED = { recipeInstructions: ["Mix.", "Bake.", "Glaze."] };
const LOG = "\n## Cook log\n\n- 2026-01-02: Good.\n";

async function imported(options: object = { profile: "relaxed" }, files = {}) {
  const { library, vault } = await openLibrary(files, options);
  const run = (more: object, update: boolean) =>
    importText(library, "pie.json", JSON.stringify(schemaRecipe("Pie", { ...FIRST, ...more })), update);
  await run({}, false);
  return {
    library,
    vault,
    text: () => vault.text(PIE),
    update: async (more = {}) => (await run(more, true)).updated[0]!.kept,
    edit: async (change: (text: string) => string) => {
      await vault.update(PIE, change);
      library.touch(PIE, vault.text(PIE));
      return vault.text(PIE);
    },
  };
}

test.each([LOG, "\nAnn loves it.\n"])("a new last step goes above the cook's %j", async (added) => {
  const { edit, update, text } = await imported();
  const before = await edit((note) => note + added);
  await update(GLAZED);
  expect(text()).toBe(before.replace("2. Bake.\n", "2. Bake.\n3. Glaze.\n"));
});

test("the source's new notes join the cook's own, and not the log", async () => {
  const { edit, update, text } = await imported();
  await edit((note) => `${note}\n## Notes\n\nMine.\n${LOG}`);
  await update({ nutrition: { fiberContent: "3 g" } });
  expect(text().split("## Notes")[1]).toBe(`\n\nMine.\n\nOther nutrients: fiber 3 g\n${LOG}`);
});

test("changes find their sections under a template's headings", async () => {
  const template = "# {{title}}\n\n### Directions\n\n### Ingredients\n\n### Verdict\n";
  const { update, text } = await imported(
    { profile: "relaxed", recipeTemplate: "T.md" },
    { "T.md": template },
  );
  const before = text();
  expect(await update({ ...GLAZED, recipeIngredient: [...FIRST.recipeIngredient, "1 egg"] })).toEqual([]);
  expect(text().split("# Pie")[1]).toBe(
    before
      .split("# Pie")[1]!
      .replace("Bake.\n", "Bake.\n3. Glaze.\n")
      .replace("butter\n", "butter\n- 1 egg\n"),
  );
});

test.each(["strict", "relaxed"])(
  "in %s, a pantry built since is no change of the source's",
  async (profile) => {
    const { library, vault, edit, update, text } = await imported({ profile });
    await buildPantry(library, (await planPantry(library, (await pantryRows(library))!))!);
    const before = await edit((note) => note.replaceAll("200 g", "150 g"));
    expect([Object.keys(vault.snapshot()).length, await update(), text()]).toEqual([4, [], before]);
  },
);

test("every ingredient that is not taken is named", async () => {
  const { edit, update } = await imported();
  await edit((note) => note.replace("50 g butter", "40 g butter"));
  const kept = await update({ recipeIngredient: ["200 g oats", "2 fresh leeks", "60 g butter", "1 egg"] });
  expect(kept).toEqual([expect.stringContaining("60 g butter"), expect.stringContaining("1 egg")]);
});

test("a source made for more people is not mixed with the cook's amounts", async () => {
  const { edit, update, text } = await imported();
  const before = await edit((note) => note.replace("50 g butter", "40 g butter"));
  const kept = await update({
    recipeYield: "8",
    recipeIngredient: ["400 g oats", "4 leeks", "100 g butter"],
  });
  expect([text(), kept]).toEqual([before, [expect.stringContaining("The source changed its servings")]]);
});

test("an update can be done again after undo, also when an idle one came between", async () => {
  const { library, update, text } = await imported();
  await update(GLAZED);
  const after = text();
  await update(GLAZED);
  await undoLast(library);
  expect(text()).not.toContain("Glaze");
  await update(GLAZED);
  expect(text()).toBe(after);
});

test.each([
  ["by its id", (text: string) => text.replace("200 g oats", "1 cup oats")],
  ["without an id, by its ingredients", (text: string) => text.replace(/^import_id.*\n/m, "")],
])("a page's note that was renamed and retitled is known %s", async (_, change) => {
  const { text } = await imported();
  const { library } = await openLibrary({
    "Supper.md": change(text().replace("title: Pie", "title: Supper")),
  });
  const again = (name: string, more = {}) =>
    importText(library, "pie.json", JSON.stringify(schemaRecipe(name, { ...FIRST, ...more })));
  expect(await again("Pie")).toMatchObject({
    imported: [],
    skipped: [{ reason: expect.stringContaining("Supper.md") }],
  });
  expect((await again("Custard", { recipeIngredient: ["3 eggs"] })).imported).toHaveLength(1);
});

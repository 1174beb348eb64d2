/** @jest-environment jsdom */
import { startHost } from "../host";
import { BROTH, INGREDIENTS, kitchen, LOOSE, LOOSE_BODY, RECIPES, STEW, TYPED } from "./vault";

async function atForm(path = BROTH, files = {}) {
  const host = await kitchen(files);
  await host.open(path);
  await host.run("Edit this recipe in the form");
  return host;
}

test.each([
  ["Servings", "6", "servings: 4", "servings: 6"],
  ["Prep time (min)", "1 h 15 min", "prep_time_min: 10", "prep_time_min: 75"],
  ["Cook time (min)", "", "cook_time_min: 30\n", ""],
  ["Protein (g)", "5,5", "protein_g: 5", "protein_g: 5.5"],
  ["Description", "Note: no #1", "description: A clear broth.", 'description: "Note: no #1"'],
  ["Tags", "winter, one pot", "status/active\n", "status/active\n  - winter\n  - one-pot\n"],
  ["Programme", "Winter", "minutes.\n", 'minutes.\nprogramme: "[[Winter]]"\n'],
  ["Quantity of ingredient 1", "2", "quantity: 200 g", 'quantity: "2"'],
])("%s = %j changes just that", async (label, typed, before, after) => {
  const host = await atForm();
  await host.fill(label, typed);
  expect(host.text(BROTH)).toBe(TYPED.replace(before, after));
});

test("a kind brings its tag along", async () => {
  const host = await atForm();
  await host.fill(/^Kind/, "Snack");
  expect([host.text(BROTH).match(/snack/g)?.length, host.text(BROTH).includes("soup")]).toEqual([2, false]);
});

test.each([
  ["Servings", "2.5"],
  ["Servings", "0"],
  ["Prep time (min)", "10-15"],
  ["Calories (kcal)", "1,200"],
])("%s refuses %j and writes nothing", async (label, typed) => {
  const host = await atForm();
  await host.fill(label, typed);
  expect([host.texts(".larder-refusal").filter(Boolean), host.disk.writes]).toEqual([
    [expect.stringContaining("It should be")],
    [],
  ]);
});

test("a value outside the contract is kept when it is replaced", async () => {
  const host = await atForm(BROTH, { [BROTH]: TYPED.replace("servings: 4", "servings: 24 cookies") });
  await host.fill("Servings", "8");
  expect(host.text(BROTH)).toMatch(/servings: 8\n[^]*servings_original: 24 cookies/);
});

test("rows are added, reordered and removed, and an alias finds its note", async () => {
  const host = await atForm(BROTH, { [`${INGREDIENTS}/Aubergine.md`]: "---\naliases: [eggplant]\n---\n" });
  await host.click("Add ingredient");
  expect(host.disk.writes).toEqual([]);
  await host.fill("Ingredient 2", "eggplant");
  await host.fill("Quantity of ingredient 2", "1 large");
  await host.click("Move ingredient 2 up");
  const added = '  - ref: "[[Aubergine|eggplant]]"\n    quantity: 1 large\n';
  expect(host.text(BROTH)).toBe(TYPED.replace("ingredients:\n", `ingredients:\n${added}`));
  expect(document.activeElement?.getAttr("aria-label")).toBe("Move ingredient 1 up");
  await host.click("Remove ingredient 1");
  expect(host.text(BROTH)).toBe(TYPED);
});

test("what is being typed outlives a revalidation, and never overwrites a list changed elsewhere", async () => {
  const host = await atForm();
  const input = host.control("Step 1") as HTMLTextAreaElement;
  input.focus();
  input.value = "Simmer gently";
  const synced = TYPED.replace("for 30 minutes", "for an hour");
  host.disk.put(BROTH, synced);
  await host.wait(500);
  expect([document.activeElement, input.value]).toEqual([input, "Simmer gently"]);
  await host.fill(input, "Simmer gently.");
  expect([host.text(BROTH), host.notices()]).toEqual([
    synced,
    [expect.stringContaining("changed elsewhere")],
  ]);
});

test("a loose note is completed at its problems, and its text stays", async () => {
  const host = await kitchen();
  await host.open(STEW);
  await host.clickRibbon();
  await host.click("Fix properties");
  const answers = {
    "Prep time (min)": "10",
    "Calories (kcal)": "290",
    "Protein (g)": "16",
    "Carbs (g)": "45",
    "Fat (g)": "5",
  };
  for (const [label, typed] of Object.entries(answers)) await host.fill(label, typed);
  expect(host.statusBar()).toBe("Recipe: 2 warnings");
  expect(host.text(STEW).endsWith(LOOSE_BODY)).toBe(true);
});

test("a list in the text is copied only on request", async () => {
  const host = await atForm(STEW);
  expect([host.disk.writes, (host.control("Servings") as HTMLInputElement).value]).toEqual([[], "2"]);
  await host.click("Copy to properties");
  expect((host.control("Quantity of ingredient 2") as HTMLInputElement).value).toBe("400 g");
});

test("New recipe refuses a taken name, then opens a note ready to fill in", async () => {
  const host = await kitchen();
  await host.run("New recipe");
  await host.fill("Title", "broth");
  await host.click("Create");
  expect([host.texts(".larder-refusal")[0], host.text(BROTH)]).toEqual([
    expect.stringContaining("is taken"),
    TYPED,
  ]);
  await host.fill("Title", "Figs: 2/3 ways");
  await host.fill(/^Kind/, "Dessert");
  await host.click("Create");
  expect(host.view.file?.path).toBe(`${RECIPES}/Figs 2 3 ways.md`);
  expect(host.view.editor.getValue()).toMatch(
    /^---\nrecipe_kind: dessert\ntitle: "Figs: 2\/3 ways"\n[^]*## Ingredients/,
  );
  expect(host.texts("[aria-selected=true]")).toEqual(["Edit"]);
});

test.each([
  ["beside the others", { "Food/Stew.md": LOOSE, "Food/Soups/Leek.md": LOOSE }, "Food/Figs.md"],
  ["at the top, where they are scattered", { "A/Stew.md": LOOSE, "B/Leek.md": LOOSE }, "Figs.md"],
  ["in the recipe folder, where it is the first", { "Diary.md": "Rain." }, `${RECIPES}/Figs.md`],
])("before the recipe folder exists, a new recipe goes %s", async (_, files, path) => {
  const host = await startHost(files);
  await host.run("New recipe");
  await host.fill("Title", "Figs");
  await host.click("Create");
  await host.wait(1000);
  expect(host.view.file?.path).toBe(path);
});

test("the form says why a cleared field fills again, and that macros do not follow the servings", async () => {
  const host = await atForm(BROTH, {
    [BROTH]: TYPED.replace("servings: 4", "servings: 4\ncookTime: 30 min"),
  });
  await host.fill("Cook time (min)", "");
  await host.fill("Prep time (min)", "12");
  await host.fill("Servings", "8");
  expect(host.notices()).toEqual([
    expect.stringContaining("also stated elsewhere"),
    expect.stringContaining("have not changed"),
  ]);
});

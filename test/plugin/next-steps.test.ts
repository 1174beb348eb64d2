/** @jest-environment jsdom */
import { forEachDiagnostic } from "@codemirror/lint";
import { type Host, startHost } from "../host";
import { kitchen, RECIPES } from "./vault";

const plain = (facts = "") =>
  `${facts}## Ingredients\n\n- 200 g rice\n- 20 g butter\n\n## Steps\n\n1. Boil the rice, and stir in the butter.\n`;
const [A, B, C] = ["Food/Mum/A.md", "Food/Mum/B.md", "Food/Work/C.md"] as const;
const VAULT = { [A]: plain(), [B]: plain(), [C]: plain("Serves 2\n\nPrep time: 5 min\n\n") };
const data = { profile: "relaxed", recipeFolder: "Food", ingredientFolder: "Pantry" };

async function atVault(files = {}, settings = {}): Promise<Host> {
  const host = await startHost({ ...VAULT, ...files }, { data: { ...data, ...settings } });
  await host.run("Validate all recipes");
  await host.wait(2000);
  return host;
}

async function close(host: Host): Promise<void> {
  await host.click("Close");
  await host.wait(2000);
}

const offered = (host: Host) => host.texts(".larder-steps button");

test("the steps come in order with their counts, and end when they are done", async () => {
  const host = await atVault();
  expect(offered(host)).toEqual([
    "Tidy 1 note…",
    "Add 2 foods…",
    "Choose 3 kinds…",
    "Servings for 2…",
    "Times for 2…",
    "Estimate 1 recipe…",
  ]);
  expect(host.texts(".larder-steps .mod-cta")).toEqual(["Add 2 foods…"]);

  await host.click("Tidy 1 note…");
  await host.click("Tidy 1 note");
  await close(host);
  await host.click("Add 2 foods…");
  await host.wait(1000);
  await host.click("Create 2 notes");
  await close(host);
  expect(host.texts(".larder-steps .is-done")).toEqual(["Tidy up", "Build my pantry"]);

  await host.click("Choose 3 kinds…");
  for (const key of ["0", "2", "1"]) await host.press(key);
  await close(host);
  await host.click("Servings for 2…");
  for (const n of [2, 4]) await host.click(`Servings: ${n}`);
  await close(host);
  await host.click("Times for 2…");
  for (const n of [10, 20]) await host.click(`Cook time (min): ${n}`);
  await close(host);
  await host.click("Estimate 3 recipes…");
  await host.wait(1000);
  await host.click("Write 3 estimates");
  await close(host);
  expect(host.texts(".larder-steps li")).toEqual([]);
});

test("a fix is an optional tidy-up when relaxed, and the first step when strict", async () => {
  expect((await atVault()).texts(".larder-step-name")[0]).toBe("Tidy up (optional)");
  expect((await atVault({}, { profile: "strict" })).texts(".larder-steps .mod-cta")).toEqual([
    "Fix 3 notes…",
  ]);
});

test("the preview says when a property changes shape", async () => {
  const host = await atVault({ [A]: plain('---\nservings: "4"\n---\n') });
  await host.run("Fix all recipes");
  expect(host.texts(".larder-reshaped .larder-hint")).toEqual([
    "servings changes from text to a number in 1 note.",
  ]);
});

test("asking for the links leads straight to them", async () => {
  const host = await atVault();
  await host.run("Show unresolved links");
  await host.wait(1000);
  expect(offered(host)).toEqual([]);
  await host.click(/^Problems/);
  expect(offered(host)).toContain("Choose 3 kinds…");
});

test("a kind goes to a whole folder and no further, and one undo takes it back", async () => {
  const host = await atVault();
  await host.click("Choose 3 kinds…");
  await host.fill(/^Also the other one in Mum/, true);
  await host.click(/Side dish$/);
  expect(host.modal?.getText()).toContain(`3 of 3 · ${C}`);
  await host.press("Escape");
  expect([A, B, C].map((path) => host.text(path).includes("recipe_kind: side_dish"))).toEqual([
    true,
    true,
    false,
  ]);
  await host.run("Undo last fix");
  await host.click("Restore 2 notes");
  expect([host.text(A), host.text(B)]).toEqual([plain(), plain()]);
});

test("servings are typed, a wrong one is refused, and Enter alone invents nothing", async () => {
  const host = await atVault();
  await host.run("Add missing servings");
  await host.fill("Servings", "lots");
  await host.press("Enter");
  expect(host.texts(".larder-refusal")).toEqual([expect.stringContaining("a whole number above 0")]);
  await host.fill("Servings", "5");
  await host.press("Enter");
  await host.press("Enter");
  expect(host.modal?.getText()).toContain("1 recipe got servings.");
  expect([host.text(A), host.text(B)]).toEqual([`---\nservings: 5\n---\n${plain()}`, plain()]);
  await close(host);
  await host.run("Undo last fix");
  await host.click("Restore 1 note");
  expect(host.text(A)).toBe(plain());
});

test("only the times that are given are written", async () => {
  const host = await atVault();
  await host.run("Add missing times");
  await host.click("Prep time (min): 15");
  await host.click("Cook time (min): 0");
  await host.fill("Prep time (min)", "1 h 10 min");
  await host.press("Enter");
  expect([host.text(A), host.text(B)]).toEqual([
    `---\nprep_time_min: 15\ncook_time_min: 0\n---\n${plain()}`,
    `---\nprep_time_min: 70\n---\n${plain()}`,
  ]);
});

test("a note that nearly counts is listed, folded, until it is a recipe", async () => {
  const host = await atVault({ "Food/Pie.md": "## Ingredients\n\n## Steps\n", "Food/Diary.md": "Rain.\n" });
  const fold = () => host.panel?.querySelector<HTMLDetailsElement>(".larder-near-misses");
  expect([fold()?.open, fold()?.getText()]).toEqual([
    false,
    expect.stringMatching(/^Nearly recipes \(1\).*Pie It /),
  ]);
  host.disk.put("Food/Pie.md", plain());
  await host.wait(2000);
  expect(fold()).toBeNull();
});

test("where the recipe folder holds none, recipes outside it are named", async () => {
  const host = await atVault({ "Empty/": "" }, { recipeFolder: "Empty" });
  expect(host.texts(".larder-near-misses .larder-row-text")[0]).toBe(
    'A It is outside the recipe folder, "Empty".',
  );
});

test("a recipe with an empty method is counted as unfinished, and one with no such place as an error", async () => {
  const [list = ""] = plain().split("## Steps");
  const host = await atVault({ "Food/Draft.md": `${list}## Steps\n\n1. \n`, "Food/Scrap.md": list });
  expect(host.notices()).toEqual(["5 recipes: 3 valid, 1 with errors, 1 unfinished."]);
  expect(host.texts(".larder-list .larder-row-text")).toEqual(["Scrap 1 error", "Draft Add the steps"]);
});

test("a new recipe is told what to add, and is checked once it is written", async () => {
  const host = await kitchen();
  await host.run("New recipe");
  await host.fill("Title", "Pilaf");
  await host.click("Create");
  await host.wait(2000);
  let marks = 0;
  forEachDiagnostic(host.view.editor.cm.state, () => marks++);
  expect([
    marks,
    host.texts(".larder-level.is-error"),
    host.statusBar(),
    host.texts(".larder-card-problems"),
  ]).toEqual([0, [], "Recipe: add the ingredients and steps", ["Add the ingredients and steps"]]);
  const path = `${RECIPES}/Pilaf.md`;
  const seen: string[] = [];
  for (const [from, to] of [
    ["\n- \n", "\n- 200 g rice\n"],
    ["\n1. \n", "\n1. Boil the rice.\n"],
  ] as const) {
    host.disk.put(path, host.text(path).replace(from, to));
    await host.wait(1000);
    seen.push(host.statusBar());
  }
  expect(seen).toEqual(["Recipe: add the steps", expect.stringMatching(/^Recipe: \d+ errors/)]);
});

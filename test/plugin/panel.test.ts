/** @jest-environment jsdom */
import { forEachDiagnostic } from "@codemirror/lint";
import { BROTH, INGREDIENTS, kitchen, LOOSE, RECIPES, STEW, TYPED } from "./vault";

function underlined(host) {
  const { state } = host.view.editor.cm;
  const found: string[][] = [];
  forEachDiagnostic(state, ({ message }, from, to) => found.push([state.sliceDoc(from, to), message]));
  return found;
}

describe("the note tab", () => {
  test("follows the active note, with an empty state for each case", async () => {
    const host = await kitchen();
    await host.clickRibbon();
    const states = [host.texts(".larder-empty-title")];
    for (const path of ["Diary.md", BROTH, STEW]) {
      await host.open(path);
      states.push(host.texts(".larder-empty-title"));
    }
    expect(states).toEqual([["No note is open"], ["Not a recipe"], ["All good"], []]);
    expect(host.panel?.getText()).toMatch(/Unresolved links.*Leak \(ingredient\).*Beans \(ingredient\)/);
  });

  test("a click on a problem goes to its line", async () => {
    const host = await kitchen();
    await host.open(STEW);
    await host.run("Open panel");
    await host.click(/^Beans \(ingredient\)/);
    const { editor } = host.view;
    expect(editor.getLine(editor.getCursor().line)).toBe("- 400 g [[Beans]]");
  });

  test("Fix, and a suggestion, write to the note", async () => {
    const path = `${RECIPES}/Beans.md`;
    const host = await kitchen({ [path]: LOOSE });
    await host.open(path);
    await host.clickRibbon();
    await host.click("Fix properties");
    await host.click("Side dish");
    expect(host.text(path)).toMatch(
      /^---\nrecipe_kind: side_dish\n[^]*recipe-kind\/side_dish[^]*servings: 2/,
    );
    expect(host.panel?.getText()).not.toContain("recipe_kind");
  });

  test("lists that drifted apart are updated from the text", async () => {
    const host = await kitchen({ [BROTH]: `${TYPED}\n## Ingredients\n\n- 300 g [[Leek]]\n` });
    await host.open(BROTH);
    await host.clickRibbon();
    await host.click("Update from the note's text");
    expect([host.text(BROTH).includes("quantity: 300 g"), host.statusBar()]).toEqual([
      true,
      "Recipe: no problems",
    ]);
  });

  test("a note's text stays text", async () => {
    const host = await kitchen({ [BROTH]: TYPED.replace("servings: 4", "servings: <img src=x>") });
    await host.open(BROTH);
    await host.clickRibbon();
    expect([host.panel?.getText().includes("<img src=x>"), host.panel?.find("img")]).toEqual([true, null]);
  });

  test("comes back after a restart", async () => {
    const host = await kitchen();
    await host.open(STEW);
    await host.clickRibbon();
    await host.restart();
    await host.run("Show unresolved links");
    expect(host.texts(".larder-list .larder-name")).toEqual(["Beans", "Leak"]);
  });
});

describe("saving", () => {
  test("updates the status bar quietly, reading one note and rewriting none", async () => {
    const host = await kitchen();
    await host.open(BROTH);
    await host.wait(1000);
    expect(host.statusBar()).toBe("Recipe: no problems");
    host.disk.reads.length = 0;
    await host.type('servings: "4"', { over: "servings: 4" });
    await host.wait(5000);
    expect([host.statusBar(), host.notices(), host.disk.reads, host.disk.writes]).toEqual([
      "Recipe: 1 warning",
      [],
      [BROTH],
      [BROTH],
    ]);
    await host.open("Diary.md");
    expect(host.statusBar()).toBe("");
  });

  test("with validation on save off, the panel waits to be asked", async () => {
    const host = await kitchen({}, { data: { validateOnSave: false } });
    await host.open(BROTH);
    await host.clickRibbon();
    await host.type("servings: lots", { over: "servings: 4" });
    await host.wait(5000);
    expect([host.statusBar(), host.panel?.getText().includes("lots")]).toEqual(["", false]);
    await host.click("Check again");
    expect(host.statusBar()).toBe("Recipe: 1 error");
  });

  test("creating, renaming and deleting an ingredient note updates its recipes", async () => {
    const host = await kitchen({ [BROTH]: TYPED.replace("[[Leek]]", "[[Kale]]") });
    host.app.fileManager.updatesLinks = false;
    await host.open(BROTH);
    const seen = [host.statusBar()];
    const [kale, chard] = [`${INGREDIENTS}/Kale.md`, `${INGREDIENTS}/Chard.md`];
    for (const act of [
      () => host.disk.put(kale, ""),
      () => host.rename(kale, chard),
      () => host.rename(chard, kale),
      () => host.disk.remove(kale),
    ]) {
      await Promise.resolve(act());
      await host.wait(600);
      seen.push(host.statusBar());
    }
    expect(seen.map((text) => text.includes("warning"))).toEqual([true, false, true, false, true]);
  });
});

test("problems are underlined while typing, and a setting turns that off", async () => {
  const host = await kitchen();
  await host.open(BROTH, { source: true });
  await host.type("servings: lots", { over: "servings: 4" });
  await host.wait(1000);
  expect(underlined(host)).toEqual([
    ["lots", expect.stringMatching(/^Error: The number of servings is lots/)],
  ]);
  await host.openSettings();
  await host.fill("Underline problems", false);
  await host.wait(1000);
  expect(underlined(host)).toEqual([]);
});

describe("the vault tab", () => {
  test("counts, lists the notes with problems, and stays current", async () => {
    const host = await kitchen();
    await host.run("Validate all recipes");
    expect(host.texts(".larder-counts > div")).toEqual(["2 recipes", "1 valid", "1 with errors"]);
    expect(host.texts(".larder-list .larder-name")).toEqual(["Bean Stew"]);
    host.disk.remove(STEW);
    await host.wait(500);
    expect(host.texts(".larder-empty-title")).toEqual(["All good"]);
  });

  test("draws a long list a page at a time", async () => {
    const many = Object.fromEntries(Array.from({ length: 99 }, (_, i) => [`${RECIPES}/Soup ${i}.md`, LOOSE]));
    const host = await kitchen(many);
    await host.run("Validate all recipes");
    expect(host.texts(".larder-list li")).toHaveLength(40);
    await host.click("Show more (60 left)");
    expect(host.texts(".larder-list li")).toHaveLength(80);
  });

  test("keeps three pages open, and the way back to the earlier ones", async () => {
    const soups = Array.from({ length: 189 }, (_, i) => `${RECIPES}/Soup ${i + 1}.md`);
    const host = await kitchen(Object.fromEntries(soups.map((path) => [path, LOOSE])));
    const shown = () => {
      const names = host.texts(".larder-list .larder-name");
      return [names[0], names.at(-1), ...host.texts(".larder-more")];
    };
    await host.run("Validate all recipes");
    await host.wait(1000);
    for (let page = 0; page < 4; page++) await host.click(/^Show more/);
    expect(shown()).toEqual(["Soup 80", "Soup 189", "Show earlier (80)"]);
    await host.click(/^Show earlier/);
    expect(shown()).toEqual(["Soup 40", "Soup 159", "Show earlier (40)", "Show more (30 left)"]);
    expect(document.activeElement?.getText()).toMatch(/^Soup 79/);

    for (const path of soups.slice(9)) host.disk.remove(path);
    await host.wait(1000);
    expect(shown()).toEqual(["Bean Stew", "Soup 9"]);
  });

  test("Link to… offers the best match first, and keeps the cook's word in every recipe", async () => {
    const other = `${RECIPES}/Pie.md`;
    const host = await kitchen({
      [other]: TYPED.replace("[[Leek]]", "[[Leak]]"),
      [`${INGREDIENTS}/Apple.md`]: "",
    });
    await host.run("Show unresolved links");
    expect(host.texts(".larder-list .larder-hint")[0]).toBe("ingredient in Bean Stew, Pie");
    await host.click("Link to…");
    await host.press("Enter");
    expect(host.text(STEW)).toBe(LOOSE.replace("[[Leak]]", "[[Leek|Leak]]"));
    expect(host.text(other)).toBe(TYPED.replace("[[Leek]]", "[[Leek|Leak]]"));
    await host.run("Undo last fix");
    await host.click("Restore 2 notes");
    expect(host.text(STEW)).toBe(LOOSE);
  });

  test("Create note makes one; creating many shows the list first", async () => {
    const host = await kitchen({
      [STEW]: LOOSE.replace("## Steps", "- 1 [[Kale]]\n- 1 [[What?]]\n\n## Steps"),
    });
    await host.run("Show unresolved links");
    await host.click("Create note");
    await host.wait(500);
    await host.click("Create missing notes…");
    expect(host.disk.writes).toEqual([expect.stringContaining("/undo/"), `${INGREDIENTS}/Beans.md`]);
    expect(host.modal?.getText()).toContain('A file cannot be named "What?"');
    await host.fill(`${INGREDIENTS}/Leak.md`, false);
    await host.click("Create 1 note");
    expect(host.disk.writes.filter((path) => path.endsWith(".md"))).toEqual([
      `${INGREDIENTS}/Beans.md`,
      `${INGREDIENTS}/Kale.md`,
    ]);
  });
});

test("the quick pass gives a kind with one key a note, and keeps a word that was there", async () => {
  const [a, b, c] = ["A", "B", "C"].map((name) => `${RECIPES}/${name}.md`) as [string, string, string];
  const host = await kitchen({
    [a]: LOOSE,
    [b]: LOOSE,
    [c]: LOOSE.replace("serves", "recipe_kind: brunch\nserves"),
  });
  await host.run("Choose missing kinds");
  for (const key of ["1", "ArrowLeft", "2", "ArrowRight", "3"]) await host.press(key);
  expect(host.modal?.getText()).toContain("2 recipes got a kind.");
  expect(host.text(a)).toContain("recipe_kind: side_dish");
  expect(host.text(a)).not.toContain("main_course");
  expect(host.text(b)).toBe(LOOSE);
  expect(host.text(c)).toMatch(/recipe_kind: snack/);
  expect(host.text(c)).toMatch(/recipe_kind_original: brunch/);
  await host.click("Close");
  await host.run("Undo last fix");
  await host.click("Restore 2 notes");
  expect([host.text(a), host.text(c)]).toEqual([
    LOOSE,
    LOOSE.replace("serves", "recipe_kind: brunch\nserves"),
  ]);
});

test("Create missing notes leaves a near misspelling unticked", async () => {
  const host = await kitchen({
    [STEW]: LOOSE.replace("Leak", "Parsly"),
    [`${INGREDIENTS}/Parsley.md`]: "",
  });
  await host.run("Show unresolved links");
  await host.click("Create missing notes…");
  expect(host.modal?.getText()).toContain("There is a note named Parsley already.");
  await host.click("Create 1 note");
  expect(host.disk.writes).toEqual([expect.stringContaining("/undo/"), `${INGREDIENTS}/Beans.md`]);
});

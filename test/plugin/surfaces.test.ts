/** @jest-environment jsdom */
import { BROTH, INGREDIENTS, kitchen, LOOSE, RECIPES, STEW, TYPED } from "./vault";

describe.each([
  ["Live Preview", {}],
  ["Reading view", { mode: "preview" }],
])("the card in %s", (_, state) => {
  test("shows the facts, and lists that live only in frontmatter, with working links", async () => {
    const host = await kitchen();
    await host.open(BROTH, state);
    expect(host.texts(".larder-facts > div")).toEqual([
      "KindSoup",
      "Serves4",
      "Prep10 min",
      "Cook30 min",
      "Total40 min",
    ]);
    expect(host.texts(".larder-figures > *")).toEqual([
      "100 kcal",
      "5 g protein",
      "11 g carbs",
      "4 g fat",
      "per serving",
    ]);
    expect(host.texts(".larder-card li")).toEqual(["200 g Leek", "Simmer for 30 minutes."]);
    await host.click("Leek");
    expect(host.view.file?.path).toBe(`${INGREDIENTS}/Leek.md`);
  });

  test("does not repeat the text's lists, and its problem line opens the panel", async () => {
    const host = await kitchen();
    await host.open(STEW, state);
    expect(host.texts(".larder-card li")).toEqual([]);
    await host.click(
      /errors, 3 warnings$/,
      document.body.findAll(".larder-card").find((el) => el.isShown()),
    );
    expect(host.panel?.getText()).toContain("Problems");
  });

  test("follows the note and the setting, and goes with the plugin", async () => {
    const host = await kitchen();
    await host.open(BROTH, state);
    host.disk.put(BROTH, TYPED.replace("Simmer", "<b onclick=x>Boil</b><script>"));
    await host.wait(1000);
    expect([host.texts(".larder-card li")[1], host.texts(".larder-card script")]).toEqual([
      "Boil<script> for 30 minutes.",
      [],
    ]);
    await host.openSettings();
    const cards: number[] = [];
    for (const on of [false, true]) {
      await host.fill("Recipe card", on);
      await host.wait(1000);
      cards.push(host.texts(".larder-card").length);
    }
    await host.unloadPlugin();
    expect([cards, document.body.findAll('[class*="larder"]')]).toEqual([[0, 1], []]);
  });
});

test("Source mode and other notes have no card; raw rows are hidden only in typed recipes", async () => {
  const host = await kitchen();
  await host.open(BROTH, { source: true });
  expect([host.texts(".larder-card"), host.view.containerEl.hasClass("larder-hides-macros")]).toEqual([
    [],
    true,
  ]);
  await host.open("Diary.md", { source: false });
  expect([host.texts(".larder-card"), host.view.containerEl.hasClass("larder-hides-macros")]).toEqual([
    [],
    false,
  ]);
});

test.each([
  [BROTH, "recipe_kind: sn", "recipe_kind: soup", "recipe_kind: snack\n"],
  [BROTH, "status: ar", "status: active", "status: archived\n"],
  [BROTH, 'ref: "[[au', 'ref: "[[Leek]]"', 'ref: "[[Aubergine]]"\n'],
  [STEW, "2 @eggp", "400 g [[Beans]]", "- 2 [[Aubergine|eggplant]]\n"],
  [STEW, "2 [[aub", "400 g [[Beans]]", "- 2 [[Aubergine]]\n"],
])("in %s, %j is completed", async (path, typed, over, completed) => {
  const host = await kitchen({ [`${INGREDIENTS}/Aubergine.md`]: "---\naliases: [eggplant]\n---\n" });
  await host.open(path, { source: true });
  await host.type(typed, { over });
  await host.press("Enter");
  expect(host.view.editor.getValue()).toContain(completed);
});

test("nothing is completed among the steps", async () => {
  const host = await kitchen();
  await host.open(STEW);
  await host.type(" @le", { after: "Soften" });
  expect(host.texts(".suggestion-item")).toEqual([]);
});

test("the file menu validates and fixes a note, or just one folder", async () => {
  const inner = `${RECIPES}/Winter/Hotpot.md`;
  const host = await kitchen({ [inner]: LOOSE });
  expect(await host.openFileMenu(`${RECIPES}/Winter`)).toEqual(
    expect.arrayContaining(["Validate recipes", "Fix recipes"]),
  );
  await host.click("Validate recipes");
  expect(host.texts(".larder-list .larder-name")).toEqual(["Hotpot"]);
  await host.click("Show the whole vault");
  expect(host.texts(".larder-list .larder-name")).toEqual(["Bean Stew", "Hotpot"]);
  await host.openFileMenu(`${RECIPES}/Winter`);
  await host.click("Validate recipes");
  await host.click("Fix 1 note…");
  await host.click("Fix 1 note");
  await host.click("Close");
  expect([host.text(inner) === LOOSE, host.text(STEW) === LOOSE]).toEqual([false, true]);
  await host.openFileMenu(STEW);
  await host.click("Fix recipe");
  expect(host.text(STEW)).toContain("servings: 2");
  expect(await host.openFileMenu(`${INGREDIENTS}/Leek.md`)).not.toContain("Fix recipe");
});

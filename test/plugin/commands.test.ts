/** @jest-environment jsdom */
import { pluginDir } from "../host";
import { BROTH, INDEX, kitchen, LOOSE, LOOSE_BODY, RECIPES, STEW, TYPED } from "./vault";

const FIX = "Fix this recipe's properties";

test("loading reads no note and writes nothing", async () => {
  const host = await kitchen();
  await host.wait(10_000);
  expect([host.disk.reads, host.disk.writes, host.notices()]).toEqual([[], [], []]);
});

test("command ids are those that hotkeys know", async () => {
  const { app } = await kitchen();
  const ids =
    "validate-note fix-note validate-all fix-all undo-fix choose-kinds show-unresolved-links regenerate-index open-panel " +
    "show-nutrition fill-from-food-table add-to-plan open-plan mark-cooked shop-plan shop-recipes shop-ticked cook";
  expect([...app.commands.keys()]).toEqual(
    expect.arrayContaining(ids.split(" ").map((id) => `larder:${id}`)),
  );
});

test("commands for a note appear only with one open", async () => {
  const host = await kitchen();
  const without = host.commands();
  await host.open(BROTH);
  expect(without).toContain("Validate all recipes");
  expect(host.commands().filter((name) => !without.includes(name))).toEqual(
    expect.arrayContaining(["Validate this recipe", FIX]),
  );
});

test.each([
  [BROTH, "reader", true],
  [BROTH, "", false],
  ["Diary.md", "reader", false],
])("in %s with the model %j, the wording can be tidied: %s", async (path, modelName, isOffered) => {
  const host = await kitchen({}, { data: { modelUrl: "https://model.example/v1", modelName } });
  await host.open(path);
  await host.wait(1000);
  expect(host.commands().includes("Tidy the wording")).toBe(isOffered);
});

describe("Validate this recipe", () => {
  test("says so when all is well, and leaves the panel shut", async () => {
    const host = await kitchen();
    await host.open(BROTH);
    await host.run("Validate this recipe");
    expect([host.notices(), host.panel]).toEqual([["Broth: no problems."], undefined]);
  });

  test("sees what is typed and not yet saved", async () => {
    const host = await kitchen();
    await host.open(BROTH);
    await host.type("servings: lots", { over: "servings: 4" });
    await host.run("Validate this recipe");
    expect(host.notices()).toEqual(["Broth: 1 error."]);
    expect(host.panel?.getText()).toContain("The number of servings is lots");
  });
});

describe("Fix this recipe", () => {
  test("changes the frontmatter only, and a second run writes nothing", async () => {
    const host = await kitchen();
    await host.open(STEW);
    await host.run(FIX);
    expect(host.text(STEW)).toMatch(
      /^---\nrecipe_kind: soup\n[^]*servings: 2\n[^]*# from the blue folder\nserves: 2\n---\n/,
    );
    expect(host.text(STEW).endsWith(`---\n${LOOSE_BODY}`)).toBe(true);
    host.disk.writes.length = 0;
    await host.run(FIX);
    expect(host.disk.writes).toEqual([]);
    expect(host.notices().at(-1)).toBe("Nothing to fix in Bean Stew. Left for you: 2 errors, 2 warnings.");
  });

  test.each([true, false])("keeps unsaved typing (Obsidian merges: %s)", async (merges) => {
    const host = await kitchen();
    host.app.mergesUnsavedTyping = merges;
    await host.open(STEW);
    await host.type("\nPrep time: 15 min\n", { after: "Thick and warming.\n" });
    await host.run(FIX);
    await host.wait(3000);
    expect(host.text(STEW)).toMatch(/prep_time_min: 15[^]*Prep time: 15 min/);
    expect(host.view.editor.getValue()).toBe(host.text(STEW));
  });

  test("keeps a byte-order mark and CRLF", async () => {
    const host = await kitchen({ [STEW]: `\ufeff${LOOSE.replaceAll("\n", "\r\n")}` });
    await host.open(STEW);
    await host.run(FIX);
    await host.wait(3000);
    expect(host.text(STEW)).toMatch(/^\ufeff---\r\nrecipe_kind: soup\r\n/);
    expect(host.text(STEW)).not.toMatch(/[^\r]\n/);
  });

  test.each([
    ["broken YAML", '---\nrecipe_kind: "soup\n---\n', /Bean Stew\.md: The properties cannot be read/],
    ["a legacy code page", Buffer.from(`${LOOSE}Crème`, "latin1"), /Bean Stew\.md: .*Windows-1252/],
    ["UTF-16", Buffer.from(`\ufeff${LOOSE}`, "utf16le"), /Bean Stew\.md: .*UTF-16/],
    ["a note that is no recipe", "Buy stamps.\n", /Bean Stew is not a recipe/],
  ])("leaves %s alone and says why", async (_, content, message) => {
    const host = await kitchen({ [STEW]: content });
    await host.open(STEW);
    await host.run(FIX);
    expect([host.notices(), host.disk.writes]).toEqual([[expect.stringMatching(message)], []]);
  });

  test("names the cause of a failed write", async () => {
    const host = await kitchen();
    await host.open(STEW);
    host.disk.beforeWrite = () => {
      throw new Error("ENOSPC: no space left on device");
    };
    await host.run(FIX);
    expect([host.notices(), host.text(STEW)]).toEqual([[`${STEW}: The disk is full.`], LOOSE]);
  });
});

test("Validate all recipes counts, also a note that cannot be read", async () => {
  const host = await kitchen({ [`${RECIPES}/Locked.md`]: TYPED });
  host.disk.beforeRead = (path) => {
    if (path.endsWith("Locked.md")) throw new Error("EACCES: permission denied");
  };
  await host.run("Validate all recipes");
  expect(host.notices()).toEqual(["3 recipes: 1 valid, 2 with errors."]);
  await host.click(/Locked/);
  expect(host.panel?.getText()).toContain("The note cannot be read: Permission is denied.");
});

describe("Fix all recipes", () => {
  const OTHER = `${RECIPES}/Leek Soup.md`;

  test("asks first, with a diff, and Cancel changes nothing", async () => {
    const host = await kitchen();
    await host.run("Fix all recipes");
    expect(host.modal?.getText()).toContain("1 note will change");
    expect(host.texts(".larder-diff .is-added")).toContain("+ servings: 2");
    await host.click("Cancel");
    expect([host.modal, host.disk.writes]).toEqual([undefined, []]);
  });

  test("fixes only what is ticked", async () => {
    const host = await kitchen({ [OTHER]: LOOSE });
    await host.run("Fix all recipes");
    await host.fill(OTHER, false);
    await host.click("Fix 1 note");
    expect([host.text(STEW).includes("servings: 2"), host.text(OTHER)]).toEqual([true, LOOSE]);
  });

  test("skips and names notes edited, deleted or unwritable since the preview", async () => {
    const [gone, locked] = [`${RECIPES}/Gone.md`, `${RECIPES}/Locked.md`];
    const host = await kitchen({ [OTHER]: LOOSE, [gone]: LOOSE, [locked]: LOOSE });
    await host.run("Fix all recipes");
    host.disk.put(OTHER, `${LOOSE}More salt.\n`);
    host.disk.remove(gone);
    host.disk.beforeWrite = (path) => {
      if (path === locked) throw new Error("EPERM: operation not permitted");
    };
    await host.click("Fix 4 notes");
    expect(host.texts(".modal li")).toEqual([
      `${gone}The file no longer exists.`,
      `${OTHER}It was edited after the preview.`,
      `${locked}Permission is denied.`,
    ]);
    expect([host.text(STEW).includes("servings: 2"), host.text(OTHER)]).toEqual([
      true,
      `${LOOSE}More salt.\n`,
    ]);
  });

  test("Cancel stops between two notes, and what was written can be undone", async () => {
    const host = await kitchen({ [OTHER]: LOOSE });
    await host.run("Fix all recipes");
    host.disk.beforeWrite = (path) => void (path === STEW && host.modal?.querySelector("button")?.click());
    await host.click("Fix 2 notes");
    host.disk.beforeWrite = undefined;
    expect(host.modal?.getText()).toContain("Stopped after 1 of 2 notes.");
    await host.click("Undo");
    await host.click("Restore 1 note");
    expect([host.text(STEW), host.text(OTHER)]).toEqual([LOOSE, LOOSE]);
  });

  test("undo works after a restart, and leaves alone a note edited since", async () => {
    const host = await kitchen({ [OTHER]: LOOSE });
    await host.run("Fix all recipes");
    await host.click("Fix 2 notes");
    await host.restart();
    const edited = `${host.text(OTHER)}More salt.\n`;
    host.disk.put(OTHER, edited);
    await host.run("Undo last fix");
    await host.click("Restore 2 notes");
    expect([host.text(STEW), host.text(OTHER)]).toEqual([LOOSE, edited]);
    expect(host.texts(".modal li")).toEqual([`${OTHER}It was edited after the fix.`]);
  });

  test("damaged undo data is named, and no note changes", async () => {
    const host = await kitchen({ [`${pluginDir}/undo/00000001.json`]: '{"version":1,' });
    await host.run("Undo last fix");
    expect(host.modal?.getText()).toMatch(/00000001\.json is damaged.*No note was changed/);
  });
});

describe("the index", () => {
  test("is written with the Base, and is then up to date", async () => {
    const host = await kitchen();
    await host.run("Regenerate cookbook index");
    await host.run("Regenerate cookbook index");
    expect(host.text(INDEX)).toContain("| [[Broth]] | 10 min | 40 min | 100 | 5 g |");
    expect(host.text(`${RECIPES}/Recipe Library.base`)).toContain("macros.calories");
    expect(host.notices()).toEqual([
      "Wrote Cookbook and Recipe Library.base.",
      "The cookbook index is up to date.",
    ]);
  });

  test("follows a rename once Obsidian has updated its links, and then rests", async () => {
    const host = await kitchen();
    await host.run("Regenerate cookbook index");
    await host.rename(BROTH, `${RECIPES}/Almond Broth.md`);
    host.disk.writes.length = 0;
    await host.wait(300);
    expect(host.disk.writes).toEqual([]);
    await host.wait(5000);
    expect(host.text(INDEX)).toMatch(/\[\[Almond Broth\]\][^]*\[\[Bean Stew\]\]/);
    host.disk.writes.length = 0;
    await host.wait(20_000);
    expect(host.disk.writes).toEqual([]);
  });

  test("is still kept up after it is renamed", async () => {
    const renamed = `${RECIPES}/Our Dishes.md`;
    const host = await kitchen();
    await host.run("Regenerate cookbook index");
    await host.rename(INDEX, renamed);
    host.disk.put(BROTH, TYPED.replace("100", "101"));
    await host.wait(10_000);
    expect(host.text(renamed)).toContain("| 101 |");
    expect([host.data().indexPath, host.app.vault.getFileByPath(INDEX)]).toEqual([renamed, null]);
  });

  test.each([
    ["it does not exist", {}, {}],
    ["the note at its path is the cook's own", { [INDEX]: "My plans.\n" }, {}],
    ["the setting is off", { [INDEX]: "%% larder:start %%\n%% larder:end %%\n" }, { indexAutoUpdate: false }],
  ])("is not written unasked when %s", async (_, files, data) => {
    const host = await kitchen(files, { data });
    host.disk.put(BROTH, TYPED.replace("100", "101"));
    await host.wait(10_000);
    expect(host.disk.writes).toEqual([]);
  });

  test("with one marker is refused, and says so once", async () => {
    const host = await kitchen({ [INDEX]: "%% larder:start %%\nMine.\n" });
    for (const calories of ["101", "102"]) {
      host.disk.put(BROTH, TYPED.replace("100", calories));
      await host.wait(5000);
    }
    expect([host.notices(), host.disk.writes]).toEqual([[expect.stringContaining("larder:end")], []]);
  });
});

test("unloading closes dialogs, stops timers and leaves nothing on screen", async () => {
  const host = await kitchen({ [INDEX]: "%% larder:start %%\n%% larder:end %%\n" });
  await host.open(STEW, { source: true });
  await host.clickRibbon();
  await host.wait(1000);
  await host.run("Fix all recipes");
  host.disk.put(BROTH, TYPED.replace("100", "101"));
  await host.unloadPlugin();
  await host.wait(10_000);
  expect([document.body.findAll('[class*="larder"]'), host.commands(), host.disk.writes]).toEqual([
    [],
    [],
    [],
  ]);
});

test("a script finds the commands at once, and one for the open recipe runs before that has been read", async () => {
  const host = await kitchen();
  await host.open(BROTH);
  await host.unloadPlugin();
  const loading = host.loadPlugin({ byUser: false });
  const cook = () => host.app.commands.get("larder:cook");
  for (let turn = 0; turn < 1000 && !cook(); turn++) await Promise.resolve();
  expect(cook().checkCallback(false)).toBe(true);
  await loading;
  await host.wait();
  expect(host.modal?.getText()).toContain("Simmer for 30 minutes");
});

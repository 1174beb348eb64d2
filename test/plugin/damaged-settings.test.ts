/** @jest-environment jsdom */
import { pluginDir } from "../host";
import { BROTH, INDEX, kitchen, LOOSE, RECIPES, STEW, TYPED } from "./vault";

const DATA = `${pluginDir}/data.json`;
const OLD = `${RECIPES}/Old/Stew.md`;
const MENDED = `{\n  "profile": "relaxed",\n  "ignoredFolders": ["${RECIPES}/Old"]\n}`;
const COMMA = MENDED.replace("]", "],");
const CAUSE = `${DATA}, line 3: There is a trailing comma`;

async function damaged(files = {}) {
  const host = await kitchen({ [OLD]: LOOSE, ...files }, { data: COMMA });
  await host.open(STEW);
  return host;
}

test("the line and the cause are told at the start, and stay in the panel", async () => {
  const host = await damaged();
  expect(host.notices()).toEqual([expect.stringContaining(CAUSE)]);
  await host.clickRibbon();
  expect([host.texts(".larder-damage"), host.disk.writes]).toEqual([[expect.stringContaining(CAUSE)], []]);
});

test.each([
  "Fix this recipe's properties",
  "Fix all recipes",
  "Undo last fix",
  "Choose missing kinds",
  "Regenerate cookbook index",
  "New recipe",
  "Add to meal plan",
  "Shopping list from this note",
  "Import recipes",
  "Publish as a site",
])("%s says why it writes nothing", async (command) => {
  const host = await damaged();
  await host.run(command);
  expect(host.modal?.getText() ?? host.notices().slice(1).join()).toContain(CAUSE);
  expect(host.disk.writes).toEqual([]);
});

test("the form writes nothing", async () => {
  const host = await damaged();
  await host.open(BROTH);
  await host.run("Edit this recipe in the form");
  await host.fill("Servings", "6");
  expect([host.notices()[1], host.disk.writes]).toEqual([expect.stringContaining(CAUSE), []]);
});

test("the index waits while the file is damaged, and catches up once it is mended", async () => {
  const host = await kitchen({}, { data: MENDED });
  await host.run("Regenerate cookbook index");
  host.disk.write(DATA, COMMA);
  await host.plugin?.onExternalSettingsChange?.();
  await host.app.vault.create(`${RECIPES}/Consomme.md`, TYPED.replace("Broth", "Consomme"));
  await host.wait(10_000);
  expect(host.text(INDEX)).not.toContain("Consomme");
  host.disk.write(DATA, MENDED);
  await host.plugin?.onExternalSettingsChange?.();
  await host.wait(10_000);
  expect(host.text(INDEX)).toContain("Consomme");
});

test("a mended file is read on request, and a fix then spares the ignored folder", async () => {
  const host = await damaged();
  await host.clickRibbon();
  host.disk.write(DATA, MENDED);
  await host.click("Check again");
  expect(host.texts(".larder-damage")).toEqual([""]);
  await host.run("Fix all recipes");
  await host.click(/^Fix \d/);
  expect([host.text(STEW) === LOOSE, host.text(OLD)]).toEqual([false, LOOSE]);
});

test.each([
  ["damaged before the start", COMMA, COMMA],
  ["damaged unannounced", MENDED, COMMA],
  ["mended unannounced", "", MENDED],
])("changing a setting does not overwrite a file that was %s", async (_, data, later) => {
  const host = await kitchen({}, { data });
  host.disk.write(DATA, later);
  await host.openSettings();
  await host.fill("Validate on save", false);
  expect([host.text(DATA), host.notices().at(-1)]).toEqual([later, expect.stringMatching(/not saved|again/)]);
});

test("starting afresh keeps the file, an earlier copy and what could be read", async () => {
  const host = await damaged({ [`${DATA}.damaged`]: "earlier" });
  await host.clickRibbon();
  await host.click("Start afresh");
  expect([host.text(`${DATA}.damaged`), host.text(`${DATA}.damaged-2`)]).toEqual(["earlier", COMMA]);
  expect(host.data()).toMatchObject(JSON.parse(MENDED));
  await host.run("Fix this recipe's properties");
  expect(host.text(STEW)).toContain("servings: 2");
});

test("where no copy can be kept, the file stays", async () => {
  const host = await damaged();
  await host.clickRibbon();
  host.disk.beforeWrite = (path) => {
    if (path.endsWith(".damaged")) throw new Error("ENOSPC: no space left");
  };
  await host.click("Start afresh");
  expect([host.text(DATA), host.notices().at(-1)]).toEqual([COMMA, expect.stringContaining("disk is full")]);
});

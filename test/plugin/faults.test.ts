/** @jest-environment jsdom */
import { INDEX, kitchen, LOOSE, RECIPES, STEW } from "./vault";

const MANY = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`${RECIPES}/Soup ${i}.md`, LOOSE]));
const notes = (paths: string[]) => paths.filter((path) => path.endsWith(".md"));

test("a write that fills the disk halfway does not leave half a note", async () => {
  const host = await kitchen();
  await host.open(STEW);
  await host.open("Diary.md");
  await host.run("Fix all recipes");
  host.disk.beforeWrite = (path) => {
    if (path !== STEW) return;
    host.disk.beforeWrite = undefined;
    host.disk.write(STEW, "---\nrecipe_ki");
    throw new Error("ENOSPC: no space left on device, write");
  };
  await host.click("Fix 1 note");
  expect([host.text(STEW), host.texts(".modal li")]).toEqual([LOOSE, [`${STEW}The disk is full.`]]);
});

test("when the undo data cannot be saved, no note is changed", async () => {
  const host = await kitchen(MANY);
  await host.run("Fix all recipes");
  host.disk.beforeWrite = () => {
    throw new Error("ENOSPC: no space left on device, write");
  };
  await host.click("Fix 31 notes");
  expect([host.modal?.getText(), host.disk.writes]).toEqual([
    expect.stringMatching(/No note was changed.*The disk is full/),
    [],
  ]);
});

test("a note renamed after the preview is named, and neither written nor made again", async () => {
  const moved = `${RECIPES}/Hotpot.md`;
  const host = await kitchen();
  await host.run("Fix all recipes");
  host.disk.move(STEW, moved);
  await host.click("Fix 1 note");
  expect([host.text(moved), host.disk.entry(STEW), host.texts(".modal li")]).toEqual([
    LOOSE,
    undefined,
    [`${STEW}The file no longer exists.`],
  ]);
});

test.each(["Validate all recipes", "Fix all recipes", "Regenerate cookbook index"])(
  "unloading during %s stops it, and writes nothing",
  async (command) => {
    const host = await kitchen(MANY);
    host.disk.beforeRead = () => void (host.disk.reads.length === 5 && host.plugin?.unload());
    await host.run(command);
    await host.wait(10_000);
    expect(host.disk.reads.length).toBeLessThan(30);
    expect([host.disk.writes, host.disk.entry(INDEX), host.modal, host.notices()]).toEqual([
      [],
      undefined,
      undefined,
      [],
    ]);
  },
);

test("unloading in the middle of a batch leaves whole notes, which a later start can undo", async () => {
  const host = await kitchen(MANY);
  await host.run("Fix all recipes");
  host.disk.beforeWrite = () => void (notes(host.disk.writes).length === 4 && host.plugin?.unload());
  await host.click("Fix 31 notes");
  host.disk.beforeWrite = undefined;
  expect(notes(host.disk.writes)).toHaveLength(5);
  await host.restart();
  await host.run("Undo last fix");
  await host.click("Restore 5 notes");
  expect(Object.keys(MANY).filter((path) => host.text(path) !== LOOSE)).toEqual([]);
});

import { applyBatch } from "../../src/actions/batch";
import { lastBatch, undoLast } from "../../src/actions/undo";
import { loose, refusal, valueOf } from "../cookbook/fixtures";
import { openLibrary } from "./memory-vault";

const OLD = { "A.md": loose("1 leek"), "B.md": "crème 🥕\r\n", "C.md": "" };
const REWRITES = Object.entries(OLD).map(([path, before]) => ({
  path,
  before,
  after: `---\nservings: 2\n---\n${before}`,
}));
const NEW = Object.fromEntries(REWRITES.map(({ path, after }) => [path, after]));
const ALL = Object.keys(OLD);
const skip = (path, reason) => [{ path, reason: expect.stringMatching(reason) }];

async function fixed() {
  const opened = await openLibrary(OLD);
  const outcome = valueOf(await applyBatch(opened.library, "Fix", REWRITES));
  return { ...opened, outcome, journal: [...opened.vault.stored.keys()].join() };
}

describe("a batch", () => {
  test("writes every note, and the library knows without reading", async () => {
    const { vault, library, outcome } = await fixed();
    expect(outcome).toEqual({ written: ALL, skipped: [], cancelled: false });
    expect(vault.snapshot()).toEqual(NEW);
    expect(await library.recipes()).toMatchObject([{ summary: { servings: 2 } }]);
    expect(vault.reads).toEqual([]);
    expect(valueOf(await lastBatch(library))).toMatchObject({ label: "Fix", paths: ALL });
  });

  test("skips and names a note that was edited since the preview", async () => {
    const { vault, library } = await openLibrary({ ...OLD, "B.md": "typed since" });
    const { skipped } = valueOf(await applyBatch(library, "Fix", REWRITES));
    expect(skipped).toEqual(skip("B.md", /edited after the preview/));
    expect(vault.snapshot()).toEqual({ ...NEW, "B.md": "typed since" });
    expect(valueOf(await undoLast(library))).toMatchObject({ written: ["A.md", "C.md"], skipped: [] });
  });

  test("goes on past a failing write and a vanished note", async () => {
    const { vault, library } = await openLibrary(OLD);
    vault.fail("update", "The disk is full.", "A.md");
    vault.files.delete("B.md");
    expect(valueOf(await applyBatch(library, "Fix", REWRITES)).skipped).toEqual([
      ...skip("A.md", /disk is full/),
      ...skip("B.md", /no longer exists/),
    ]);
    expect(vault.snapshot()).toEqual({ "A.md": OLD["A.md"], "C.md": NEW["C.md"] });
  });

  test("changes nothing when its undo data cannot be saved", async () => {
    const { vault, library } = await openLibrary(OLD);
    vault.fail("store.write", "The disk is full.");
    expect(await applyBatch(library, "Fix", REWRITES)).toEqual(refusal(/No note was changed.*disk is full/));
    expect(vault.writes).toEqual([]);
  });

  test("stops between two notes when cancelled, and that much can be undone", async () => {
    const { vault, library } = await openLibrary(OLD);
    const controller = new AbortController();
    vault.on("update", () => controller.abort());
    const outcome = await applyBatch(library, "Fix", REWRITES, { signal: controller.signal });
    expect(valueOf(outcome)).toEqual({ written: ["A.md"], skipped: [], cancelled: true });
    expect(vault.snapshot()).toEqual({ ...OLD, "A.md": NEW["A.md"] });
    await undoLast(library);
    expect(vault.snapshot()).toEqual(OLD);
  });

  test("that is cut off can be undone after a restart", async () => {
    const { vault, library } = await openLibrary(OLD);
    await new Promise<void>((cutOff) => {
      vault.on("update", (path) => (path === "C.md" ? new Promise<void>(() => cutOff()) : undefined));
      void applyBatch(library, "Fix", REWRITES);
    });
    vault.mend();
    const restarted = await openLibrary(vault);
    expect(valueOf(await undoLast(restarted.library))).toMatchObject({
      written: ["A.md", "B.md"],
      skipped: [],
    });
    expect(vault.snapshot()).toEqual(OLD);
  });

  test("that writes nothing does not hide the one before it", async () => {
    const { library } = await fixed();
    await applyBatch(library, "Empty", []);
    await applyBatch(library, "Stale", REWRITES);
    await applyBatch(library, "Cancelled", REWRITES, { signal: { aborted: true } });
    expect(valueOf(await lastBatch(library))?.label).toBe("Fix");
  });
});

describe("undo", () => {
  test("restores the batch after a restart, once", async () => {
    const { vault, library } = await openLibrary((await fixed()).vault);
    expect(valueOf(await undoLast(library))).toEqual({
      label: "Fix",
      written: ALL,
      removed: [],
      skipped: [],
      cancelled: false,
    });
    expect(vault.snapshot()).toEqual(OLD);
    expect(valueOf(await undoLast(library))).toBeNull();
  });

  test("leaves alone a note that was edited or deleted since", async () => {
    const { vault, library } = await fixed();
    const edited = vault.text("A.md").replace("1 leek", "2 leek");
    vault.files.set("A.md", edited).delete("C.md");
    expect(valueOf(await undoLast(library))?.skipped).toEqual([
      ...skip("A.md", /edited after the fix/),
      ...skip("C.md", /renamed or deleted/),
    ]);
    expect(vault.snapshot()).toEqual({ "A.md": edited, "B.md": OLD["B.md"] });
  });

  test("steps back through the last twenty batches", async () => {
    const { vault, library } = await openLibrary({ "A.md": "0" });
    for (let n = 0; n < 23; n++)
      await applyBatch(library, "Fix", [{ path: "A.md", before: `${n}`, after: `${n + 1}` }]);
    await undoLast(library);
    expect(vault.text("A.md")).toBe("22");
    while (valueOf(await undoLast(library)));
    expect(vault.text("A.md")).toBe("3");
  });

  test("retries a note that could not be written", async () => {
    const { vault, library } = await fixed();
    vault.fail("update", "Permission is denied.", "B.md");
    expect(valueOf(await undoLast(library))?.skipped).toEqual(skip("B.md", /denied.*again/));
    vault.mend();
    expect(valueOf(await undoLast(library))?.written).toEqual(["B.md"]);
    expect(vault.snapshot()).toEqual(OLD);
  });

  test("goes on where it was cancelled", async () => {
    const { vault, library } = await fixed();
    const controller = new AbortController();
    vault.on("update", () => controller.abort());
    expect(valueOf(await undoLast(library, { signal: controller.signal }))?.cancelled).toBe(true);
    expect(valueOf(await undoLast(library))?.written).toEqual(["B.md", "C.md"]);
  });

  test.each([
    ["cut short", (json) => json.slice(0, 40)],
    ["of another shape", () => '{"version":1,"notes":"none"}'],
    ["with a path out of the vault", (json) => json.replace('"A.md"', '"../A.md"')],
  ])("sets aside data that is %s, and changes no note", async (_, damage) => {
    const { vault, library, journal } = await fixed();
    const damaged = damage(vault.stored.get(journal));
    vault.stored.set(journal, damaged);
    expect(await undoLast(library)).toEqual(refusal(/damaged/));
    expect(vault.snapshot()).toEqual(NEW);
    expect([...vault.stored]).toEqual([[`${journal}.damaged`, damaged]]);
    expect(valueOf(await undoLast(library))).toBeNull();
  });

  test("never writes a text other than the old one", async () => {
    const { vault, library, journal } = await fixed();
    const batch = JSON.parse(vault.stored.get(journal) ?? "");
    batch.notes[0].text += "stray";
    vault.stored.set(journal, JSON.stringify(batch));
    expect(valueOf(await undoLast(library))?.skipped).toEqual(skip("A.md", /damaged/));
    expect(vault.snapshot()).toEqual({ ...OLD, "A.md": NEW["A.md"] });
  });

  test("keeps data from a newer Larder as it is", async () => {
    const { vault, library, journal } = await fixed();
    vault.stored.set(journal, '{"version":99}');
    expect(await undoLast(library)).toEqual(refusal(/newer Larder/));
    expect([...vault.stored]).toEqual([[journal, '{"version":99}']]);
  });

  test("keeps data that it cannot read for now", async () => {
    const { vault, library } = await fixed();
    vault.fail("store.read", "Another program is using the file.");
    expect(await undoLast(library)).toEqual(refusal(/Another program/));
    vault.mend();
    expect(valueOf(await undoLast(library))?.written).toEqual(ALL);
  });
});

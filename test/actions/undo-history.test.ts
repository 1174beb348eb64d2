import { applyBatch } from "../../src/actions/batch";
import { undoLast } from "../../src/actions/undo";
import { changeOne } from "../../src/actions/edit-note";
import { loose, valueOf } from "../cookbook/fixtures";
import { openLibrary } from "./memory-vault";

const OLD = { "A.md": loose("1 leek"), "B.md": loose("2 figs"), "C.md": loose("3 plums") };

async function fixed() {
  const opened = await openLibrary(OLD);
  const rewrites = ["A.md", "B.md"].map((path) => ({
    path,
    before: OLD[path],
    after: `---\nservings: 2\n---\n${OLD[path]}`,
  }));
  valueOf(await applyBatch(opened.library, "Fix all", rewrites));
  return opened;
}

test("single fixes never push out a batch of many notes", async () => {
  const { vault, library } = await fixed();
  for (let n = 1; n <= 25; n++)
    valueOf(await changeOne(library, "C.md", [{ set: "servings", value: n }], "One"));
  const labels = [];
  for (let undone; (undone = valueOf(await undoLast(library)));) labels.push(undone.label);
  expect(labels).toEqual([...Array(20).fill("One"), "Fix all"]);
  expect(vault.snapshot()).toEqual({ ...OLD, "C.md": `---\nservings: 5\n---\n${OLD["C.md"]}` });
});

describe("undo after a rename", () => {
  async function moved(copies, tail = "") {
    const { vault } = await fixed();
    const text = vault.text("A.md") + tail;
    vault.files.delete("A.md");
    for (const path of copies) vault.files.set(path, text);
    return { vault, text, outcome: valueOf(await undoLast((await openLibrary(vault)).library)) };
  }

  test("restores the note under its new name", async () => {
    const { vault, outcome } = await moved(["Soups/Z.md"]);
    expect(outcome).toMatchObject({ written: ["Soups/Z.md", "B.md"], skipped: [] });
    expect(vault.snapshot()).toEqual({ "Soups/Z.md": OLD["A.md"], "B.md": OLD["B.md"], "C.md": OLD["C.md"] });
  });

  test.each([
    ["was edited too", ["Z.md"], "More."],
    ["has a twin", ["Y.md", "Z.md"], ""],
  ])("leaves a note that %s", async (_, copies, tail) => {
    const { vault, text, outcome } = await moved(copies, tail);
    expect(outcome).toMatchObject({ written: ["B.md"], skipped: [{ path: "A.md" }] });
    for (const path of copies) expect(vault.text(path)).toBe(text);
  });
});

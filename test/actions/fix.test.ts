import { undoLast } from "../../src/actions/undo";
import { diffLines } from "../../src/actions/diff";
import { changeOne, fixOne, resolveOne } from "../../src/actions/edit-note";
import { planFix } from "../../src/actions/fix-all";
import { INGREDIENTS, keysOf, loose, refusal, typed, valueOf, withKeys } from "../cookbook/fixtures";
import { openLibrary } from "./memory-vault";

const QUOTED = typed("Broth", { servings: "4" });
const BROKEN = "---\nrecipe_kind: [soup\n---\n";

describe("planning a fix", () => {
  const FILES = { "Broth.md": QUOTED, "Good.md": typed("Good"), "Typo.md": BROKEN, "Diary.md": "Rain." };

  test("sorts notes into changed, unchanged and skipped, and writes nothing", async () => {
    const { vault, library } = await openLibrary({ ...FILES, "Old.md": QUOTED, "Locked.md": QUOTED });
    vault.encodings.set("Old.md", "UTF-16");
    vault.fail("read", "Permission is denied.", "Locked.md");
    expect(await planFix(library)).toMatchObject({
      fixes: [{ path: "Broth.md", before: QUOTED, after: typed("Broth"), fields: ["servings"] }],
      unchanged: [{ path: "Good.md" }],
      skipped: [
        { path: "Old.md", reason: expect.stringContaining("UTF-16") },
        { path: "Typo.md", reason: expect.stringContaining("frontmatter") },
        { path: "Locked.md", reason: expect.stringContaining("Permission is denied.") },
      ],
    });
    expect(vault.writes).toEqual([]);
  });

  test("takes a named note as a recipe, and each note once", async () => {
    const { library } = await openLibrary(FILES);
    const plan = await planFix(library, {
      named: ["Diary.md", "Broth.md", "Diary.md"],
      filter: (path) => path.startsWith("B"),
    });
    expect(plan).toMatchObject({ fixes: [{ path: "Diary.md" }, { path: "Broth.md" }], unchanged: [] });
  });

  test("gives no plan when cancelled", async () => {
    const { library } = await openLibrary(FILES);
    expect(await planFix(library, {}, { signal: { aborted: true } })).toBeNull();
  });
});

describe("changing one note", () => {
  test("works from the text as it is now, and can be undone", async () => {
    const { vault, library } = await openLibrary({ "Broth.md": QUOTED });
    await library.recipes();
    vault.files.set("Broth.md", `${QUOTED}Just typed.`);
    expect(valueOf(await fixOne(library, "Broth.md"))).toMatchObject({ changed: true, fields: ["servings"] });
    expect(valueOf(await fixOne(library, "Broth.md")).changed).toBe(false);
    expect(vault.text("Broth.md")).toBe(`${typed("Broth")}Just typed.`);
    expect(vault.writes).toHaveLength(1);
    await undoLast(library);
    expect(vault.text("Broth.md")).toBe(`${QUOTED}Just typed.`);
  });

  test("knows ingredient notes' aliases before the vault has been read", async () => {
    const { vault, library } = await openLibrary({
      "Dip.md": loose("1 eggplant"),
      [`${INGREDIENTS}/Aubergine.md`]: withKeys({ aliases: ["Eggplant"] }),
    });
    await fixOne(library, "Dip.md");
    expect(keysOf(vault.text("Dip.md")).ingredients).toEqual([
      { ref: "[[Aubergine|eggplant]]", quantity: "1" },
    ]);
  });

  test("names the note and the cause of a failure", async () => {
    const { vault, library } = await openLibrary({ "Typo.md": BROKEN, "Broth.md": QUOTED });
    expect(await fixOne(library, "Typo.md")).toEqual(refusal(/^Typo\.md: .*frontmatter/));
    expect(await fixOne(library, "Gone.md")).toEqual(refusal(/^Gone\.md: .*no longer exists/));
    expect(vault.writes).toEqual([]);
    vault.fail("store.write", "The disk is full.");
    expect(await fixOne(library, "Broth.md")).toEqual(refusal(/^Broth\.md was changed.*disk is full/));
  });

  test("mends only the problem that was chosen", async () => {
    const { vault, library } = await openLibrary({
      "Broth.md": typed("Broth", { servings: "4", prep_time_min: "10" }),
    });
    valueOf(await resolveOne(library, "Broth.md", { rule: "quoted-number", field: "prep_time_min" }));
    expect(vault.text("Broth.md")).toBe(QUOTED);
  });

  test("writes a chosen value", async () => {
    const { vault, library } = await openLibrary({ "Broth.md": typed("Broth") });
    valueOf(await changeOne(library, "Broth.md", [{ set: "servings", value: 6 }]));
    expect(vault.text("Broth.md")).toBe(typed("Broth", { servings: 6 }));
  });
});

test("a diff shows the changed lines, without carriage returns", () => {
  expect(diffLines("a\r\nb", "a\r\nc").map(({ mark, text }) => mark + text)).toEqual([
    "@@ -1,2 +1,2 @@",
    " a",
    "-b",
    "+c",
  ]);
});

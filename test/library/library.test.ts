import type { Library } from "../../src/library/library";
import { INGREDIENTS, loose, RECIPES, typed, withKeys } from "../cookbook/fixtures";
import { openLibrary } from "../actions/memory-vault";

const BROTH = `${RECIPES}/Broth.md`;
const STEW = `${RECIPES}/Stew.md`;
const LEEK = `${INGREDIENTS}/Leek.md`;
const MACE = `${INGREDIENTS}/Mace.md`;
const FILES = {
  [STEW]: loose("1 tsp [[Mace]]"),
  [BROTH]: typed("Broth"),
  [LEEK]: "",
  "Templates/Recipe.md": typed("Recipe"),
  "leek.png": "",
};

const reports = async (library: Library) => ((await library.recipes()) ?? []).map(({ report }) => report);
const paths = async (library: Library) => (await reports(library)).map(({ path }) => path);
const unresolved = async (library: Library) =>
  (await reports(library)).flatMap((report) => report.unresolved.map(({ target }) => target));

async function loaded() {
  const opened = await openLibrary(FILES);
  const before = await reports(opened.library);
  opened.vault.reads = [];
  return { ...opened, before };
}

test("listing reads nothing; then each note is read once, and no template or picture", async () => {
  const { vault, library } = await openLibrary(FILES);
  expect(vault.reads).toEqual([]);
  expect(await Promise.all([paths(library), paths(library)])).toEqual([
    [BROTH, STEW],
    [BROTH, STEW],
  ]);
  await library.recipes();
  expect(vault.reads.sort()).toEqual([LEEK, BROTH, STEW]);
});

test("the ingredient notes can be loaded alone", async () => {
  const { vault, library } = await openLibrary(FILES);
  await library.load({}, "pantry");
  expect(vault.reads).toEqual([LEEK]);
});

test("an edit has only that note read and checked again", async () => {
  const { vault, library, before } = await loaded();
  vault.files.set(STEW, typed("Stew"));
  library.touch(STEW);
  const after = await reports(library);
  expect(vault.reads).toEqual([STEW]);
  expect([before[1]?.ok, after[1]?.ok]).toEqual([false, true]);
  expect(after[0]).toBe(before[0]);
});

test("a text that is handed over is not read, and may end or begin a recipe", async () => {
  const { vault, library } = await loaded();
  library.touch(STEW, "Only prose now.");
  library.touch("Inbox/Pie.md", typed("Pie"));
  expect(await paths(library)).toEqual([BROTH, "Inbox/Pie.md"]);
  expect(vault.reads).toEqual([]);
});

test("creating, renaming and deleting an ingredient note updates the recipes that link to it", async () => {
  const { library, before } = await loaded();
  expect(await unresolved(library)).toEqual(["Mace"]);
  library.touch(MACE, "");
  expect(await unresolved(library)).toEqual([]);
  expect((await reports(library))[0]).toBe(before[0]);
  library.remove(MACE);
  library.touch(`${INGREDIENTS}/Nutmeg.md`, "");
  expect(await unresolved(library)).toEqual(["Mace"]);
  library.remove(LEEK);
  expect(await unresolved(library)).toEqual(["Leek", "Mace"]);
});

test("an alias does not resolve a link", async () => {
  const { library } = await loaded();
  library.touch(`${INGREDIENTS}/Nutmeg.md`, withKeys({ aliases: ["Mace"] }));
  expect(await unresolved(library)).toEqual(["Mace"]);
});

test("a link to a note is misplaced until that note becomes a recipe", async () => {
  const { library } = await openLibrary({ [BROTH]: typed("Broth"), [MACE]: "", "Leek.md": "" });
  expect((await reports(library))[0]?.problems).toMatchObject([{ rule: "misplaced-link" }]);
  library.touch("Leek.md", withKeys({ recipe_kind: "side_dish" }));
  expect((await reports(library))[0]?.problems).toEqual([]);
});

test.each([
  ["an edit", (library: Library) => library.touch(STEW, loose("[[Dill]]")), ["Dill"]],
  ["a deletion", (library: Library) => library.remove(STEW), []],
])("a read that %s overtakes is dropped", async (_, change, links) => {
  const { vault, library } = await openLibrary(FILES);
  vault.on("read", async (path) => {
    await Promise.resolve();
    if (path === STEW) change(library);
  });
  expect(await unresolved(library)).toEqual(links);
});

test("a note that cannot be read is named, stops no other, and recovers", async () => {
  const { vault, library } = await openLibrary(FILES);
  vault.fail("read", "Permission is denied.", STEW);
  expect(await paths(library)).toEqual([BROTH]);
  expect(library.failed()).toMatchObject([
    { path: STEW, ok: false, problems: [{ message: expect.stringContaining("Permission is denied.") }] },
  ]);
  vault.mend();
  library.touch(STEW);
  expect(await paths(library)).toEqual([BROTH, STEW]);
  expect(library.failed()).toEqual([]);
});

test("new options apply to every note", async () => {
  const { library } = await loaded();
  await library.reset({ ...library.options, profile: "relaxed" });
  expect((await reports(library)).map(({ ok }) => ok)).toEqual([true, true]);
});

test("checking unsaved text leaves the saved report alone", async () => {
  const { library, before } = await loaded();
  expect(library.check(BROTH, typed("Broth", { servings: 0 }))?.ok).toBe(false);
  expect(library.check(BROTH, "Only prose.")).toBeNull();
  expect(await reports(library)).toEqual(before);
});

test("listeners hear of each change until they leave, but not of an edited picture", async () => {
  const { library } = await loaded();
  const listener = jest.fn();
  const leave = library.onChange(listener);
  library.touch("leek.png");
  library.touch(STEW, "");
  library.remove(STEW);
  leave();
  library.remove(BROTH);
  expect(listener).toHaveBeenCalledTimes(2);
});

const SOUPS = Object.fromEntries(
  Array.from({ length: 30 }, (_, at) => [`${RECIPES}/Soup ${at}.md`, typed(`Soup ${at}`)]),
);

test("a cancelled load goes on where it stopped", async () => {
  const { vault, library } = await openLibrary(SOUPS);
  const controller = new AbortController();
  vault.on("read", () => controller.abort());
  expect(await library.recipes({ signal: controller.signal })).toBeNull();
  expect(vault.reads).toHaveLength(8);
  expect(await paths(library)).toEqual(Object.keys(SOUPS));
  expect(vault.reads).toHaveLength(30);
});

test("a slow disk is asked for eight notes at a time, and one that fails costs only itself", async () => {
  const { vault, library } = await openLibrary(SOUPS);
  let [waiting, most] = [0, 0];
  vault.on("read", async () => {
    most = Math.max(most, ++waiting);
    await new Promise((resolve) => setTimeout(resolve, 1));
    waiting--;
  });
  vault.fail("read", "Input/output error", `${RECIPES}/Soup 5.md`);
  expect(await paths(library)).toHaveLength(29);
  expect(most).toBe(8);
  expect(library.failed().map(({ path }) => path)).toEqual([`${RECIPES}/Soup 5.md`]);
});

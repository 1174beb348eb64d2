import { regenerateIndex } from "../../src/actions/regenerate";
import { loose, RECIPES, typed } from "../cookbook/fixtures";
import { openLibrary } from "./memory-vault";

const INDEX = `${RECIPES}/Cookbook.md`;
const BASE = `${RECIPES}/Recipe Library.base`;
const FILES = { [`${RECIPES}/Broth.md`]: typed("Broth") };

test("both files are created, and written again only when out of date", async () => {
  const { vault, library } = await openLibrary(FILES);
  expect((await regenerateIndex(library)).written).toEqual([INDEX, BASE]);
  expect((await regenerateIndex(library)).written).toEqual([]);
  library.touch(`${RECIPES}/Stew.md`, loose("1 leek"));
  expect((await regenerateIndex(library)).written).toEqual([INDEX]);
  expect(vault.writes).toEqual([INDEX, BASE, INDEX]);
  expect(vault.text(INDEX)).toContain("| [[Stew]] ⚠️ |");
});

test("a refused index note stays as it is, and does not stop the Base", async () => {
  const { vault, library } = await openLibrary({ ...FILES, [INDEX]: "%% larder:start %%\nMine." });
  expect(await regenerateIndex(library)).toMatchObject({
    written: [BASE],
    skipped: [{ path: INDEX, reason: expect.stringContaining("larder:end") }],
  });
  expect(vault.writes).toEqual([BASE]);
});

test("a file that cannot be created is named", async () => {
  const { vault, library } = await openLibrary(FILES);
  vault.fail("create", "The disk is full.", BASE);
  expect(await regenerateIndex(library)).toMatchObject({
    written: [INDEX],
    skipped: [{ path: BASE, reason: "The disk is full." }],
  });
});

test("nothing is written when cancelled", async () => {
  const { vault, library } = await openLibrary(FILES);
  expect((await regenerateIndex(library, undefined, { signal: { aborted: true } })).cancelled).toBe(true);
  expect(vault.writes).toEqual([]);
});

test("an index note in other letter case is reported by its own name", async () => {
  const own = `${RECIPES}/cookbook.md`;
  const { library } = await openLibrary({ ...FILES, [own]: "Mine.\n" });
  expect((await regenerateIndex(library)).written).toEqual([own, BASE]);
});

test("a recipe that cannot be read does not leave the index in silence", async () => {
  const { vault, library } = await openLibrary(FILES);
  vault.fail("read", "Permission is denied.", `${RECIPES}/Broth.md`);
  expect((await regenerateIndex(library)).skipped).toMatchObject([{ path: `${RECIPES}/Broth.md` }]);
});

import { INGREDIENTS, keysOf, loose, typed } from "../cookbook/fixtures";
import { couldNotRun, PLUGIN, tempVault } from "./run";

const QUOTED = typed("Broth", { servings: "4" });
const FILES = { "Broth.md": QUOTED, "Good.md": typed("Good"), [`${INGREDIENTS}/Leek.md`]: "" };

test("fix reports each note, skips broken YAML and exits 1", async () => {
  const files = { ...FILES, "Typo.md": "---\nrecipe_kind: [soup\n---\n" };
  const vault = tempVault(files);
  const { status, json } = await vault.json(["fix"]);
  const quiet = { errors: [], warnings: [], skipped: false, skip_reason: null };
  const reason = expect.stringContaining("frontmatter");
  expect(status).toBe(1);
  expect(json).toEqual({
    total: 3,
    changed: 1,
    skipped: 1,
    notes: [
      {
        path: "Broth.md",
        changed: true,
        changed_fields: ["servings"],
        reshaped: [{ key: "servings", change: "changes from text to a number" }],
        ...quiet,
      },
      { path: "Good.md", changed: false, changed_fields: [], reshaped: [], ...quiet },
      expect.objectContaining({ path: "Typo.md", changed: false, skipped: true, skip_reason: reason }),
    ],
  });
  expect(vault.snapshot()).toEqual({ ...files, "Broth.md": typed("Broth") });
});

test("errors that remain exit 0, a second run changes nothing, and undo restores the bytes", async () => {
  const body = `Serves 2\n\n${loose("2 leeks")}`;
  const vault = tempVault({ "Stew.md": body });
  expect(await vault.run(["fix"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/1 changed[^]*larder validate[^]*larder undo/),
  });
  const text = vault.read("Stew.md");
  expect(text.endsWith(`---\n${body}`)).toBe(true);
  expect(keysOf(text)).toMatchObject({ recipe_kind: "soup", servings: 2, steps: ["Simmer."] });
  expect(keysOf(text)).not.toHaveProperty("macros");
  expect((await vault.json(["fix"])).json).toMatchObject({
    changed: 0,
    notes: [{ errors: expect.arrayContaining([expect.stringContaining("macros")]) }],
  });
  const undone = await vault.json(["undo"]);
  expect([undone.status, undone.json]).toEqual([0, { restored: ["Stew.md"], removed: [], skipped: [] }]);
  expect(vault.snapshot()).toEqual({ "Stew.md": body });
  expect(await vault.run(["undo"])).toMatchObject({ status: 0, stdout: "There is nothing to undo.\n" });
});

test("relaxed derives figures, copies no list, and only the named note is touched", async () => {
  const vault = tempVault({ ...FILES, "Stew.md": `Serves 2\n\n${loose("2 leeks")}` });
  await vault.run(["fix", "Stew.md", "--profile", "relaxed"]);
  expect(keysOf(vault.read("Stew.md"))).toEqual({ recipe_kind: "soup", servings: 2 });
  expect(vault.read("Broth.md")).toBe(QUOTED);
});

test("a dry run prints a diff and writes nothing", async () => {
  const vault = tempVault(FILES);
  const { status, stdout } = await vault.run(["fix", "--dry-run"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^--- Broth\.md\n[^]*\n-servings: "4"\n\+servings: 4\n[^]*1 would change/);
  expect(vault.snapshot()).toEqual(FILES);
});

test.each([
  ["migrate --json", false],
  ["migrate --mode check --glob B*.md", false],
  ["migrate --mode fix --path Broth.md", true],
  ["migrate --mode fix --dry-run", false],
  ["fix --mode check", false],
])("%s answers in JSON, and writes: %s", async (args, writes) => {
  const vault = tempVault(FILES);
  expect(JSON.parse((await vault.run(args.split(" "))).stdout).changed).toBe(1);
  expect(vault.read("Broth.md")).toBe(writes ? typed("Broth") : QUOTED);
});

test("undo leaves alone a note that was edited since, and exits 1", async () => {
  const vault = tempVault(FILES);
  await vault.run(["fix"]);
  vault.write({ "Broth.md": "Rewritten." });
  expect(await vault.run(["undo"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Broth.md: skipped: It was edited after the fix."),
  });
  expect(vault.read("Broth.md")).toBe("Rewritten.");
});

test("damaged undo data is a failure to run", async () => {
  const vault = tempVault({ [`${PLUGIN}/undo/00000001.json`]: "{" });
  expect(await vault.run(["undo"])).toEqual(couldNotRun("damaged"));
});

test("no note is changed where the undo data cannot be saved", async () => {
  const vault = tempVault({ ...FILES, [PLUGIN]: "A file where the folder should be." });
  expect(await vault.run(["fix"])).toEqual(couldNotRun("No note was changed"));
  expect(vault.snapshot()).toEqual(FILES);
});

test("the advice after a run with --profile keeps that profile", async () => {
  const vault = tempVault({ "Stew.md": `Serves 2\n\n${loose("2 leeks")}` });
  const { stdout } = await vault.run(["validate", "--profile", "relaxed"]);
  expect(stdout).toContain("larder fix --profile relaxed");
});

test("a vault that was never set up is told of the relaxed profile, unless one was chosen", async () => {
  const vault = tempVault({ "Stew.md": loose("2 leeks") });
  const hinted = async (...flags: string[]) =>
    (await vault.run(["fix", "--dry-run", ...flags])).stdout.includes("--profile relaxed");
  expect([await hinted(), await hinted("--profile", "strict")]).toEqual([true, false]);
});

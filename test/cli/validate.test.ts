import { INGREDIENTS, loose, RECIPES, typed } from "../cookbook/fixtures";
import { couldNotRun, larder, tempVault } from "./run";

const BROTH = `${RECIPES}/Broth.md`;
const STEW = `${RECIPES}/Winter/Stew.md`;
const TYPO = `${RECIPES}/Typo.md`;
const vault = tempVault(
  {
    [BROTH]: typed("Broth"),
    [STEW]: typed("Stew", { servings: 0 }),
    [TYPO]: "---\nrecipe_kind: soup\ntitle: a: b\n---\n",
    [`${INGREDIENTS}/Leek.md`]: "",
    "Inbox/Chowder.md": loose("1 leek"),
    "leek.png": "",
  },
  {},
);
const paths = ({ notes }) => notes.map(({ path }) => path);

test("the JSON reports every recipe, goes on past broken YAML, and nothing is written", async () => {
  const before = vault.snapshot();
  const { status, json, stderr } = await vault.json(["validate"]);
  expect([status, stderr]).toEqual([1, ""]);
  expect(json).toEqual({
    ok: false,
    total: 3,
    passed: 1,
    failed: 2,
    notes: [
      {
        path: BROTH,
        ok: true,
        recipe_kind: "soup",
        inferred_recipe_kind: "soup",
        status: "active",
        frontmatter_keys: expect.arrayContaining(["recipe_kind", "macros", "steps"]),
        errors: [],
        warnings: [],
        problems: [],
      },
      expect.objectContaining({ path: TYPO, ok: false }),
      expect.objectContaining({ path: STEW, ok: false, errors: [expect.stringContaining("servings")] }),
    ],
  });
  expect(json.notes[1].problems).toMatchObject([{ rule: "unreadable", line: 3, fixable: false }]);
  expect(json.notes[2].problems).toEqual([
    {
      rule: "invalid-value",
      severity: "error",
      field: "servings",
      line: 11,
      message: json.notes[2].errors[0],
      fixable: false,
    },
  ]);
  expect(vault.snapshot()).toEqual(before);
});

test("people get path:line and a summary, without colour in a pipe", async () => {
  const { stdout } = await vault.run(["validate"]);
  expect(stdout).toContain(`${STEW}:11: error: `);
  expect(stdout).toContain("3 recipes: 1 passed, 2 failed");
  expect(stdout).not.toContain("\x1b");
});

test("under relaxed an ill-fitting value is a warning, and warnings exit 0", async () => {
  expect(await vault.json(["validate", STEW, "--profile", "relaxed"])).toMatchObject({
    status: 0,
    json: { ok: true, notes: [{ errors: [], warnings: [expect.stringContaining("servings")] }] },
  });
});

test("a named note is a recipe wherever it is", async () => {
  expect((await vault.json(["validate", "Inbox/Chowder.md"])).json.notes).toMatchObject([
    { path: "Inbox/Chowder.md", recipe_kind: null, inferred_recipe_kind: "soup", status: null },
  ]);
});

test.each([
  [
    "a name, an absolute path and --path, once each",
    ["broth", vault.path(BROTH), "--path", STEW],
    [BROTH, STEW],
  ],
  ["a folder", [`${RECIPES}/Winter`], [STEW]],
  ["--glob", ["--glob", `${RECIPES}/B*.md`, "--glob", "**/Winter/*"], [BROTH, STEW]],
])("notes are chosen by %s, and --mode implies JSON", async (_, args, chosen) => {
  const { stdout } = await vault.run(["validate", ...args, "--mode", "check"]);
  expect(paths(JSON.parse(stdout))).toEqual(chosen);
});

test("--glob picks among recipes, and makes no other note one", async () => {
  expect(paths((await vault.json(["validate", "--glob", "**/*.md"])).json)).toEqual([BROTH, TYPO, STEW]);
});

test("the vault is found upwards, and a note from the current folder", async () => {
  const { stdout } = await larder(["validate", "Stew.md", "--json"], {
    cwd: vault.path(`${RECIPES}/Winter`),
  });
  expect(paths(JSON.parse(stdout))).toEqual([STEW]);
});

test.each([
  ["Gone.md", "There is no note at Gone.md"],
  ["leek.png", "not a Markdown note"],
  [tempVault({ "Pie.md": "" }).path("Pie.md"), "outside the vault"],
])("a note that cannot be meant stops the run (%#)", async (name, cause) => {
  expect(await vault.run(["validate", name, "--json"])).toEqual(couldNotRun(cause));
});

test("without the default folder the whole vault is searched, with the set-up's hint", async () => {
  const { root } = tempVault({ "Food/Stew.md": loose("1 leek") });
  const { status, stdout } = await larder(["validate"], { cwd: root });
  expect(status).toBe(1);
  expect(stdout).toMatch(/whole vault[^]*"Food"[^]*0 of 1[^]*--profile relaxed/);
});

test("a missing folder that the settings name is mentioned", async () => {
  const own = tempVault({ "Food/Broth.md": typed("Broth") }, { recipeFolder: "Meals" });
  const { stdout, stderr } = await own.run(["validate"]);
  expect(stdout + stderr).toContain("Meals");
});

test("a vault without recipes passes, and says so", async () => {
  expect(await tempVault().run(["validate"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No recipes were found\. What to try:\n- Check that the recipe folder/),
  });
});

test("settings apply, damaged ones warn on standard error, and --profile overrides", async () => {
  const own = tempVault(
    { "Food/Stew.md": loose("1 leek"), "Other/Pie.md": loose("1 leek") },
    { profile: "relaxed", recipeFolder: "Food", kinds: 3 },
  );
  expect(await own.json(["validate"])).toMatchObject({
    status: 0,
    json: { total: 1 },
    stderr: expect.stringContaining("kinds"),
  });
  expect((await own.run(["validate", "--profile", "strict"])).status).toBe(1);
});

import { couldNotRun, PLUGIN, tempVault } from "./run";

const SOUP = "Serves 2\n\n## Ingredients\n\n- 200 g leeks\n\n## Steps\n\n1. Simmer.\n";
const DATA = `${PLUGIN}/data.json`;
const COMMA = '{\n  "recipeFolder": "Food",\n  "ignoredFolders": ["Food/Old"],\n}\n';
const CAUSE = `${DATA}, line 3: There is a trailing comma`;

const vaultWith = (settings: string) =>
  tempVault({ "Food/Soup.md": SOUP, "Food/Old/Broth.md": SOUP, [DATA]: settings });

test.each([
  "fix",
  "migrate --mode fix",
  "undo",
  "index",
  "index --output All.base",
  "nutrition --estimate --write",
  "import -",
  "export site --out public --base-url https://example.org/",
  "export book --out book.html",
])("%s stops at settings that do not parse", async (command) => {
  const vault = vaultWith(COMMA);
  const before = vault.snapshot();
  expect(await vault.run(command.split(" "), { cwd: vault.root, input: SOUP })).toEqual(couldNotRun(CAUSE));
  expect([vault.snapshot(), vault.read(DATA)]).toEqual([before, COMMA]);
});

test.each(["validate", "list", "fix --dry-run", "migrate", "nutrition", "show Soup", "import - --dry-run"])(
  "%s goes on with a warning, and with what can be read",
  async (command) => {
    const { status, stdout, stderr } = await vaultWith(COMMA).json(command.split(" "), {
      input: `Stew\n\n${SOUP}`,
    });
    expect([status === 2, stderr]).toEqual([false, expect.stringContaining(CAUSE)]);
    expect(stdout).not.toContain("Broth");
  },
);

test("install leaves damaged settings as they are", async () => {
  const vault = vaultWith(COMMA);
  expect([(await vault.run(["install"])).status, vault.read(DATA)]).toEqual([0, COMMA]);
});

test.each([
  ['{"ignoredFolders": "Food/Old, Drafts"}', "ignoredFolders should be a list"],
  ['{"recipeFolder": "../Food"}', "recipeFolder should be a path inside the vault"],
  ['{"profile": "lenient"}', "profile should be strict or relaxed"],
])("%s does not widen a fix", async (settings, cause) => {
  const vault = vaultWith(settings);
  const before = vault.snapshot();
  expect(await vault.run(["fix"])).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(vault.snapshot()).toEqual(before);
});

test.each([
  ['{"profile": "Relaxed", "recipeFolder": "Food ", "ignoredFolders": "food/old"}', []],
  ['{"profile": "lenient", "ignoredFolders": ["Food/Old"]}', ["--profile", "relaxed"]],
  ['{"showCard": 7, "ignoredFolders": ["Food/Old"]}', []],
  ['{"recipeFolder": "Fod"}', ["Food/Soup.md"]],
])("with %s, fix %j has no doubt", async (settings, args) => {
  const { status, json } = await vaultWith(settings).json(["fix", ...args]);
  expect([status, json.notes]).toMatchObject([0, [{ path: "Food/Soup.md", changed: true }]]);
});

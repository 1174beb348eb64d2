import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { PLUGIN, PROJECT, tempVault } from "../cli/run";

const BUILT =
  /^(?:\.git|node_modules|dist|demo-vault|coverage|main\.js|src.food.table.sr28\.json|src.export.site.scripts\.json)$/;
const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];
const identity = {
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.org",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.org",
};

function run(cwd: string, program: string, ...args: string[]) {
  // What `npm run` sets would point the inner npm back at this checkout.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name),
  );
  return execFileSync(program, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...Object.fromEntries(own), ...identity },
  });
}

/** The project's source alone, as a repository of its own. */
function repository() {
  const { root } = tempVault();
  fs.cpSync(PROJECT, root, { recursive: true, filter: (path) => !BUILT.test(relative(PROJECT, path)) });
  run(root, "git", "init", "--quiet");
  run(root, "git", "add", "--all");
  run(root, "git", "commit", "--quiet", "--message", "Source");
  return root;
}

const sources = {
  "npm pack's tarball": () => {
    const { root } = tempVault();
    run(PROJECT, "npm", "pack", "--pack-destination", root);
    return join(root, fs.readdirSync(root)[0] ?? "");
  },
  "a git URL": () => `git+${pathToFileURL(repository()).href}`,
};

test.each(Object.entries(sources))(
  "installed from %s, larder validates, fixes, indexes, publishes and installs",
  async (_, source) => {
    const home = tempVault({ "package.json": "{}" });
    run(home.root, "npm", "install", ...QUIET, source());
    const bin = home.path("node_modules/.bin/larder");
    const vault = tempVault({
      "Leek Soup.md": "Serves 2\n\n## Ingredients\n\n- 2 leeks\n\n## Steps\n\n1. Simmer.\n",
    });

    expect((await vault.json(["validate"], { bin })).json).toMatchObject({ total: 1, failed: 1 });
    expect((await vault.json(["fix"], { bin })).json.changed).toBe(1);
    expect(vault.read("Leek Soup.md")).toContain("servings: 2");
    run(vault.root, bin, "index");
    expect(vault.read("Cookbook.md")).toContain("[[Leek Soup]]");
    run(vault.root, bin, "export", "site", "--out", "public", "--base-url", "https://example.org/");
    expect(vault.read("public/search.js")).toContain("search.json");
    run(vault.root, bin, "install");
    expect(fs.readdirSync(vault.path(PLUGIN))).toEqual(
      expect.arrayContaining(["main.js", "manifest.json", "styles.css"]),
    );
    expect(vault.read(`${PLUGIN}/main.js`)).toContain("Standard Reference, Release 28");
  },
);

test("npm version raises all three files in one commit, tagged as Obsidian expects", () => {
  const root = repository();
  run(root, "npm", "version", "9.8.7");
  const read = (file: string) => JSON.parse(run(root, "git", "show", `9.8.7:${file}`));
  const manifest = read("manifest.json");
  expect([read("package.json").version, manifest.version, read("versions.json")["9.8.7"]]).toEqual([
    "9.8.7",
    "9.8.7",
    manifest.minAppVersion,
  ]);
  expect(run(root, "git", "status", "--porcelain")).toBe("");
});

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { DEFAULT_OPTIONS } from "../src/recipe/options";

const root = join(__dirname, "..");
const example = join(root, "examples", "vault");
const recipes = DEFAULT_OPTIONS.recipeFolder;
const temp = fs.mkdtempSync(join(tmpdir(), "larder example "));
afterAll(() => fs.rmSync(temp, { recursive: true, force: true }));

const node = (...args) => spawnSync(process.execPath, args, { encoding: "utf8" });
const start = (folder, project = root) => node(join(project, "scripts", "start.mjs"), folder);
const larder = (vault, ...args) =>
  JSON.parse(node(join(root, "dist", "larder.js"), ...args, "--json", "--vault", vault).stdout);
const read = (...parts) => fs.readFileSync(join(...parts), "utf8");
const nameOf = (path) => basename(path, ".md");
const commandsIn = (output) => [...output.matchAll(/^\$ larder (.*)$/gm)].map((match) => match[1]);

describe("npm start in a new folder", () => {
  const vault = join(temp, "new", "vault");
  let run;
  beforeAll(() => {
    run = start(vault);
  });

  it("shows each command with its output, and says how to open the vault", () => {
    expect(run).toMatchObject({ status: 0, stderr: "" });
    expect(commandsIn(run.stdout)).toEqual(["install", "validate", "fix", "validate", "links", "index"]);
    expect(run.stdout).toMatch(/7 passed, 6 failed[^]*6 changed[^]*11 passed, 2 failed/);
    expect(run.stdout.split("Open folder as vault")[1]).toContain(vault);
  });

  it("installs the plugin and lists it as enabled", () => {
    for (const file of ["main.js", "manifest.json", "styles.css"]) {
      expect(fs.statSync(join(vault, ".obsidian/plugins/larder", file)).size).toBeGreaterThan(0);
    }
    const { id } = JSON.parse(read(root, "manifest.json"));
    expect(JSON.parse(read(vault, ".obsidian/community-plugins.json"))).toEqual([id]);
  });

  it("leaves only the problems that need a person", () => {
    const left = larder(vault, "validate").notes.flatMap(({ path, problems }) =>
      problems
        .filter(({ rule }) => rule !== "unresolved-link")
        .map(({ field }) => `${nameOf(path)}: ${field}`),
    );
    expect(left.sort()).toEqual([
      "Red Wine Braised Beef: macros",
      "Red Wine Braised Beef: prep_time_min",
      "Shakshuka: recipe_kind",
    ]);
    expect(larder(vault, "fix", "--dry-run").changed).toBe(0);
  });

  it("leaves three links unresolved, with a suggestion for the misspelt one", () => {
    const { unresolved } = larder(vault, "links");
    expect(unresolved.map(({ target, suggestions }) => [target, suggestions.map(nameOf)])).toEqual([
      ["Apple Corer", []],
      ["Bay leaves", []],
      ["Parsly", ["Parsley"]],
    ]);
  });

  it("keeps the text of every note", () => {
    for (const file of fs.readdirSync(join(example, recipes))) {
      const body = read(example, recipes, file).replace(/^---\r?\n[^]*?\n---\r?\n/, "");
      expect(read(vault, recipes, file).slice(-body.length)).toBe(body);
    }
  });

  it("writes a cookbook that lists every recipe, and there is one of each kind", () => {
    const listed = larder(vault, "list").recipes;
    const cookbook = read(vault, recipes, "Cookbook.md");
    for (const { path } of listed) expect(cookbook).toContain(`[[${nameOf(path)}]]`);
    expect(listed.map((recipe) => recipe.recipe_kind)).toEqual(
      expect.arrayContaining([...DEFAULT_OPTIONS.kinds]),
    );
    expect(cookbook).toContain("### Family notebook");
    expect(fs.existsSync(join(vault, recipes, "Recipe Library.base"))).toBe(true);
  });

  it("has three recipes that can be cooked from what is in stock", () => {
    expect(larder(vault, "list", "--can-cook").recipes.map(({ title }) => title)).toEqual([
      "Banana Oat Smoothie",
      "Red Lentil Soup",
      "Spaghetti with Tomato Sauce",
    ]);
  });

  it("leaves the example itself alone", () => {
    expect(fs.readdirSync(example).sort()).toEqual(["20 Resources", "Start here.md"]);
    expect(larder(example, "fix", "--dry-run").changed).toBe(6);
  });
});

describe("npm start where something is in the way", () => {
  it("keeps edits to an earlier copy, and only updates the plugin", () => {
    const vault = fs.mkdtempSync(join(temp, "again"));
    expect(start(vault).status).toBe(0);
    const edits = {
      [`${recipes}/Granola.md`]: "## Ingredients\n\n- 1 kg oats\n",
      ".obsidian/community-plugins.json": '["dataview"]',
    };
    for (const [path, text] of Object.entries(edits)) fs.writeFileSync(join(vault, path), text);
    const plugin = join(vault, ".obsidian/plugins/larder/main.js");
    fs.rmSync(plugin);

    const run = start(vault);
    expect(run.status).toBe(0);
    expect(run.stdout).toContain("left as they are");
    for (const [path, text] of Object.entries(edits)) expect(read(vault, path)).toBe(text);
    expect(fs.existsSync(plugin)).toBe(true);
  });

  it("refuses a folder or a file that it did not make", () => {
    const folder = fs.mkdtempSync(join(temp, "mine"));
    fs.writeFileSync(join(folder, "Start here.md"), "Mine");
    for (const target of [folder, join(folder, "Start here.md")]) {
      expect(start(target)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("nothing was changed"),
      });
    }
    expect(fs.readdirSync(folder)).toEqual(["Start here.md"]);
    expect(read(folder, "Start here.md")).toBe("Mine");
  });

  it("stops when a command cannot run, and leaves the folder free for the next try", () => {
    const project = join(temp, "half built");
    for (const file of ["scripts/start.mjs", "dist/larder.js"])
      fs.cpSync(join(root, file), join(project, file));
    const vault = join(project, "vault");
    const run = start(vault, project);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('"larder install" failed') });
    expect(commandsIn(run.stdout)).toEqual(["install"]);
    expect(fs.readdirSync(vault)).toEqual([]);
  });
});

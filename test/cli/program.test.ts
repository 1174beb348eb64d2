import fs from "node:fs";
import { join } from "node:path";
import manifest from "../../manifest.json";
import { couldNotRun, larder, PLUGIN, PROJECT, tempVault } from "./run";

test("--version is the manifest's", async () => {
  expect(await larder(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test("--help exits 0, and the manual covers each command in it", async () => {
  const { status, stdout } = await larder(["--help"]);
  const commands = [...stdout.matchAll(/^ {2}(?!help)([a-z][a-z-]+)/gm)].map(([, name]) => name);
  const manual = fs.readFileSync(join(PROJECT, "docs/cli.md"), "utf8");
  expect(status).toBe(0);
  expect(commands).toContain("validate");
  expect(commands.filter((name) => !manual.includes(`\`${name}`))).toEqual([]);
});

test.each([
  [["bake"], "unknown command"],
  [["fix", "--everything"], "unknown option"],
  [["validate", "--profile", "lenient"], "strict, relaxed"],
  [["validate", "--json", "--vault", "Missing"], "There is no folder at Missing"],
  [["validate", "--vault", "Note.md"], "takes a folder"],
])("%j cannot run", async (args, cause) => {
  expect(await larder(args, { cwd: tempVault({ "Note.md": "" }).root })).toEqual(couldNotRun(cause));
});

describe("install", () => {
  const FILES = ["main.js", "manifest.json", "styles.css"];

  test("copies the plugin over an older one, and keeps its settings", async () => {
    const vault = tempVault({ [`${PLUGIN}/main.js`]: "old" }, { profile: "relaxed" });
    expect(await vault.json(["install"])).toMatchObject({
      status: 0,
      json: { written: FILES.map((name) => `${PLUGIN}/${name}`) },
    });
    for (const name of FILES)
      expect(vault.read(`${PLUGIN}/${name}`)).toBe(fs.readFileSync(join(PROJECT, name), "utf8"));
    expect(vault.read(`${PLUGIN}/data.json`)).toBe('{"profile":"relaxed"}');
  });

  test("does not make a vault of the current folder", async () => {
    const { root } = tempVault();
    expect(await larder(["install"], { cwd: root })).toEqual(couldNotRun("--vault"));
    expect(fs.readdirSync(root)).toEqual([]);
  });

  test("copies nothing from an incomplete build", async () => {
    const copy = tempVault({
      "dist/larder.js": fs.readFileSync(join(PROJECT, "dist/larder.js")),
      "main.js": "",
    });
    const vault = tempVault();
    expect(await vault.run(["install"], { bin: copy.path("dist/larder.js") })).toEqual(
      couldNotRun("manifest.json"),
    );
    expect(fs.readdirSync(vault.root)).toEqual([]);
  });
});

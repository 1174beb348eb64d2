import fs from "node:fs";
import { typed } from "../cookbook/fixtures";
import { tempVault } from "./run";

const note = (servings) => typed("Crème", { description: "Gran’s — 5 € a pot.", servings }, "Café.\n");
const [QUOTED, FIXED] = [note("4"), note(4)];
const reasons = ({ notes }) =>
  Object.fromEntries(notes.filter((each) => each.skipped).map((each) => [each.path, each.skip_reason]));

test("a byte-order mark and CRLF survive a fix and its undo", async () => {
  const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const vault = tempVault({ "Crème.md": windows(QUOTED) });
  await vault.run(["fix"]);
  expect(vault.read("Crème.md")).toBe(windows(FIXED));
  await vault.run(["undo"]);
  expect(vault.read("Crème.md")).toBe(windows(QUOTED));
});

describe("other encodings", () => {
  const utf16 = () => Buffer.from(`\ufeff${QUOTED}`, "utf16le");
  const vault = tempVault({
    "Little.md": utf16(),
    "Big.md": utf16().swap16(),
    "Western.md": Buffer.from(QUOTED.replace("’s — 5 €", "\x92s \x97 5 \x80"), "latin1"),
  });

  test.each(["Little", "Big", "Western"])("%s is read right", async (name) => {
    expect((await vault.json(["show", name])).json).toMatchObject({
      title: "Crème",
      description: "Gran’s — 5 € a pot.",
    });
  });

  test("a fix skips them and says why", async () => {
    const before = vault.snapshot();
    const { status, json } = await vault.json(["fix"]);
    expect(status).toBe(1);
    expect(reasons(json)).toEqual({
      "Little.md": expect.stringContaining("UTF-16"),
      "Big.md": expect.stringContaining("UTF-16"),
      "Western.md": expect.stringContaining("Windows-1252"),
    });
    expect(vault.snapshot()).toEqual(before);
  });
});

test("a read-only or oversized note is skipped; the others keep their mode, and no stray file is left", async () => {
  const vault = tempVault({
    "Locked.md": QUOTED,
    "Own.md": QUOTED,
    "Huge.md": QUOTED + "x".repeat(5_300_000),
  });
  fs.chmodSync(vault.path("Locked.md"), 0o444);
  fs.chmodSync(vault.path("Own.md"), 0o600);
  const { status, json } = await vault.json(["fix"]);
  expect(status).toBe(1);
  expect(reasons(json)).toEqual({
    "Locked.md": expect.stringContaining("read-only"),
    "Huge.md": expect.stringContaining("5 MB"),
  });
  expect([vault.read("Locked.md"), vault.read("Own.md")]).toEqual([QUOTED, FIXED]);
  expect(fs.statSync(vault.path("Own.md")).mode & 0o777).toBe(0o600);
  expect(Object.keys(vault.snapshot()).sort()).toEqual(["Huge.md", "Locked.md", "Own.md"]);
});

describe("symbolic links", () => {
  test("that leave the vault are read, and never written through", async () => {
    const outside = tempVault({ "One.md": QUOTED, "Box/Two.md": QUOTED, "Index.md": "Mine." });
    const before = outside.snapshot();
    const vault = tempVault();
    fs.symlinkSync(outside.path("One.md"), vault.path("One.md"));
    fs.symlinkSync(outside.path("Box"), vault.path("Box"));
    fs.symlinkSync(outside.path("Index.md"), vault.path("Cookbook.md"));
    const why = expect.stringContaining("symbolic link");
    expect(reasons((await vault.json(["fix"])).json)).toEqual({ "One.md": why, "Box/Two.md": why });
    expect((await vault.json(["index"])).json.skipped).toEqual([{ path: "Cookbook.md", reason: why }]);
    expect((await vault.run(["index", "--output", "Box/New.base"])).status).toBe(1);
    expect(outside.snapshot()).toEqual(before);
  });

  test("that are broken, circular or a second name add no recipe, and stay links", async () => {
    const vault = tempVault({ "Food/Crème.md": QUOTED });
    fs.symlinkSync("Gone.md", vault.path("Broken.md"));
    fs.symlinkSync("..", vault.path("Food/Up"));
    fs.symlinkSync("Food/Crème.md", vault.path("Again.md"));
    expect((await vault.json(["list"])).json.total).toBe(1);
    await vault.run(["fix", "Again.md"]);
    expect(fs.lstatSync(vault.path("Again.md")).isSymbolicLink()).toBe(true);
    expect(vault.read("Food/Crème.md")).toBe(FIXED);
  });
});

test("a note's control characters do not reach the terminal", async () => {
  const vault = tempVault({ "Red.md": typed("Red\x1b[31m", { steps: ["Stir\x1b[2J."] }) });
  const { stdout } = await vault.run(["show", "Red"]);
  expect(stdout).toContain("Stir");
  expect(stdout).not.toContain("\x1b");
});

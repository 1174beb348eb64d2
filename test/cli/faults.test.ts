import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { PROJECT, tempVault } from "./run";

const BIN = join(PROJECT, "dist/larder.js");
const NOTE = "Serves 2\n\n## Ingredients\n\n- 2 leeks\n\n## Steps\n\n1. Simmer.\n";
const FILES = Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`Soup ${i}.md`, NOTE]));
const notesOf = (vault) => Object.keys(FILES).map((path) => vault.read(path));

/** Ends the process without warning at its fifth note: with that one's temporary file written, or just renamed. */
const killer = (when: "before" | "after") => `
  const fs = require("node:fs");
  const rename = fs.renameSync;
  let notes = 0;
  fs.renameSync = (from, to) => {
    const dies = to.endsWith(".md") && ++notes === 5;
    if (!dies || ${when === "after"}) rename(from, to);
    if (dies) process.kill(process.pid, "SIGKILL");
  };`;

test.each([
  ["before", 4],
  ["after", 5],
] as const)("a fix killed %s a rename leaves whole notes, and undo restores them", async (when, written) => {
  const vault = tempVault(FILES);
  const hook = tempVault({ "kill.cjs": killer(when) }).path("kill.cjs");
  const [, signal] = await once(
    spawn(process.execPath, ["--require", hook, BIN, "fix", "--vault", vault.root]),
    "close",
  );
  const changed = notesOf(vault).filter((text) => text !== NOTE);
  expect([signal, changed.length]).toEqual(["SIGKILL", written]);
  for (const text of changed)
    expect(text).toMatch(/^---\n[^]*servings: 2\n[^]*\n---\nServes 2\n[^]*Simmer\.\n$/);
  expect((await vault.json(["undo"])).json).toMatchObject({ restored: { length: written }, skipped: [] });
  expect(notesOf(vault)).toEqual(Object.values(FILES));
});

// The limit on a file's size makes a real write stop halfway, as a full disk does.
(process.platform === "win32" ? test.skip : test)(
  "a write that stops halfway leaves the note as it was, and the others are fixed",
  () => {
    const long = `${NOTE}\n## Notes\n\n${"A long story. ".repeat(20_000)}\n`;
    const vault = tempVault({ ...FILES, "Long.md": long });
    const { stdout, status } = spawnSync(
      "sh",
      ["-c", 'ulimit -f 100; exec "$@"', "sh", process.execPath, BIN, "fix", "--vault", vault.root],
      { encoding: "utf8" },
    );
    expect([status, vault.read("Long.md")]).toEqual([1, long]);
    expect(stdout).toMatch(
      /Long\.md: skipped: The file is larger than the system allows\.\n13 recipes: 12 changed/,
    );
    expect(fs.readdirSync(vault.root).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  },
);

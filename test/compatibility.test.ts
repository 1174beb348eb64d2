/** @jest-environment jsdom */
import fs from "node:fs";
import { join, relative } from "node:path";
import { pluginDir, startHost } from "./host";
import { readSettings } from "../src/library/read-settings";
import { RULES } from "../src/rules/all";

const text = (path: string) => fs.readFileSync(join(__dirname, "fixtures/v1", path), "utf8");

function filesIn(folder: string, prefix = "") {
  const root = join(__dirname, "fixtures/v1", folder);
  const files = fs
    .readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile());
  const paths = files.map((entry) =>
    relative(root, join(entry.parentPath, entry.name)).replaceAll("\\", "/"),
  );
  return Object.fromEntries(paths.map((path) => [prefix + path, text(join(folder, path))]));
}

const start = () => startHost({ ...filesIn("vault"), ...filesIn("undo", `${pluginDir}/undo/`) });

test("settings open whole", () => {
  expect(readSettings(text("data.json"))).toMatchObject({
    settings: JSON.parse(text("data.json")),
    faults: [],
  });
});

test("command ids and rule ids are still there", async () => {
  const { commands, rules } = JSON.parse(text("ids.json"));
  const { app } = await start();
  expect([...app.commands.keys()]).toEqual(expect.arrayContaining(commands.map((id) => `larder:${id}`)));
  expect(RULES.map(({ id }) => id)).toEqual(expect.arrayContaining(rules));
});

test("undo data restores the bytes, batch by batch", async () => {
  const host = await start();
  for (const label of ["Restore 1 note", "Restore 2 notes"]) {
    await host.run("Undo last fix");
    await host.click(label);
    await host.click("Close");
  }
  const before = filesIn("before", "Food/");
  expect(Object.keys(before).map((path) => host.text(path))).toEqual(Object.values(before));
});

test("a plan and its shopping list regenerate, with the cook's tick and line", async () => {
  const host = await start();
  await host.open("Meal plans/2026-W52.md");
  await host.run("Shopping list from this note");
  expect(host.text("Meal plans/2026-W52 shopping list.md").match(/^- .*/gm)?.sort()).toEqual([
    "- [ ] Candles",
    "- [ ] lentils: 400 g",
    "- [x] leeks: 4",
  ]);
});

test("an index regenerates within its one block", async () => {
  const host = await start();
  host.disk.remove("Food/Fig.md");
  await host.run("Regenerate cookbook index");
  expect(host.text("Cookbook.md").match(/larder:\w+|\[\[.*?\]\]/g)).toEqual([
    "larder:start",
    "[[Leek Soup]]",
    "[[Oatcakes]]",
    "larder:end",
  ]);
});

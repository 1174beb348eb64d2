import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { get, type IncomingMessage } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { visit } from "./harness";
import { KITCHEN, STEW } from "./vaults";
import { SETTINGS } from "./visit";

const SCRIPT = join(__dirname, "../../scripts/preview.mjs");
const FILES = { ...KITCHEN, [SETTINGS]: '{ "profile": "relaxed" }', ".git/config": "private" };
let vault: string;
let preview: ChildProcess;
let url: string;

beforeAll(async () => {
  vault = fs.mkdtempSync(join(tmpdir(), "larder-preview-"));
  for (const [path, text] of Object.entries(FILES)) {
    fs.mkdirSync(dirname(join(vault, path)), { recursive: true });
    fs.writeFileSync(join(vault, path), text);
  }
  preview = spawn(process.execPath, [SCRIPT, vault], { env: { ...process.env, PORT: "0" } });
  url = /http\S+/.exec(String(await once(preview.stdout!, "data")))![0];
});

afterAll(() => {
  preview.kill();
  fs.rmSync(vault, { recursive: true });
});

async function status(path: string, host = new URL(url).host) {
  const [response]: IncomingMessage[] = await once(
    get(url + path, { headers: { host }, agent: false }),
    "response",
  );
  return response!.resume().statusCode;
}

test("a folder is shown with its own settings, and is never written", async () => {
  const listing = () => fs.readdirSync(vault, { recursive: true });
  const before = listing();
  const app = await visit({ url });
  await app.open(STEW);
  await app.sees(/^Recipe: \d+ warning/, app.statusBar);
  await app.run("Fix this recipe's properties");
  await app.written(STEW, "servings: 2\n");
  await expect(app.text(".git/config")).rejects.toThrow("ENOENT");
  expect(listing()).toEqual(before);
  for (const [path, text] of Object.entries(FILES))
    expect(fs.readFileSync(join(vault, path), "utf8")).toBe(text);
});

test("it answers only to its own name, and only with the page's files", async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await status("vault.json")).toBe(200);
  expect(await status("vault.json", `localhost:${new URL(url).port}`)).toBe(200);
  expect(await status("vault.json", `other.invalid:${new URL(url).port}`)).toBe(403);
  expect(await status("package.json")).toBe(404);
});

test("a folder that is not there is named", () => {
  const { status: exit, stderr } = spawnSync(process.execPath, [SCRIPT, join(vault, "gone")], {
    encoding: "utf8",
  });
  expect([exit, stderr]).toEqual([2, `${join(vault, "gone")} is not a folder.\n`]);
});

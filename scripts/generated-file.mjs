import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";

/** Writes a value as JSON for the source to import, unless the file holds it already. */
export function writeGeneratedJson(url, value) {
  const json = JSON.stringify(value);
  if (existsSync(url) && readFileSync(url, "utf8") === json) return;
  // A watcher or a test may be reading it.
  const draft = new URL(`${url.href}.${process.pid}`);
  writeFileSync(draft, json);
  renameSync(draft, url);
}

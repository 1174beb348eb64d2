import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A new one for each run of the tests, since V8 does not notice that the command was built again. */
export default function makeCacheFolder() {
  const folder = mkdtempSync(join(tmpdir(), "larder-code-"));
  process.env.LARDER_CODE_CACHE = folder;
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
}

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const script = join(__dirname, "..", "scripts", "measure-estimate.mjs");
const vaults = fs.mkdtempSync(join(tmpdir(), "larder vaults "));
afterAll(() => fs.rmSync(vaults, { recursive: true, force: true }));

// The script bundles the core for itself, so no other test notices when that breaks.
test("the script sets a note's estimate beside its stated calories", () => {
  fs.mkdirSync(join(vaults, "Mine", "Recipes"), { recursive: true });
  fs.writeFileSync(
    join(vaults, "Mine", "Recipes", "Syrup.md"),
    "---\ntype: recipe\nservings: 2\ncalories: 400\n---\n## Ingredients\n- 200 g sugar\n## Steps\n1. Melt.\n",
  );
  const run = spawnSync(process.execPath, [script, vaults, "--notes"], { encoding: "utf8" });
  expect(run).toMatchObject({ status: 0, stderr: "" });
  expect(run.stdout).toContain("Recipes/Syrup.md\t400\t387\t3.3%\ttrue\t1\t0\n");
});

// Adds failed checks and Jest's result files up. A run that left no result counts as a failure.
import { existsSync, readFileSync } from "node:fs";

const [checks, ...files] = process.argv.slice(2);
let passed = 0;
let failed = Number(checks);
for (const file of files) {
  const run = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : { success: false };
  passed += run.numPassedTests ?? 0;
  failed += Math.max((run.numFailedTests ?? 0) + (run.numRuntimeErrorTestSuites ?? 0), run.success ? 0 : 1);
}
process.stdout.write(`${passed} passed, ${failed} failed\n`);
process.exitCode = failed > 0 ? 1 : 0;

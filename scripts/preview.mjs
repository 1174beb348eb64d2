// Runs the built plugin on the test host, in a browser.
// Usage: [PORT=4173] npm run preview [-- VAULT]
import { resolve } from "node:path";
import { servePreview } from "../test/preview/server.mjs";

function options(args, { PORT = "0", INIT_CWD, npm_lifecycle_event: script }) {
  if (args.length > 1 || args[0]?.startsWith("-") || !/^\d+$/.test(PORT))
    throw new Error("Usage: [PORT=4173] npm run preview [-- VAULT]");
  // npm runs scripts in the project's root, wherever the person typed the command.
  const typedIn = script === "preview" ? INIT_CWD : undefined;
  return { vault: args[0] ? resolve(typedIn ?? ".", args[0]) : undefined, port: Number(PORT) };
}

try {
  const { url, skipped } = await servePreview(options(process.argv.slice(2), process.env));
  for (const line of skipped) process.stderr.write(`Left out ${line}\n`);
  process.stdout.write(`Larder is running on the test host at ${url}
Changes stay in the page and are gone when it reloads; the vault is never written. Ctrl+C stops.
`);
} catch (error) {
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 2;
}

// Lays a copy of the example vault, installs the plugin in it and runs Larder's main job there.
// Usage: npm start [-- FOLDER]
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const example = join(root, "examples", "vault");
const cli = join(root, "dist", "larder.js");

// Tells a copy that this script laid from a folder that is someone else's.
const MARKER = ".larder-example";
// For these, exit status 1 is a finding, and the example is written to have some.
const REPORTS = ["validate", "links"];

const FIRST_RUN = [
  ["Check the recipes as they were written.", "validate"],
  ["Fill in what the notes already say.", "fix"],
  ["What is left needs a person.", "validate"],
  ["Find the links that lead nowhere.", "links"],
  ["Write the cookbook.", "index"],
];
// The notes may have been edited since, so these only read.
const LATER_RUN = [
  ["Check the recipes as they are now.", "validate"],
  ["Find the links that lead nowhere.", "links"],
];

function say(text) {
  process.stdout.write(`${text}\n`);
}

function chosenFolder(args) {
  if (args.length > 1 || args[0]?.startsWith("-")) throw new Error("Usage: npm start [-- FOLDER]");
  // npm runs scripts in the project's root, wherever the person typed the command.
  const typedIn = process.env.npm_lifecycle_event === "start" ? process.env.INIT_CWD : undefined;
  const folder = args[0] ? resolve(typedIn ?? ".", args[0]) : join(root, "demo-vault");
  if ((folder + sep).startsWith(example + sep)) throw new Error("Name a folder outside examples/vault.");
  return folder;
}

function isFree(folder) {
  return !fs.existsSync(folder) || (fs.statSync(folder).isDirectory() && fs.readdirSync(folder).length === 0);
}

function larder(vault, purpose, command) {
  say(`\n# ${purpose}\n$ larder ${command}`);
  const { status, signal, error } = spawnSync(process.execPath, [cli, command, "--vault", vault], {
    stdio: "inherit",
  });
  if (status === 0 || (status === 1 && REPORTS.includes(command))) return;
  throw new Error(`"larder ${command}" failed: ${error?.message ?? signal ?? `exit status ${status}`}.`);
}

function lay(vault) {
  say(`Laying the example vault in ${vault}.`);
  fs.mkdirSync(vault, { recursive: true });
  // First, so that an incomplete build leaves the folder empty and the next run starts afresh.
  larder(vault, "Install the plugin.", "install");
  fs.writeFileSync(join(vault, ".obsidian", "community-plugins.json"), '["larder"]\n');
  fs.cpSync(example, vault, { recursive: true });
  fs.writeFileSync(join(vault, MARKER), "A copy of Larder's example vault, laid by npm start.\n");
}

function start(vault) {
  if (!fs.existsSync(cli)) throw new Error('Larder is not built. Run "npm start", which builds it first.');
  const fresh = isFree(vault);
  if (fresh) {
    lay(vault);
  } else if (fs.existsSync(join(vault, MARKER))) {
    say(`The example vault is in ${vault} already, and its notes are left as they are.`);
    say("For a fresh copy, delete that folder or name another: npm start -- FOLDER");
    larder(vault, "Update the plugin.", "install");
  } else {
    throw new Error(
      `${vault} exists and is not a copy of the example vault, so nothing was changed.\n` +
        "Name a new or empty folder: npm start -- FOLDER",
    );
  }
  for (const [purpose, command] of fresh ? FIRST_RUN : LATER_RUN) larder(vault, purpose, command);
  say(`
To open it in Obsidian:
  1. In the vault switcher, choose "Open folder as vault" and pick
     ${vault}
  2. When asked, trust the vault and enable its plugins.
  3. Open the note "Start here".

To go on in the terminal, from ${resolve(root)}:
  node dist/larder.js list --vault "${vault}"`);
}

try {
  start(chosenFolder(process.argv.slice(2)));
} catch (error) {
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 2;
}

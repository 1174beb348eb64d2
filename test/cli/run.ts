import { spawn } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";

export const PROJECT = join(__dirname, "../..");
export const PLUGIN = ".obsidian/plugins/larder";

export type Files = Record<string, string | Uint8Array>;

export interface RunOptions {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
  readonly env?: Record<string, string>;
  /** Another copy of the built command. */
  readonly bin?: string;
}

/** Runs the built command without blocking, so that a test can serve HTTP to it meanwhile. */
export async function larder(args: readonly string[], options: RunOptions = {}) {
  const child = spawn(process.execPath, [options.bin ?? join(PROJECT, "dist/larder.js"), ...args], {
    cwd: options.cwd ?? tempVault().root,
    env: { ...process.env, ...options.env },
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (chunk: string) => (output.stdout += chunk));
  child.stderr.setEncoding("utf8").on("data", (chunk: string) => (output.stderr += chunk));
  // A command may exit without reading its input.
  child.stdin.on("error", () => undefined).end(options.input);
  const status = await new Promise<number | null>((resolve, reject) =>
    child.on("close", resolve).on("error", reject),
  );
  return { status, ...output };
}

export class TempVault {
  constructor(readonly root: string) {}

  path(file: string): string {
    return join(this.root, file);
  }

  write(files: Files): void {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), "utf8");
  }

  /** Every file outside `.obsidian`, one character a byte. */
  snapshot(): Record<string, string> {
    const files = fs
      .readdirSync(this.root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.root, join(entry.parentPath, entry.name)).split(sep).join("/"))
      .filter((file) => !file.startsWith(".obsidian/"));
    return Object.fromEntries(files.map((file) => [file, fs.readFileSync(this.path(file), "latin1")]));
  }

  /** Runs from outside the vault, naming it with `--vault`. */
  run(args: readonly string[], options?: RunOptions) {
    return larder([...args, "--vault", this.root], options);
  }

  /** The same with `--json`. It throws unless the output is one JSON value. */
  async json(args: readonly string[], options?: RunOptions) {
    const result = await this.run([...args, "--json"], options);
    if (!result.stdout) throw new Error(`No output, and status ${result.status}: ${result.stderr}`);
    return { ...result, json: JSON.parse(result.stdout) };
  }
}

const made: string[] = [];

afterAll(() => {
  for (const root of made) fs.rmSync(root, { recursive: true, force: true });
});

/** A folder that is removed when the test file ends. Settings become the plugin's `data.json`. */
export function tempVault(files: Files = {}, settings?: object): TempVault {
  const vault = new TempVault(fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "larder-"))));
  made.push(vault.root);
  vault.write({ ...files, ...(settings && { [`${PLUGIN}/data.json`]: JSON.stringify(settings) }) });
  return vault;
}

/** The result of a command that could not run: status 2 and one line with the cause, so no stack trace. */
export function couldNotRun(cause: string) {
  const escaped = cause.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return { status: 2, stdout: "", stderr: expect.stringMatching(new RegExp(`^.*${escaped}.*\n$`)) };
}

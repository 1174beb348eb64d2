import { execFile } from "node:child_process";
import { cancellation, Failure } from "../../import/failure";
import { VIDEO_LIMITS } from "./limits";

export interface Run {
  readonly ok: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** The programs get no key of Larder's, and no proxy setting that would lead them past the gate. */
function environment(): Record<string, string | undefined> {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^LARDER_|_proxy$/i.test(name)));
}

/** Runs one of the person's own programs, without a shell. It settles once the program has ended. */
export function runProgram(
  name: "yt-dlp" | "ffmpeg",
  args: readonly string[],
  { cwd, timeoutMs, signal }: { cwd: string; timeoutMs: number; signal?: AbortSignal },
): Promise<Run> {
  const cancelled = cancellation();
  if (signal?.aborted) return Promise.reject(cancelled);
  return new Promise((resolve, reject) => {
    const options = {
      cwd,
      env: environment(),
      timeout: timeoutMs,
      maxBuffer: VIDEO_LIMITS.outputBytes,
      windowsHide: true,
    };
    const child = execFile(name, args, options, (error, stdout, stderr) => {
      signal?.removeEventListener("abort", stop);
      if (signal?.aborted) reject(cancelled);
      else if (error?.code === "ENOENT" || error?.code === "EACCES")
        reject(
          new Failure(
            "missing_program",
            `Reading this video needs ${name}, which is not installed or not on the PATH.`,
          ),
        );
      else if (error?.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER")
        reject(new Failure("too_large", `${name} printed over ${VIDEO_LIMITS.outputBytes / 1e6} MB.`));
      else if (child.killed)
        reject(new Failure("timed_out", `${name} did not finish within ${timeoutMs / 1000} seconds.`));
      else resolve({ ok: !error, stdout, stderr });
    });
    const stop = (): void => void child.kill();
    signal?.addEventListener("abort", stop);
    child.stdin?.end();
  });
}

import fs from "node:fs";
import { join } from "node:path";
import { excerpt } from "../../base/text";
import type { InputFile } from "../../import/draft";
import { Failure } from "../../import/failure";
import { VIDEO_LIMITS } from "./limits";
import { type Run, runProgram } from "./run-program";
import type { Job } from "./yt-dlp";

interface Clip {
  readonly file: string;
  readonly seconds: number;
  readonly hasSound: boolean;
  readonly hasPicture: boolean;
}

/** A playlist that poses as a video could name other files or addresses, so only plain containers are opened. */
function input(file: string): string[] {
  const formats = "mov,matroska,mpegts,flv,avi,ogg,mp3,aac,wav";
  return ["-protocol_whitelist", "file", "-format_whitelist", formats, "-i", file];
}

async function ffmpeg({ folder, signal }: Job, args: readonly string[]): Promise<Run> {
  const options = { cwd: folder, timeoutMs: VIDEO_LIMITS.ffmpegMs, signal };
  const run = await runProgram("ffmpeg", ["-nostdin", "-hide_banner", "-nostats", ...args], options);
  if (run.ok) return run;
  const said = run.stderr.trim().split("\n").at(-1) ?? "";
  throw new Failure(
    "unreadable",
    `ffmpeg cannot read this video. It says: ${excerpt(said.replace(folder, ""), 200)}`,
  );
}

/** Fails where ffmpeg is missing, which is better known before a download than after it. */
export async function requireFfmpeg(job: Job): Promise<void> {
  await ffmpeg(job, ["-version"]);
}

/** It runs through the file, since one that was streamed does not state its length. */
export async function probe(job: Job, file: string): Promise<Clip> {
  const { stdout, stderr } = await ffmpeg(job, [
    ...input(file),
    ..."-c copy -progress pipe:1 -f null -".split(" "),
  ]);
  const microseconds = [...stdout.matchAll(/^out_time_us=(\d+)/gm)].at(-1)?.[1] ?? 0;
  return {
    file,
    seconds: Number(microseconds) / 1e6,
    hasSound: /^ *Stream #.*: Audio:/m.test(stderr),
    hasPicture: /^ *Stream #.*: Video:/m.test(stderr),
  };
}

/** In mono, and small enough for a transcription endpoint's 25 MB. */
export async function soundOf(job: Job, { file }: Clip): Promise<InputFile> {
  const name = "speech.m4a";
  await ffmpeg(job, [
    ...input(file),
    ..."-vn -map_metadata -1 -ac 1 -ar 16000 -c:a aac -b:a 48k".split(" "),
    name,
  ]);
  return { name, bytes: fs.readFileSync(join(job.folder, name)) };
}

/** Spread evenly over the video. */
export async function framesOf(job: Job, { file, seconds }: Clip): Promise<InputFile[]> {
  const frames: InputFile[] = [];
  const scale = "scale='min(1280,iw)':'min(1280,ih)':force_original_aspect_ratio=decrease";
  for (let i = 0; i < VIDEO_LIMITS.frames; i++) {
    const [name, at] = [`frame-${i + 1}.jpg`, (seconds * (i + 0.5)) / VIDEO_LIMITS.frames];
    await ffmpeg(job, [
      "-ss",
      at.toFixed(2),
      ...input(file),
      "-frames:v",
      "1",
      "-vf",
      scale,
      "-q:v",
      "3",
      name,
    ]);
    const path = join(job.folder, name);
    if (fs.existsSync(path)) frames.push({ name, bytes: fs.readFileSync(path) });
  }
  return frames;
}

import type { Skipped, Task } from "../base/task";

const CODES = { red: 31, green: 32, yellow: 33, cyan: 36, bold: 1, dim: 2 };

/** A note's text must not reach the terminal as control sequences. */
export function safe(text: string): string {
  return text.replace(/\p{Cc}/gu, (mark) => (/\s/.test(mark) ? " " : "\ufffd"));
}

export function paint(style: keyof typeof CODES, text: string): string {
  const coloured = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return coloured ? `\x1b[${CODES[style]}m${safe(text)}\x1b[0m` : safe(text);
}

export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

export function complain(message: string): void {
  process.stderr.write(`larder: ${safe(message)}\n`);
}

export function skippedLines(skipped: readonly Skipped[]): string[] {
  return skipped.map(
    ({ path, reason }) => `${paint("bold", path)}: ${paint("yellow", "skipped")}: ${safe(reason)}`,
  );
}

/** Shows progress on a terminal, once work has gone on for a moment. */
export function progress(label: string): Task {
  const from = Date.now() + 300;
  return {
    onProgress(done, total) {
      if (!process.stderr.isTTY || Date.now() < from) return;
      process.stderr.write(
        `\r\x1b[K${done < total ? `${label} ${done}${total < Infinity ? ` of ${total}` : ""}` : ""}`,
      );
    },
  };
}

/** Runs work that writes, so that Ctrl+C stops it between two notes and it can still report. */
export async function interruptible<T>(
  label: string,
  work: (task: Task & { signal: AbortSignal }) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  process.once("SIGINT", stop);
  try {
    return await work({ ...progress(label), signal: controller.signal });
  } finally {
    process.off("SIGINT", stop);
  }
}

/** Rows as columns; those named in `right` hold numbers. */
export function table(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const cells = rows.map((row) => row.map(safe));
  const widths = (cells[0] ?? []).map((_, i) =>
    cells.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0),
  );
  return cells.map((row, r) => {
    const padded = row.map((cell, i) =>
      right.includes(i) ? cell.padStart(widths[i] ?? 0) : cell.padEnd(widths[i] ?? 0),
    );
    const line = padded.join("  ").trimEnd();
    return r === 0 ? paint("bold", line) : line;
  });
}

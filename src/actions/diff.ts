import { structuredPatch } from "diff";

interface DiffLine {
  /** `@` starts a hunk. */
  readonly mark: " " | "+" | "-" | "@";
  readonly text: string;
}

/** A change as the lines of a unified diff. */
export function diffLines(before: string, after: string): DiffLine[] {
  const lf = (text: string): string => text.replace(/\r\n?/g, "\n");
  return structuredPatch("", "", lf(before), lf(after), "", "", { context: 2 }).hunks.flatMap(
    (hunk): DiffLine[] => [
      { mark: "@", text: `@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@` },
      ...hunk.lines.flatMap((line): DiffLine[] => {
        const mark = line.charAt(0);
        return mark === " " || mark === "+" || mark === "-" ? [{ mark, text: line.slice(1) }] : [];
      }),
    ],
  );
}

import type { DraftLine } from "../../../src/import/draft";

/** Lines as "group > text", so that a test shows both at a glance. */
export function shown(lines: readonly DraftLine[] = []) {
  return lines.map(({ text, group }) => (group ? `${group} > ${text}` : text));
}

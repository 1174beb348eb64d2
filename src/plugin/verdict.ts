import { setIcon } from "obsidian";
import { counted } from "../base/text";
import type { Report } from "../rules/rule";

type Level = "error" | "warning" | "ok";

// Each level has its own shape, so that colour is never the only sign.
const ICONS: Readonly<Record<Level, string>> = {
  error: "x-circle",
  warning: "alert-triangle",
  ok: "check-circle-2",
};
const NAMES: Readonly<Record<Level, string>> = { error: "Error", warning: "Warning", ok: "Valid" };

export function levelOf({ ok, problems }: Report): Level {
  return !ok ? "error" : problems.length > 0 ? "warning" : "ok";
}

/** "2 errors, 1 warning" */
export function tally({ problems }: Report): string {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const parts = [
    [errors, "error"],
    [problems.length - errors, "warning"],
  ] as const;
  return (
    parts.flatMap(([count, name]) => (count > 0 ? counted(count, name) : [])).join(", ") || "No problems"
  );
}

export function levelIcon(parent: HTMLElement, level: Level): HTMLElement {
  const el = parent.createSpan({
    cls: `larder-level is-${level}`,
    attr: { role: "img", "aria-label": NAMES[level] },
  });
  setIcon(el, ICONS[level]);
  return el;
}

export function drawProblem(parent: HTMLElement, level: Level, text: string): void {
  const line = parent.createDiv("larder-form-problem");
  levelIcon(line, level);
  line.createSpan({ text });
}

export function drawWarnings(parent: HTMLElement, warnings: readonly string[]): void {
  for (const text of warnings) drawProblem(parent, "warning", text);
}

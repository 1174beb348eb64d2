import { isFixOptional } from "../../actions/whats-left";
import { noteName } from "../../base/paths";
import type { Verdict } from "../active-note";
import type { Larder } from "../larder";
import { fixRecipe, WHAT_MAKES_A_RECIPE } from "../note-actions";
import { button, emptyState, hint } from "../ui/controls";
import { levelIcon, levelOf, tally } from "../verdict";

/** The open recipe's name and verdict, or why there is none. */
export function drawHead(el: HTMLElement, larder: Larder, verdict: Verdict | null): void {
  if (!verdict)
    return void emptyState(el, "file", "No note is open", "Open a recipe to see what Larder makes of it.");
  const { path, report, stale } = verdict;
  if (!report) return void emptyState(el, "file-question", "Not a recipe", WHAT_MAKES_A_RECIPE);
  el.createDiv({ cls: "larder-title", text: noteName(path) });
  const line = el.createDiv("larder-verdict");
  levelIcon(line, levelOf(report));
  line.createSpan({ text: tally(report) });
  const fix = (): void => larder.whenReady(() => fixRecipe(larder, path));
  if (report.fixable && isFixOptional(report, larder.settings)) button(line, "Tidy properties", fix);
  else if (report.fixable) button(line, "Fix properties", fix, { cls: "mod-cta" });
  if (!stale) return;
  hint(el, "The note has changed since this check.");
  button(el, "Check again", () => larder.whenReady(() => larder.active.checkNow()));
}

import type { Larder } from "./larder";
import { showPanel } from "./panel/show";
import { levelIcon, levelOf, tally } from "./verdict";

/** The open recipe's verdict, quietly. Phones have no status bar, so it is never the only place. */
export function addStatusBar(larder: Larder): void {
  const el = larder.plugin.addStatusBarItem();
  el.addClass("mod-clickable", "larder-status");
  larder.plugin.registerDomEvent(el, "click", () => showPanel(larder, "note"));
  const draw = (): void => {
    const { report, stale } = larder.active.verdict ?? {};
    el.empty();
    el.toggle(Boolean(report) && !stale);
    if (!report) return;
    levelIcon(el, levelOf(report));
    el.createSpan({ text: `Recipe: ${tally(report).toLowerCase()}` });
  };
  draw();
  larder.plugin.register(larder.active.onChange(draw));
}

import { setIcon } from "obsidian";
import { clockText, secondsLeft } from "../kitchen/cook/timers";
import type { Larder } from "./larder";
import { showPanel } from "./panel/show";
import { levelIcon, levelOf, tally } from "./verdict";

/** The timer that ends first. A click leads to all of them, in the panel. */
function addNextTimer(larder: Larder): void {
  const el = larder.plugin.addStatusBarItem();
  el.addClass("mod-clickable", "larder-status");
  setIcon(el.createSpan("status-bar-item-icon"), "timer");
  const label = el.createSpan();
  larder.plugin.registerDomEvent(el, "click", () => showPanel(larder));
  const draw = (): void => {
    const [next, ...others] = larder.stove.timers.all.sort((a, b) => a.endsAt - b.endsAt);
    el.toggle(next !== undefined);
    if (!next) return;
    const left = secondsLeft(next, Date.now());
    const more = others.length > 0 ? ` (+${others.length})` : "";
    label.setText(`${next.recipe}: ${left > 0 ? clockText(left) : "done"}${more}`);
  };
  draw();
  larder.plugin.register(larder.stove.timers.onTick(draw));
}

/** The open recipe's verdict, quietly, and the timers. Phones have no status bar, so it is never the only place. */
export function addStatusBar(larder: Larder): void {
  addNextTimer(larder);
  const el = larder.plugin.addStatusBarItem();
  el.addClass("mod-clickable", "larder-status");
  larder.plugin.registerDomEvent(el, "click", () => showPanel(larder, "note"));
  const draw = (): void => {
    const { report, stale } = larder.active.verdict ?? {};
    const text = report ? `Recipe: ${tally(report).toLowerCase()}` : "";
    el.toggle(Boolean(report) && !stale);
    if (text === el.textContent) return;
    el.empty();
    if (!report) return;
    levelIcon(el, levelOf(report));
    el.createSpan({ text });
  };
  draw();
  larder.plugin.register(larder.active.onChange(draw));
}

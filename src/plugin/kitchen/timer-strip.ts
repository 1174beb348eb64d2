import { clockText, secondsLeft, type Timer } from "../../kitchen/timers";
import { iconButton } from "../ui/controls";
import type { Timers } from "./timers";

/** Shows the timers in an element, until the returned function is called. A tick changes only their text. */
export function timerStrip(el: HTMLElement, timers: Timers): () => void {
  const clocks = new Map<Timer, HTMLElement>();
  const add = (timer: Timer): HTMLElement => {
    const chip = el.createDiv("larder-timer");
    const clock = chip.createEl("strong", { attr: { role: "timer" } });
    chip.createSpan({ cls: "larder-hint", text: timer.label });
    iconButton(chip, "x", `Stop the timer for ${timer.label}`, () => timers.stop(timer));
    clocks.set(timer, clock);
    return clock;
  };
  const update = (): void => {
    for (const [timer, clock] of clocks)
      if (!timers.all.includes(timer) && clocks.delete(timer)) clock.parentElement?.detach();
    for (const timer of timers.all) {
      const clock = clocks.get(timer) ?? add(timer);
      const left = secondsLeft(timer, Date.now());
      clock.setText(left > 0 ? clockText(left) : "Done");
      clock.parentElement?.toggleClass("is-done", left <= 0);
    }
  };
  update();
  return timers.onTick(update);
}

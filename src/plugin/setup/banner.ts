import type { Larder } from "../larder";
import { button } from "../ui/controls";
import { awaitsSetup, offerSetup } from "./dialog";

/** Offers the set-up in a panel that was opened without it, until the returned function is called. */
export function setupBanner(el: HTMLElement, larder: Larder): () => void {
  const draw = (): void => {
    if (!awaitsSetup(larder)) return el.empty();
    if (el.hasChildNodes()) return;
    el.createSpan({ text: "Larder is not set up yet." });
    button(el, "Set up…", () => offerSetup(larder), { cls: "mod-cta" });
  };
  draw();
  return larder.onChange(draw);
}

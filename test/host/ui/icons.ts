import type * as Obsidian from "obsidian";

/** An empty `<svg>` that carries the icon's name. */
export const setIcon: typeof Obsidian.setIcon = (parent, icon) => {
  parent.empty();
  parent.createSvg("svg", {
    cls: ["svg-icon", `lucide-${icon.replace(/^lucide-/, "")}`],
    attr: { viewBox: "0 0 24 24", width: 24, height: 24 },
  });
};

export const setTooltip: typeof Obsidian.setTooltip = (el, tooltip, options) => {
  el.setAttrs({ "aria-label": tooltip, "data-tooltip-position": options?.placement ?? null });
};

export function iconButton(parent: HTMLElement, cls: string, icon: string, title: string): HTMLElement {
  const el = parent.createDiv(`clickable-icon ${cls}`);
  setIcon(el, icon);
  setTooltip(el, title);
  return el;
}

import { createElement, icons, type IconNode } from "lucide";
import type * as Obsidian from "obsidian";

// Lucide as Obsidian 1.7 ships it, with the older names as aliases.
const artwork = new Map<string, IconNode>(Object.entries(icons));

/** Obsidian draws nothing for a name that it does not know; the host throws. */
export const setIcon: typeof Obsidian.setIcon = (parent, icon) => {
  const name = icon.replace(/^lucide-/, "");
  const node = artwork.get(name.replace(/(?:^|-)(\w)/g, (_, first: string) => first.toUpperCase()));
  if (!node) throw new Error(`Obsidian 1.7 has no icon "${icon}".`);
  const svg = createElement(node);
  svg.addClass("svg-icon", `lucide-${name}`);
  parent.replaceChildren(svg);
};

export const setTooltip: typeof Obsidian.setTooltip = (el, tooltip, options) => {
  el.setAttrs({ "aria-label": tooltip, "data-tooltip-position": options?.placement ?? null });
};

export function iconButton(parent: HTMLElement, cls: string, icon: string, title: string): HTMLElement {
  const el = parent.createEl("button", { cls: `clickable-icon ${cls}`, title });
  setIcon(el, icon);
  setTooltip(el, title);
  return el;
}

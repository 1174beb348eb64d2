export type Anchor = Pick<DOMRect, "left" | "top" | "bottom">;

/** Puts a popover below its anchor, or above it where there is no room, and keeps it on the screen. */
export function placeBelow(el: HTMLElement, { left, top, bottom }: Anchor): void {
  el.setCssProps({ left: "0", top: "0" });
  const { offsetWidth: width, offsetHeight: height } = el;
  el.setCssProps({
    left: `${Math.max(0, Math.min(left, window.innerWidth - width))}px`,
    top: `${bottom + height <= window.innerHeight ? bottom : Math.max(0, top - height)}px`,
  });
}

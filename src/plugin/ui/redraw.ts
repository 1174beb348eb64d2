/** The control with a `data-key`. */
export function controlIn(el: HTMLElement, key: string | null | undefined): HTMLElement | undefined {
  return el.findAll("[data-key]").find((each) => each.getAttr("data-key") === key);
}

/** Draws an element afresh. The control with the focus is found again by its `data-key`, and the scroll stays. */
export function redraw(el: HTMLElement, draw: () => void): void {
  const focused = el.doc.activeElement;
  const hadFocus = el.contains(focused);
  const key = hadFocus ? focused?.getAttr("data-key") : null;
  const scroller = el.closest(".larder-scroll") ?? el;
  // Asking makes the browser lay the page out, and an empty element takes nothing away that could move the scroll.
  const scrollTop = el.hasChildNodes() ? scroller.scrollTop : 0;
  el.empty();
  draw();
  if (scrollTop !== 0) scroller.scrollTop = scrollTop;
  if (!hadFocus) return;
  // When the control is gone, the keyboard at least stays in this part of the screen.
  el.tabIndex = -1;
  (controlIn(el, key) ?? el).focus({ preventScroll: true });
}

/** For a dialog that opens. What it returns gives the focus back, where the page behind was drawn afresh meanwhile. */
export function keepFocus(doc: Document): () => void {
  const focused = doc.activeElement;
  const around: HTMLElement[] = [];
  for (let el = focused?.parentElement; el; el = el.parentElement) around.push(el);
  return () => {
    const within = around.find(({ isConnected }) => isConnected);
    if (!focused || focused.isConnected || !within || doc.activeElement !== doc.body) return;
    controlIn(within, focused.getAttr("data-key"))?.focus({ preventScroll: true });
  };
}

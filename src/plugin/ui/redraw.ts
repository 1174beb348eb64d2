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
  (el.findAll("[data-key]").find((each) => each.getAttr("data-key") === key) ?? el).focus({
    preventScroll: true,
  });
}

// Finding things on the page by what a person reads there.

const CONTROL = ".checkbox-container, input, select, textarea, button, .clickable-icon";
const CLICKABLE = "button, a, summary, label, [role], [tabindex], [aria-label], .suggestion-item, .menu-item";

/** An open dialog covers everything but the menus and suggestions above it. */
function reachable(selector: string, within?: HTMLElement): HTMLElement[] {
  const top = document.body.findAll(".modal-container").at(-1);
  const roots = within
    ? [within]
    : top
      ? [...document.body.findAll(".menu, .suggestion-container"), top]
      : [document.body];
  return roots.flatMap((root) => root.findAll(selector)).filter((el) => el.isShown());
}

const labelsOf = (el: HTMLElement) => [
  el.getText().trim(),
  el.getAttr("aria-label"),
  el.getAttr("placeholder"),
];

function labelled(label: string | RegExp, candidates: HTMLElement[]): HTMLElement {
  const fits = (text: string | null) =>
    text && (typeof label === "string" ? text === label : label.test(text));
  const found = candidates.filter((el) => labelsOf(el).some(fits));
  const innermost = found.find((el) => !found.some((other) => other !== el && el.contains(other)));
  if (innermost) return innermost;
  const seen = candidates.flatMap(labelsOf).filter(Boolean);
  throw new Error(`Nothing is labelled ${String(label)}. On the screen: ${seen.join(" | ")}`);
}

/** The first button, link, tab, suggestion or menu item with this text or `aria-label`. */
export const clickable = (label: string | RegExp, within?: HTMLElement) =>
  labelled(label, reachable(CLICKABLE, within));

/** The first control with this setting name, `<label>`, `aria-label` or placeholder. */
export function control(label: string | RegExp, within?: HTMLElement): HTMLElement {
  const names = ".setting-item:not(.setting-item-heading) .setting-item-name, label, input, select, textarea";
  const el = labelled(label, reachable(names, within));
  if (el.matches(CONTROL)) return el;
  const found =
    el instanceof HTMLLabelElement
      ? el.control
      : el.closest(".setting-item")?.querySelector<HTMLElement>(CONTROL);
  if (!found) throw new Error(`${String(label)} has no control.`);
  return found;
}

export function click(el: HTMLElement): void {
  if (el.dispatchEvent(new MouseEvent("mousedown", { bubbles: true, cancelable: true }))) el.focus();
  el.dispatchEvent(new MouseEvent("mouseup", { bubbles: true }));
  el.click();
}

/** Sets a toggle or a checkbox, picks an option by value or text, or replaces a field's text. */
export function fill(el: HTMLElement, value: string | boolean): void {
  if (typeof value === "boolean") {
    if (el.matches(".is-enabled, :checked") !== value) click(el);
    return;
  }
  el.focus();
  if (el instanceof HTMLSelectElement) {
    const option = [...el.options].find((each) => each.value === value || each.text === value);
    if (!option) throw new Error(`There is no option "${value}".`);
    el.value = option.value;
  } else Object.assign(el, { value });
  el.trigger("input");
  el.trigger("change");
}

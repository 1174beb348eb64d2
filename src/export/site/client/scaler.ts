import type { ScalerData, Variants } from "./data";
import { element } from "./dom";

/** Positions in the page's lists of batches and of unit systems. */
interface Choice {
  readonly batch: number;
  readonly units: number;
}

function jsonIn<T>(selector: string): T {
  return JSON.parse(element(selector).textContent) as T;
}

function variantOf(line: string, at: number, { lines, middles }: Variants, { batch, units }: Choice): string {
  const cuts = lines[at] ?? [];
  const cut = cuts[units] || cuts[0];
  if (!cut) return line;
  const [head, tail, position] = cut;
  const marked = middles[position] ?? "";
  const middle = marked.split(marked.charAt(0))[batch + 1] ?? "";
  return line.slice(0, head) + middle + line.slice(line.length - tail);
}

function showLines(written: readonly string[], data: ScalerData, choice: Choice): void {
  document.querySelectorAll(".ticks span").forEach((span, at) => {
    span.textContent = variantOf(written[at] ?? "", at, data, choice);
  });
  for (const notScaled of document.querySelectorAll<HTMLElement>(".ticks mark"))
    notScaled.hidden = choice.batch === data.own;
}

/** Keeps the servings, the yield and the remark on scaling true to the chosen batch. */
function followBatch(form: HTMLFormElement, batches: HTMLSelectElement, { own, times }: ScalerData): void {
  const serves = document.querySelector("#serves");
  const makes = document.querySelector("#makes");
  const ownYield = makes?.textContent ?? "";
  form.addEventListener("change", () => {
    const { selectedIndex, value, options } = batches;
    const isScaled = selectedIndex !== own;
    if (serves) serves.textContent = value;
    if (makes) makes.textContent = isScaled ? `${times?.[selectedIndex] ?? ""}${ownYield}` : ownYield;
    element("#scaled").textContent = isScaled
      ? `Scaled from ${options[own]?.text} to ${value}. The method stays as written.`
      : "";
  });
}

/** Makes the − and + buttons step through the batches. */
function addStepping(form: HTMLFormElement, batches: HTMLSelectElement): void {
  for (const button of form.querySelectorAll("button"))
    button.onclick = () => {
      const next = batches.selectedIndex + Number(button.value);
      if (batches.options[next]) batches.selectedIndex = next;
      form.dispatchEvent(new Event("change"));
    };
}

export function startScaler(form: HTMLFormElement): void {
  const data = jsonIn<ScalerData>("#variants");
  // The JSON-LD has the lines exactly as written, where the markup may have dropped a character.
  const written = jsonIn<{ recipeIngredient: string[] }>('[type="application/ld+json"]').recipeIngredient;
  // A recipe may offer only batches, or only units.
  const batches = form.querySelector("select");
  form.addEventListener("change", () =>
    showLines(written, data, {
      batch: batches?.selectedIndex ?? data.own,
      units: Number(new FormData(form).get("units")),
    }),
  );
  if (batches) {
    followBatch(form, batches, data);
    addStepping(form, batches);
  }
  form.hidden = false;
}

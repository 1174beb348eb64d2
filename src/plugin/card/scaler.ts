import type { Scaling, UnitSystem } from "../../kitchen/scale";
import type { Region } from "../../measure/convert";
import { formatAmount } from "../../measure/format";
import { dropdown, iconButton } from "../ui/controls";

const FACTORS = [0.25, 0.5, 1, 1.5, 2, 3, 4];
const UNITS = [
  ["", "As written"],
  ["metric", "Metric"],
  ["us", "US"],
] as const;

/** How one view of a recipe is scaled. It is never stored. */
export class Scaler {
  factor = 1;
  units: UnitSystem | null = null;

  constructor(private readonly changed: () => void) {}

  get isPlain(): boolean {
    return this.factor === 1 && this.units === null;
  }

  scaling(region: Region): Scaling {
    return { factor: this.factor, units: this.units, region };
  }

  /** `servings` are those of the recipe as written. */
  draw(parent: HTMLElement, servings: number | null): void {
    const el = parent.createDiv("larder-scaler");
    if (servings) this.drawServings(el.createDiv("larder-stepper"), servings);
    const factors = [...new Set([...FACTORS, this.factor])].sort((a, b) => a - b);
    const options = factors.map((factor) => [String(factor), `× ${formatAmount(factor, null)}`] as const);
    dropdown(el, options, String(this.factor), (factor) => this.set(Number(factor))).setAttrs({
      "aria-label": "Scale by",
      "data-key": "factor",
    });
    dropdown(el, UNITS, this.units ?? "", (units) => {
      this.units = units === "metric" || units === "us" ? units : null;
      this.changed();
    }).setAttrs({ "aria-label": "Units", "data-key": "units" });
  }

  private drawServings(el: HTMLElement, written: number): void {
    const now = Number((written * this.factor).toFixed(2));
    const serve = (wanted: number): void =>
      this.set(wanted > 0 && wanted <= 9999 ? wanted / written : this.factor);
    iconButton(el, "minus", "Fewer servings", () => serve(Math.ceil(now) - 1));
    const input = el.createEl("input", {
      type: "text",
      value: String(now),
      attr: { "aria-label": "Servings to make", inputmode: "decimal", "data-key": "servings" },
    });
    // Later, since a redraw within the field's own blur would lose the focus that is moving on.
    input.addEventListener("change", () =>
      window.setTimeout(() => serve(Number(input.value.replace(",", ".")))),
    );
    iconButton(el, "plus", "More servings", () => serve(Math.floor(now) + 1));
  }

  private set(factor: number): void {
    this.factor = factor;
    this.changed();
  }
}

import type { Scaling, UnitSystem } from "../../kitchen/scale";
import { formatAmount } from "../../measure/format";
import type { Region } from "../../measure/units";
import { dropdown, iconButton } from "../ui/controls";
import { canServe, typedServings } from "../ui/servings";

const FACTORS = [0.25, 0.5, 1, 1.5, 2, 3, 4];
const UNITS = [
  ["", "As written"],
  ["metric", "Metric"],
  ["us", "US"],
] as const;

/**
 * How one view of a recipe is scaled. It is never stored.
 * Its controls follow each other in place: a redraw would swallow the click that leaves the field of servings.
 */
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

  /** How many a recipe for `written` now serves. */
  servings(written: number): number {
    return Number((written * this.factor).toFixed(2));
  }

  /** `servings` are those of the recipe as written. */
  draw(parent: HTMLElement, servings: number | null): void {
    const el = parent.createDiv("larder-scaler");
    const set = (factor: number): void => {
      this.factor = factor;
      this.listFactors(factors);
      this.changed();
    };
    const showServings = servings ? this.drawServings(el.createDiv("larder-stepper"), servings, set) : null;
    const factors = dropdown(el, [], "", (factor) => {
      set(Number(factor));
      showServings?.();
    });
    factors.setAttrs({ "aria-label": "Scale by", "data-key": "factor" });
    this.listFactors(factors);
    dropdown(el, UNITS, this.units ?? "", (units) => {
      this.units = units === "metric" || units === "us" ? units : null;
      this.changed();
    }).setAttrs({ "aria-label": "Units", "data-key": "units" });
  }

  private listFactors(select: HTMLSelectElement): void {
    select.empty();
    for (const value of [...new Set([...FACTORS, this.factor])].sort((a, b) => a - b))
      select.createEl("option", { text: `× ${formatAmount(value, null)}`, attr: { value } });
    select.value = String(this.factor);
  }

  /** Returns what brings the field up to date. */
  private drawServings(el: HTMLElement, written: number, set: (factor: number) => void): () => void {
    const serve = (wanted: number): void => void (canServe(wanted) && set(wanted / written));
    const show = (): void => void (input.value = String(this.servings(written)));
    iconButton(el, "minus", "Fewer servings", () => {
      serve(Math.ceil(this.servings(written)) - 1);
      show();
    });
    const input = el.createEl("input", {
      type: "text",
      attr: { "aria-label": "Servings to make", inputmode: "decimal", "data-key": "servings" },
    });
    input.addEventListener("input", () => serve(typedServings(input.value) ?? 0));
    input.addEventListener("change", show);
    iconButton(el, "plus", "More servings", () => {
      serve(Math.floor(this.servings(written)) + 1);
      show();
    });
    show();
    return show;
  }
}

import type { Result } from "../../base/result";
import { scalingOf } from "../../kitchen/cook/protocol";
import { canScaleTo, factorToUseAll } from "../../kitchen/scaling/to-amount";
import { nameKey } from "../../language/inflection";
import { formatFactor, formatQuantity } from "../../measure/format";
import { baseAmounts } from "../../measure/ingredient/amounts";
import { type Ingredient, parseIngredient } from "../../measure/ingredient/ingredient";
import { Dialog } from "../dialogs/dialog";
import { button, dropdown, hint, labelled, onEnter } from "../ui/controls";
import type { Reading } from "./reading";

/** The foods that a recipe can be scaled to, each with all its lines. A protocol's weight of meat comes first. */
export function haveChoices({ recipe, note }: Reading): Ingredient[][] {
  const foods = new Map<string, Ingredient[]>();
  const { grams } = scalingOf(note);
  const meat = grams ? [parseIngredient(`${grams} g meat`)] : [];
  for (const line of [...meat, ...recipe.ingredients].filter(canScaleTo))
    foods.set(nameKey(line.name), [...(foods.get(nameKey(line.name)) ?? []), line]);
  return [...foods.values()];
}

const amountOf = ({ amount, amountMax, unit, word }: Ingredient): string =>
  formatQuantity({ amount: amount ?? 0, max: amountMax, unit, word });

/** Scales a recipe to what the cook has of one ingredient. */
export class HaveDialog extends Dialog {
  constructor(private readonly reading: Reading) {
    super(reading.larder, "Scale to what you have");
  }

  protected start(): void {
    const { reading, larder } = this;
    const { body, buttons } = this.page();
    const foods = haveChoices(reading);
    // What there is most of is likeliest to run short.
    const weights = foods.map(([line]) => (line ? (baseAmounts(line, "us")[0]?.amount ?? 0) : 0));
    const first = scalingOf(reading.note).grams ? 0 : weights.indexOf(Math.max(...weights));
    const names = foods.map(
      (lines, i) => [String(i), `${lines[0]?.name ?? ""} (${lines.map(amountOf).join(" + ")})`] as const,
    );
    body.addClass("larder-page");
    const select = dropdown(labelled(body, "Ingredient"), names, String(first), () => preview());
    const input = labelled(body, "I have").createEl("input", { type: "text", placeholder: "350 g" });
    const outcome = hint(body, "");
    outcome.setAttr("role", "status");
    const factor = (): Result<number> =>
      factorToUseAll(foods[Number(select.value)] ?? [], input.value, reading.scaling);
    const preview = (): void => {
      const result = factor();
      const { servings } = reading.recipe;
      const serves = (times: number): string =>
        servings ? `, for ${Number((servings * times).toFixed(1))} servings` : "";
      outcome.setText(
        result.ok
          ? `That is ${formatFactor(result.value)} times the recipe${serves(result.value)}.`
          : result.reason,
      );
    };
    const apply = (): void => {
      const result = factor();
      if (!result.ok) return preview();
      larder.stove.update(reading.path, { factor: result.value });
      this.close();
    };
    input.addEventListener("input", preview);
    onEnter(input, apply);
    button(buttons, "Scale", apply, { cls: "mod-cta" });
    button(buttons, "Cancel", () => this.close());
    preview();
    input.focus();
  }
}

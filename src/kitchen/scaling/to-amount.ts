import { fail, ok, type Result } from "../../base/result";
import { excerpt, listed } from "../../base/text";
import { weighingOf } from "../../food/figures";
import { identify } from "../../food/identify";
import { cuesFor } from "../../language/cues";
import { baseAmounts, isUnreadable } from "../../measure/ingredient/amounts";
import { type Ingredient, parseIngredient } from "../../measure/ingredient/ingredient";
import { inPieces, toBase } from "../../measure/quantity";
import { listedIn, namedIn } from "../steps/named";
import { bulkOfLine } from "./line";
import type { Scaling } from "./scaling";

/** Whether a recipe can be scaled to an amount of this line. */
export function canScaleTo(line: Ingredient): boolean {
  return Boolean(line.amount) && line.growth === "batch" && !isUnreadable(line);
}

/** The factor that uses up what the cook has, by a text that names the food: "350 g flour". */
export function factorToHave(lines: readonly Ingredient[], typed: string, scaling: Scaling): Result<number> {
  const { name, quantity } = parseIngredient(typed);
  const context = lines.map(({ text }) => text).join("\n");
  const [named] = namedIn(name, listedIn(lines, context), cuesFor(context));
  const fitting = (named?.lines ?? []).flatMap((at) => lines[at] ?? []).filter(canScaleTo);
  if (fitting.length === 0) return fail(`No ingredient with an amount is called ${excerpt(name)}.`);
  if (new Set(fitting.map((line) => identify(line)?.food ?? line.name)).size > 1)
    return fail(`${excerpt(name)} may be ${listed(fitting.map((line) => excerpt(line.name)))}.`);
  return factorToUseAll(fitting, quantity, scaling);
}

/** For a food on several lines, such as the flour of a dough and of its starter: what the cook has must do for all. */
export function factorToUseAll(
  lines: readonly Ingredient[],
  typed: string,
  scaling: Scaling,
): Result<number> {
  let perBatch = 0;
  for (const line of lines) {
    const factor = factorToUse(line, typed, scaling);
    if (!factor.ok) return factor;
    perBatch += 1 / factor.value;
  }
  return ok(1 / perBatch);
}

/** Grams, where a line gives them or its food's cup or piece has a weight. */
function gramsOf(line: Ingredient, food: Ingredient, scaling: Scaling): number | null {
  const bases = baseAmounts(line, scaling.region);
  const mass = bases.find(({ dimension }) => dimension === "mass");
  if (mass) return mass.amount;
  const { gramsPerPiece, gramsPerUnit } = weighingOf(identify(food)?.food.grams ?? {});
  const perCount = line.unit === null ? gramsPerPiece : gramsPerUnit[line.unit];
  const each = bases[0] ? bulkOfLine(food, scaling).gramsPerMl : perCount;
  return each ? each * (bases[0]?.amount ?? line.amount ?? 0) : null;
}

/** The factor that uses up what the cook has of a line: "350 g". A bare number is in the line's own unit. */
export function factorToUse(line: Ingredient, typed: string, scaling: Scaling): Result<number> {
  const have = parseIngredient(`${typed.trim()} x`);
  if (!line.amount || !canScaleTo(line)) return fail(`${excerpt(line.text)} has no amount to scale by.`);
  if (!have.amount || have.amountMax !== null) return fail("Type one amount, such as 350 g.");
  const [own, other] = [line, have].map(({ amount, unit }) =>
    inPieces({ amount: amount ?? 0, max: null, unit }),
  );
  const base = toBase({ amount: have.amount, unit: have.unit }, scaling.region);
  const alike = baseAmounts(line, scaling.region).find(({ dimension }) => dimension === base?.dimension);
  if (base && alike) return ok((baseAmounts(have, scaling.region)[0] ?? base).amount / alike.amount);
  if (own && other && own.unit === other.unit) return ok(other.amount / own.amount);
  if (have.unit === null) return ok(have.amount / line.amount);
  const [wanted, listed] = [gramsOf(have, line, scaling), gramsOf(line, line, scaling)];
  return wanted && listed
    ? ok(wanted / listed)
    : fail(
        `Larder cannot compare ${excerpt(typed.trim())} with ${excerpt(line.text)}. Use the recipe's own unit.`,
      );
}

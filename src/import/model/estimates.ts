import { kindOf } from "../../measure/units";
import type { Draft } from "../draft";
import { type NumberInText, numbersIn } from "./numbers";
import { foodKeyWords, SourceText } from "./source-text";

export const MARK = " *(estimated)*";

export function isEstimated(line: string): boolean {
  return line.endsWith(MARK);
}

export function withoutMark(text: string): string {
  return text.replace(/ ?[*_]{0,2}\(estimated\)[*_]{0,2}/gi, "");
}

/** "An onion" is an amount, and "a splash" leaves it open. */
function isAmount({ kind, weak, piece }: NumberInText): boolean {
  const isByEye = kindOf(piece) === "byEye" || kindOf(piece) === "trace";
  return kind === "measure" || (kind === "count" && !(weak && isByEye));
}

/** Takes the model's estimates, and marks them, only for foods that have no amount in their line or in the source. */
export function withEstimates(draft: Draft, estimates: readonly string[], text: string): Draft {
  const { given } = new SourceText(text, draft.ingredients);
  const ingredients = draft.ingredients.map((line, at) => {
    const estimate = estimates[at] ?? "";
    const isOpen = ![...numbersIn(line.text), ...given.filter(({ owners }) => owners.includes(at))].some(
      isAmount,
    );
    const isSameFood = foodKeyWords(line.text).some((word) => foodKeyWords(estimate).includes(word));
    return isOpen && isSameFood && numbersIn(estimate).some(isAmount)
      ? { ...line, text: estimate + MARK }
      : line;
  });
  return { ...draft, ingredients };
}

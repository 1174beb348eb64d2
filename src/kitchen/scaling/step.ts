import { applyEdits, type Edit } from "../../base/edit";
import { fold } from "../../base/text";
import { languagesOf } from "../../language/detect";
import { WORDS } from "../../language/vocabulary";
import type { Ingredient } from "../../measure/ingredient/ingredient";
import { multiplied } from "../../measure/quantity";
import { rewritten, spaced } from "../../measure/rewrite";
import { unitWord } from "../../measure/unit-words";
import type { StepAmount } from "../steps/amounts";
import type { Method, ReadStep } from "../steps/method";
import { bulkOf, converted, isInSystem } from "./convert";
import { bulkOfLine } from "./line";
import { isSeveral, renumbered } from "./plural";
import { measuringOf, type Scaling } from "./scaling";
import { temperatureEdits } from "./temperature";

/** A change to a step's plain text. One that is `unscaled` keeps its text, and only marks it. */
export interface StepEdit extends Edit {
  readonly kind: "scaled" | "converted" | "unscaled";
}

export interface StepChanges {
  /** The step without Markdown, as written. */
  readonly written: string;
  readonly edits: readonly StepEdit[];
  /** The step without Markdown, with the edits made. */
  readonly shown: string;
  /** It keeps an amount that may belong to the batch. */
  readonly unscaled: boolean;
}

/** An amount for the batch and in the units asked for. None where it stays as it is. */
export function amountEdits(
  step: ReadStep,
  amount: StepAmount,
  ingredients: readonly Ingredient[],
  scaling: Scaling,
): Edit[] {
  const { measure, role, named, twinOf } = amount;
  const { from, to } = measure;
  if (role === "size") return [];
  const factor = role === "batch" ? scaling.factor : 1;
  const line = ingredients[amount.wholeOf ?? named?.lines[0] ?? -1];
  const bulk = (): ReturnType<typeof bulkOf> =>
    line && !named?.isLoose ? bulkOfLine(line, scaling) : bulkOf(named?.lines.length ? null : named?.food);
  const conversion = twinOf ? null : converted(multiplied(measure, factor), scaling, bulk);
  const isSaid =
    conversion &&
    step.amounts.some((each) => each.twinOf === measure && isInSystem(each.measure, conversion, scaling));
  if (conversion && !isSaid) return [{ from, to, text: conversion.text }];
  return factor === 1 ? [] : rewritten(step.text, measure, factor, measuringOf(scaling));
}

/** "1 egg" becomes "2 eggs". */
export function nameEdits(
  { text }: ReadStep,
  { measure, after, role }: StepAmount,
  { factor, language }: Scaling,
): Edit[] {
  const written = measure.max ?? measure.amount;
  if (role !== "batch" || measure.unit !== null || isSeveral(written) === isSeveral(written * factor))
    return [];
  // "1 of the eggs" stays, and "1 (400 g) tin" has its own word.
  const tin = /^ (?:\([^()]*\) |\d\S* ?\p{L}{1,2} )(\p{L}+)/u.exec(text.slice(measure.to));
  const end = measure.to + (tin?.[0].length ?? 0);
  if (tin?.[1]) return [{ from: end - tin[1].length, to: end, text: unitWord(tin[1], written * factor) }];
  if (text.slice(measure.to, after.from).trim()) return [];
  const words = text
    .slice(after.from, after.to)
    .replace(/[\s.!]+$/, "")
    .split(" ")
    .slice(0, 4);
  const names = words.map((_, i) => words.slice(0, words.length - i).join(" "));
  return (
    names
      .map((name) => renumbered(name, after.from, isSeveral(written * factor), language))
      .find(({ length }) => length > 0) ?? []
  );
}

/** A new amount with what no longer fits before it: the "a" of "a ¼ cup", the "between" of a range, the "d'" of "d'un". */
function withLead(text: string, edit: Edit, { amount, max }: StepAmount["measure"]): Edit {
  const folded = fold(text);
  const isEnglish = amount < 1 && languagesOf(text)[0] === "en";
  const word =
    (isEnglish ? WORDS.articles.before(folded, edit.from) : null) ??
    (max === null ? null : WORDS.between.before(folded, edit.from));
  if (word) return { ...edit, from: word.from };
  return folded.endsWith("d'", edit.from) ? { ...edit, from: edit.from - 1, text: `e ${edit.text}` } : edit;
}

export function scaleStep(
  step: ReadStep,
  { cues }: Method,
  ingredients: readonly Ingredient[],
  scaling: Scaling,
): StepChanges {
  const { text } = step;
  const isScaled = scaling.factor !== 1;
  const edits = step.amounts.flatMap((amount): StepEdit[] => {
    const { role, measure } = amount;
    const own = amountEdits(step, amount, ingredients, scaling).map((edit) =>
      spaced(text, withLead(text, edit, measure)),
    );
    if (role === "unclear" && isScaled)
      return (own.length > 0 ? own : [measure]).map(({ from, to, text: kept }) => ({
        from,
        to,
        text: kept,
        kind: "unscaled",
      }));
    const kind = role === "batch" && isScaled ? "scaled" : "converted";
    return [...own, ...nameEdits(step, amount, scaling)].map((edit) => ({ ...edit, kind }));
  });
  for (const edit of temperatureEdits(text, scaling.units, cues)) edits.push({ ...edit, kind: "converted" });
  edits.sort((a, b) => a.from - b.from);
  return {
    written: text,
    edits,
    shown: applyEdits(text, edits),
    unscaled: edits.some(({ kind }) => kind === "unscaled"),
  };
}

/** A step where only words can mark an amount that was left. */
export function markedText({ written, edits }: StepChanges): string {
  const marked = edits.map((edit) =>
    edit.kind === "unscaled" ? { ...edit, text: `${edit.text} [not scaled]` } : edit,
  );
  return applyEdits(written, marked);
}

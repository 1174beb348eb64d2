import { findServings } from "../../measure/servings";
import { type Figure, readFigure } from "../../note/facts/figures";
import { LABEL_KINDS } from "../../note/facts/labels";
import { type Statement, statementsIn } from "../../note/facts/statements";
import { isSentence } from "../../note/line-shapes";
import { basisOf } from "../../recipe/basis";
import type { Draft } from "../draft";
import { macrosIn } from "../nutrition";
import type { Outline } from "./outline";
import { holderOf } from "./rows";

type Facts = Pick<Draft, "servings" | "yield" | "prepMinutes" | "cookMinutes" | "totalMinutes" | "macros">;

/** A label and its value may be two lines. Only their markup tells whether a value goes with the label above or below. */
function textsOf({ shown }: Outline, from: number, to: number): string[] {
  return shown.lines.slice(from, to).flatMap((line, i) => {
    if (line.linked || isSentence(line.text)) return [];
    const next = shown.lines[from + i + 1];
    const holder = holderOf(shown, line);
    const paired = (holder?.from === from + i && holder.to === holder.from + 2) || line.block.name === "dt";
    if (!paired || !next || /\d/.test(line.text) === /\d/.test(next.text)) return line.text;
    const [label, value] = /\d/.test(line.text) ? [next, line] : [line, next];
    return [line.text, `${label.text.replace(/ ?[:：]$/, "")}: ${value.text}`];
  });
}

/** What some lines of a page state about its recipe. A figure that they give in two ways is left out. */
export function factsBetween(outline: Outline, from: number, to: number): Facts {
  const texts = textsOf(outline, Math.max(0, from), to);
  const statements = texts.flatMap((text): Statement[] => statementsIn(text, outline.lexicon));
  const only = (values: readonly number[]): number | undefined =>
    new Set(values).size === 1 ? values[0] : undefined;
  const figure = (name: Figure): number | undefined =>
    only(
      statements.flatMap((each) =>
        /\d/.test(each.value) && (name === "servings" || /\p{L}/u.test(each.value) || name === "calories")
          ? (readFigure(name, each)?.value ?? [])
          : [],
      ),
    );
  const headings = texts.filter((text) => outline.lexicon.heading(text)?.role === "ingredients");
  const servings = figure("servings") ?? only(headings.flatMap((text) => findServings(text)?.value ?? []));
  const made = statements.find(
    (each) =>
      LABEL_KINDS[each.label] === "helpings" && /\d/.test(each.value) && !readFigure("servings", each)?.exact,
  );
  const bases = new Set(texts.flatMap((text) => basisOf(text) ?? []));
  const perServing =
    bases.has("serving") && !texts.some((text) => basisOf(text) === "other" && text.includes("100"));
  return {
    servings,
    yield: made?.value,
    prepMinutes: figure("prep"),
    cookMinutes: figure("cook"),
    totalMinutes: figure("total"),
    macros: perServing
      ? macrosIn({
          calories: figure("calories"),
          protein_g: figure("protein"),
          carbs_g: figure("carbs"),
          fat_g: figure("fat"),
        })
      : {},
  };
}

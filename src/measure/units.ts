import { once } from "../base/remember";
import { type Match, Phrases } from "../language/phrases";
import { entries, words } from "../language/vocabulary";

const measures = (): [string, string][] => entries((language) => language.units);
const pieces = (): string[][] => words((language) => language.pieces).map((forms) => forms.split("/"));
const standard = once(() => new Set(measures().map(([, unit]) => unit)));

const UNITS = new Phrases<string>(() => [
  ...measures(),
  ...pieces().flatMap((forms) => forms.map((form) => [form, forms[0] ?? form] as const)),
]);

/** A unit of weight or volume, as opposed to a clove or a tin. */
export function isStandardUnit(unit: string | null): boolean {
  return unit !== null && standard().has(unit);
}

/** The canonical unit at an offset. `text` is the same line before folding: "T" and "t" are different spoons. */
export function readUnit(text: string, folded: string, from: number): Match<string> | null {
  const match = UNITS.at(folded, from);
  // "T-bone" and "l'huile" only start like units.
  if (!match || /^(?:'|-\p{L})/u.test(folded.slice(match.to, match.to + 2))) return null;
  const written = text.slice(from, match.to);
  // A French "2 cc" is two teaspoons; nobody measures 200 of those, so that is cubic centimetres.
  const cubic =
    /^cc$/i.test(written) && /(?:^|[^\d.,/])\d{2,} ?$/.test(folded.slice(Math.max(0, from - 8), from));
  const value = written === "T" ? "tbsp" : cubic ? "ml" : match.value;
  const tail = /^(?:\.|\((?:s|es|n|e)\))/.exec(folded.slice(match.to, match.to + 4));
  return { value, from, to: match.to + (tail?.[0].length ?? 0) };
}

/** A unit that comes in a fixed size. */
export function isContainer(unit: string | null): boolean {
  return /^(?:can|tin|jar|pack|bag|box|bottle|carton|tub|Dose|Glas|Pack|Päck|lat[at]|blik|boîte|罐)/.test(
    unit ?? "",
  );
}

const numberForms = once(
  () =>
    new Map(
      [
        ...pieces(),
        ..."cup teaspoon tablespoon ounce pound pint quart gallon gram litre liter"
          .split(" ")
          .map((unit) => [unit, `${unit}s`]),
      ].flatMap(([one = "", many = one]) => [one, many].map((form) => [form, [one, many]] as const)),
    ),
);

/** A unit's word in the number that fits an amount. Abbreviations stay as they are. */
export function unitWord(word: string, amount: number): string {
  return numberForms().get(word)?.[amount > 1.05 ? 1 : 0] ?? word;
}

import { type Meat, meatsIn } from "../../food/meat";

/** USDA's safe minimum internal temperatures. */
interface SafeMinimum {
  readonly food: string;
  readonly celsius: number;
  readonly fahrenheit: number;
}

const MINIMUMS: Readonly<Partial<Record<Meat, SafeMinimum>>> = {
  poultry: { food: "poultry", celsius: 74, fahrenheit: 165 },
  ground: { food: "ground meat", celsius: 71, fahrenheit: 160 },
  cut: { food: "whole cuts of beef, pork, veal and lamb", celsius: 63, fahrenheit: 145 },
  fish: { food: "fish", celsius: 63, fahrenheit: 145 },
};
const DISHES: readonly (readonly [RegExp, SafeMinimum])[] = [
  [/\b(?:casserole|leftovers?)\b/i, { food: "casseroles and leftovers", celsius: 74, fahrenheit: 165 }],
  [/\b(?:quiche|frittata|strata)\b/i, { food: "egg dishes", celsius: 71, fahrenheit: 160 }],
];

const TEMPERATURE = /(\d{2,3}(?:\.\d)?) ?(?:[°º˚] ?|degrees? |deg )?([CF℃℉])(?:elsius|ahrenheit)?(?![a-z])/gi;
export const INTERNAL =
  /internal|\(TC\)|\bcore\b|probe|thermometer|thickest|(?:cent(?:re|er)|middle|inside) (?:reaches|reads|registers|is)|[°º]\s?[CF] (?:inside|in the (?:cent|middle))|carry.?over|(?:rises?|climbs?) to|kerntemp|à c(?:œ|oe)ur|intern[ao]|中心温度/i;
const ELSEWHERE =
  /\b(?:oven|oil|water|bath|grill|smoker|pan|sugar|syrup|milk|dough|chocolate|cool\w*|chill\w*|room|preheat\w*)\b(?:(?!internal|thickest|core|probe|until)[^.;]){0,30}$/i;
/** Cooks take a thermometer to these too. */
const NOT_MEAT =
  /\b(?:milk|cream|custard|yogh?urt|yeast|dough|water|oil|syrup|sugar|caramel|chocolate|sauce|stock|broth|liquid)\b/i;

/** The temperatures that a step wants inside the food, in °C. An oven's, or a surface reading, is not one. */
export function internalTargets(step: string): { celsius: number; text: string }[] {
  return step.split(/[.;] /).flatMap((sentence) => {
    if (!INTERNAL.test(sentence)) return [];
    const isOther = NOT_MEAT.test(sentence) && !/internal|thickest/i.test(sentence);
    if (isOther && meatsIn(sentence, false).length === 0) return [];
    return [...sentence.matchAll(TEMPERATURE)].flatMap(({ 0: text, 1: figure, 2: scale = "", index }) => {
      const after = sentence.slice(index + text.length, index + text.length + 20);
      const before = sentence.slice(Math.max(0, index - 50), index);
      const isProbed = /^\W*\(TC\)/.test(after);
      const elsewhere = !isProbed && (/^\W*\(?(?:IR\b|oven)/.test(after) || ELSEWHERE.test(before));
      const celsius = /[f℉]/i.test(scale) ? ((Number(figure) - 32) * 5) / 9 : Number(figure);
      // Anything cooler is about proving or chilling, and anything hotter is the oven.
      return elsewhere || celsius < 38 || celsius > 100 ? [] : { celsius, text };
    });
  });
}

/** The minimum for what the first of some texts names. Where it names several foods, the lowest. */
export function safeMinimum(texts: readonly string[]): SafeMinimum | null {
  // "The meat" is whichever the recipe names elsewhere.
  for (const text of [...texts.map((each) => each.replace(/\b(?:the|its) meat\b/gi, "it")), ...texts]) {
    const found = meatsIn(text, false).flatMap((meat) => MINIMUMS[meat] ?? []);
    const [lowest] = found.sort((a, b) => a.celsius - b.celsius);
    if (lowest) return lowest;
  }
  return DISHES.find(([pattern]) => pattern.test(texts[1] ?? ""))?.[1] ?? null;
}

import { fold } from "../base/text";
import { nameKey } from "../language/inflection";

/** Each pattern becomes one spelling, so that the tables need only that one. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/&/g, " and "],
  // A brand, up to its mark.
  [/^[^®™]{1,30}[®™](?= \S)/, ""],
  [/\b(?:9[5-9] ?%[- ]lean|9[5-9]\/[1-5]\b|[3-5] ?% fat(?=.*\b(?:beef|mince)))/g, "extra lean"],
  [/\b(?:9[0-4] ?%[- ]lean|9[0-4]\/\d+)/g, "lean"],
  [/\b[78]\d(?: ?%[- ]lean|\/[1-3]\d)/g, ""],
  [
    /\bpart[- ]skim(?:med)?\b|\b(?:semi[- ]skimmed|(?:low|reduced|half)[- ]fat)\b|(^|[^\d.,])(?:2|1[.,]5) ?%(?: fat)?/g,
    "$1 lowfat",
  ],
  [/\b(?:fat[- ]free|non[- ]fat|skim(?:med)?)\b|(^|[^\d.,])0 ?%(?: fat)?/g, "$1 nonfat"],
  [
    /\b(?:(?:sugar|calorie)[- ]free|(?:no|zero|low|reduced)[- ](?:added )?(?:sugar|calorie|carb)|no sugar added|keto)\b/g,
    "diet",
  ],
  [
    /\b(?:(?:low|reduced|less|lower|no)[- ](?:sodium|salt)(?:[- ]added)?|gluten[- ]free|full[- ]fat|free[- ]range|grass[- ]fed|store[- ]bought|ready[- ](?:made|rolled)|day[- ]old|fully|room[- ]temp\w*|of (?:your )?choice|style)\b/g,
    "",
  ],
  [/\b(?:dairy[- ]free|non[- ]?dairy|plant[- ]based)\b/g, "vegan"],
  [/\bminced (beef|pork|lamb|chicken|turkey)\b|\b(beef|pork|lamb|chicken|turkey) mince\b/g, "ground $1$2"],
  [/\b(?:chill?[ie]e?s?|chilly)\b/g, "chili"],
  [/\b(?:boiled|steamed)\b/g, "cooked"],
  [/\b(?:dry|uncooked)\b/g, "dried"],
  [/\btinned\b/g, "canned"],
  [/\bbroth\b/g, "stock"],
  [/\byoghurt/g, "yogurt"],
  [/\bfilet/g, "fillet"],
  [/\blite\b/g, "light"],
];

/** The words of a food's name: folded, singular, and in one spelling. */
export function foodWords(text: string): string[] {
  const spelled = SPELLINGS.reduce((all, [pattern, word]) => all.replace(pattern, word), fold(text));
  return [...new Set(nameKey(spelled).split(" "))].filter(Boolean);
}

const wordSet = (list: string): ReadonlySet<string> => new Set(nameKey(list).split(" "));

/** These mean the same wherever they stand in a name. */
const STATES = wordSet("cooked canned dried fresh frozen ground nonfat lowfat");

/** These leave a food's macros as they are. A name is looked up with them first, and then without. */
export const HARMLESS =
  wordSet(`a an the of some more additional extra good quality best organic natural pure real
  plain regular standard homemade fresh freshly frozen thawed raw ripe overripe firm soft softened melted cold cool cooled
  chilled warm lukewarm boiling tap small medium large big jumbo mini baby thick thin whole fine finely coarse
  coarsely roughly thinly lightly loosely firmly packed heaping chopped minced diced sliced grated shredded crushed
  cracked cubed crumbled mashed torn halved quartered peeled unpeeled pitted seeded seedless trimmed rinsed drained
  washed shelled deveined beaten sifted squeezed cut chunk piece slice cube strip floret wedge sprig stalk leaf
  fillet meat boneless skinless prepared bottled bulk tepid very any toasted blanched salted unsalted unsweetened unflavored unflavoured unbleached unrefined refined
  unwaxed smooth creamy crunchy chunky sharp mature mild aged stale pressed and
  frisch frische frischer frisches weiche kalte kaltes warmes lauwarmes lauwarme frais fraiche mou fondu tiede
  fresco fresca tibia fria templada verse vers`);

/** In a remark, these make another food of the one named. A line with one matches only a name that has it too. */
export const TELLING =
  wordSet(`nonfat lowfat diet vegan powder powdered substitute imitation sweetened candied pickled
  fried breaded condensed evaporated concentrate carton beverage`);

/** One of these is not a whole food of the usual size. */
export const PARTS = wordSet("mini baby chunk piece slice cube strip floret wedge leaf");

/** What a list of words is looked up by. */
export function keyOf(words: readonly string[]): string {
  const states = words.filter((word) => STATES.has(word)).sort();
  return [...new Set([...states, ...words])].join(" ");
}

import { wordsOf } from "../base/text";
import { Phrases } from "../language/phrases";

export type Meat = "poultry" | "ground" | "cut" | "fish" | "shellfish" | "cured";

const WORDS: Readonly<Record<Meat, string>> = {
  poultry:
    "chicken turkey duck goose poussin quail hahnchen huhn hahnchenbrust pute ente poulet dinde canard pollo pavo tacchino kip frango 鸡肉 鸡腿 鸡翅 鸡胸 鸭肉",
  ground: "mince meatloaf meatball burger hamburger sausage hackfleisch gehakt 肉末",
  cut: "beef pork veal lamb mutton venison steak brisket meat rindfleisch schweinefleisch boeuf bœuf porc agneau veau ternera cerdo cordero manzo maiale vitello agnello 牛肉 猪肉 羊肉 五花肉",
  fish: "fish salmon tuna cod haddock halibut trout mackerel sardine anchovy anchovies tilapia snapper hake bass swordfish monkfish catfish herring bonito lachs fisch saumon thon poisson pescado atun pesce tonno zalm peixe 鱼",
  shellfish: "prawn shrimp crab lobster mussel clam oyster scallop squid octopus 虾",
  cured:
    "bacon ham pancetta prosciutto chorizo salami pepperoni guanciale lard lardon gelatin gelatine speck schinken jambon jamon 培根 火腿",
};

const MEATS = new Phrases<Meat>(() =>
  (Object.entries(WORDS) as [Meat, string][]).flatMap(([meat, words]) =>
    words.split(" ").flatMap((word) => [[word, meat] as const, [`${word}s`, meat] as const]),
  ),
);
const MEATLESS =
  /\b(?:vegan|vegetarian|veggie|meatless|meat free|plant based|soya?|tofu|quorn|mock|imitation|no chicken|bean|lentil|cauliflower|coconut) $/;
const NOT_FLESH =
  /^ (?:mushrooms?|tomato(?:es)?|eggs?|buns?|rolls?|seasoning|spice|substitute|style|free|thermometer|s lettuce|apples?|of the woods)\b/;
const BEFORE_MINCE = /(?:beef|pork|lamb|turkey|chicken|lean|\d ?g) $/;
const FLAVOURING = /^ (?:stock|broth|bouillon|sauce|fat|dripping|paste|flakes)\b/;

/** The meats and fish that a text names. With `flavourings`, also those in a stock or a sauce. */
export function meatsIn(text: string, flavourings: boolean): Meat[] {
  const words = wordsOf(text.slice(0, 2000)).join(" ");
  return MEATS.all(words).flatMap(({ value, from, to }) => {
    const [before, after] = [words.slice(Math.max(0, from - 20), from), words.slice(to, to + 20)];
    if (MEATLESS.test(before) || NOT_FLESH.test(after) || (!flavourings && FLAVOURING.test(after))) return [];
    // "Mince the garlic"
    const isVerb = words.slice(from, to) === "mince" && after !== "" && !BEFORE_MINCE.test(before);
    // "Salmon steak" and "turkey burger" have been named by their first word.
    const isForm =
      /(?:salmon|tuna|fish|cod) $/.test(before) ||
      (value === "ground" && /(?:chicken|turkey) $/.test(before));
    if (isVerb || isForm) return [];
    const isGround = /(?:ground|minced) $/.test(before) || /^ (?:mince|burger|sausage|meatball)/.test(after);
    return value === "cut" && isGround ? "ground" : value;
  });
}

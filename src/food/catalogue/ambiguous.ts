import type { PiecePart } from "../../language/ids";
import type { Words } from "../../language/word-list";

/** What a name means by how it is measured, as ids. Where one is missing, the name is the catalogue's, or unknown. */
export interface Readings {
  readonly names: Words;
  /** By the spoon or the pinch, or a few grams of it. */
  readonly spooned?: string;
  /** By the piece, the cup or the pound. */
  readonly bulk?: string;
  /** With no amount. */
  readonly bare?: string;
  /** The languages that have another word for the `bulk` food, so that even a cupful is the `spooned` one. */
  readonly spiceIn?: readonly string[];
}

const dried = (herb: string, names: Words): Readings => ({ names, spooned: `${herb}-dried` });

// prettier-ignore
export const readings = (): Readings[] => [
  { names: "pepper, peper", spooned: "black-pepper", bulk: "bell-pepper", bare: "black-pepper" },
  { names: "red pepper", spooned: "chilli-flakes", bulk: "red-bell-pepper", bare: "red-bell-pepper" },
  { names: "перец", spooned: "black-pepper", bulk: "bell-pepper", bare: "black-pepper" },
  { names: "красный перец", spooned: "cayenne", bulk: "red-bell-pepper" },
  { names: "papryka, papryki", spooned: "paprika" },
  { names: "paprika", spooned: "paprika", bulk: "bell-pepper", spiceIn: ["en", "fr", "it", "es", "pt"] },
  { names: "coriander, Koriander, coriandre, coriandolo", spooned: "ground-coriander", bulk: "coriander-leaf", bare: "coriander-leaf" },
  { names: "chilli, red chilli", spooned: "chilli-powder" },
  { names: "ginger, имбирь, imbir, imbiru, ingefära", spooned: "ground-ginger" },
  { names: "soda", spooned: "baking-soda", bulk: "soda-water" },
  { names: "corn flour", spooned: "cornflour" },
  { names: "squash", bulk: "winter-squash" },
  { names: "mince", bulk: "beef-mince" },
  dried("thyme", "thyme, Thymian, thym, tomillo, timo, tijm, tomilho, тимьян, tymianek, tymianku, timjan"),
  dried("oregano", "oregano, origan, origano, orégão, орегано"),
  dried("basil", "basil, Basilikum, basilic, albahaca, basilico, basilicum, manjericão, базилик, bazylia, bazylii, basilika"),
  dried("rosemary", "rosemary, Rosmarin, romarin, romero, rosmarino, rozemarijn, alecrim, розмарин, rozmaryn, rozmarynu"),
  dried("sage", "sage, Salbei, sauge, salvia, salie"),
  dried("dill", "dill, dill weed, aneth, eneldo, dille"),
  dried("marjoram", "marjoram, Majoran, marjolaine, mejorana, maggiorana, майоран, majeranek, majeranku, mejram"),
  dried("tarragon", "tarragon, Estragon, dragoncello"),
];

/** The foods that are a part of another, which is what one buys for "juice of 1 lemon" or "2 yolks". */
export const PARTS: Readonly<Record<string, Readonly<Partial<Record<PiecePart, string>>>>> = {
  lemon: { juice: "lemon-juice", zest: "lemon-zest" },
  lime: { juice: "lime-juice", zest: "lime-zest" },
  orange: { juice: "orange-juice", zest: "orange-zest" },
  grapefruit: { juice: "grapefruit-juice", zest: "grapefruit-zest" },
  egg: { white: "egg-white", yolk: "egg-yolk" },
};

/** What a powder is by the cupful. */
export const MADE_UP: Readonly<Record<string, string>> = {
  "chicken-bouillon": "chicken-stock",
  "beef-bouillon": "beef-stock",
  "vegetable-bouillon": "vegetable-stock",
  "dashi-powder": "dashi",
};

/** What is sold by its fat: for each grade, the most per cent that it has. */
export const FAT_GRADES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  milk: { "nonfat-milk": 0.5, "low-fat-milk": 2.5, milk: 5 },
  cream: { "half-and-half": 14, "single-cream": 24, "double-cream": 50 },
  "beef-mince": { "extra-lean-beef-mince": 6, "lean-beef-mince": 12, "beef-mince": 30 },
};

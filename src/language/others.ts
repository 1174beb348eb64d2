import type { Language } from "./language";

/** The little that imports know of languages that have no table yet. Headings may go on: "Suroviny na těsto". */
export const OTHER_LANGUAGES: Pick<Required<Language>, "pageHeadings" | "people" | "step"> = {
  pageHeadings: {
    ingredients: "ingredienc, suroviny, sastojci, υλικα, hozzávalók, malzemeler, ainekset, 재료",
    steps: `fr(a|e)mgangsm(ade|ate), slik gjør du,
      postup, priprema, εκτελεση, elkészítés, yapılışı, hazırlanışı, 作り方, 만드는 법`,
  },
  people: `porsjoner, porc(e|í|ie|ií|ije|ija), osob(|y|e|a), μερίδες,
    人分, 인분`,
  step: "korak",
};

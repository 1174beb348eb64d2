import type { Language } from "./language";

/** The little that imports know of languages that have no table yet. Headings may go on: "Suroviny na těsto". */
export const OTHER_LANGUAGES: Pick<Required<Language>, "pageHeadings" | "people" | "step"> = {
  pageHeadings: {
    ingredients: "ingredienc, suroviny, sastojci, υλικα, hozzávalók, malzemeler, ainekset",
    steps: `fr(a|e)mgangsm(ade|ate), slik gjør du, postup, priprema, εκτελεση, elkészítés, yapılışı, hazırlanışı`,
  },
  people: "porsjoner, porc(e|í|ie|ií|ije|ija), osob(|y|e|a), μερίδες",
  step: "korak",
};

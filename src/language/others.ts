import type { Language } from "./language";

/** The little that imports know of languages that have no table yet. Headings may go on: "Składniki na ciasto". */
export const OTHER_LANGUAGES: Pick<Required<Language>, "pageHeadings" | "people" | "step"> = {
  pageHeadings: {
    ingredients:
      "ingrediens, ingredienc, składniki, suroviny, sastojci, υλικα, ингредиенты, hozzávalók, malzemeler, ainekset",
    steps: `tillagning, gör så här, så (|här )gör du, fr(a|e)mgangsm(ade|ate), slik gjør du, (|sposób )przygotowani,
      wykonanie, postup, priprema, εκτελεση, приготовлени, elkészítés, yapılışı, hazırlanışı`,
  },
  people: `personer, portioner, porsjoner, porc(e|í|ie|ií|je|ji|ja|ije|ija), osob(|y|e|a), порци(и|й|я), μερίδες`,
  step: "steg, krok, шаг",
};

import { de } from "./names/de";
import { es } from "./names/es";
import { fr } from "./names/fr";
import { it } from "./names/it";
import { ja } from "./names/ja";
import { ko } from "./names/ko";
import { nl } from "./names/nl";
import { pl } from "./names/pl";
import { pt } from "./names/pt";
import { ru } from "./names/ru";
import { sv } from "./names/sv";
import { zh } from "./names/zh";
import type { Names } from "./shelf";

/** By the language's tag. Where two share a name and the line gives no sign, the earlier one decides. */
export const TRANSLATIONS: Readonly<Record<string, Names>> = {
  de,
  fr,
  es,
  it,
  nl,
  pt,
  zh,
  ru,
  pl,
  sv,
  ja,
  ko,
};

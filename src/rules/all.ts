import { ambiguous } from "./ambiguous";
import { cutText } from "./cut-text";
import { emptyKey } from "./empty-key";
import { implausibleMacros } from "./implausible-macros";
import { invalidValue } from "./invalid-value";
import { keyCase } from "./key-case";
import { keyOrder } from "./key-order";
import { listDrift } from "./list-drift";
import { macrosDiffer } from "./macros-differ";
import { managedTags } from "./managed-tags";
import { misplacedLink } from "./misplaced-link";
import { missingField } from "./missing-field";
import { notVegetarian } from "./not-vegetarian";
import { oldKeys } from "./old-keys";
import { phaseSections } from "./phase-sections";
import { phaseTimer } from "./phase-timer";
import { phaseTotal } from "./phase-total";
import { placeholder } from "./placeholder";
import { quotedNumbers } from "./quoted-number";
import type { Rule } from "./rule";
import { scienceNote } from "./science-note";
import { staleTag } from "./stale-tag";
import { titleMismatch } from "./title-mismatch";
import { uncheckedImport } from "./unchecked-import";
import { unreadable } from "./unreadable";
import { unresolvedLink } from "./unresolved-link";
import { unsafeTemperature } from "./unsafe-temperature";
import { unusedIngredient } from "./unused-ingredient";
import { valueDrift } from "./value-drift";

/** Where two fixes touch one key, the earlier rule goes first. */
export const RULES: readonly Rule[] = [
  unreadable,
  keyCase,
  missingField,
  invalidValue,
  quotedNumbers,
  emptyKey,
  cutText,
  managedTags,
  staleTag,
  placeholder,
  titleMismatch,
  ambiguous,
  implausibleMacros,
  listDrift,
  valueDrift,
  unresolvedLink,
  misplacedLink,
  macrosDiffer,
  unsafeTemperature,
  phaseTimer,
  phaseSections,
  phaseTotal,
  scienceNote,
  unusedIngredient,
  notVegetarian,
  uncheckedImport,
  oldKeys,
  keyOrder,
];

import type { Range } from "../../base/edit";
import { matchAt, skipSpaces } from "../../base/scan";
import { type FoldedText, isUnspaced, trimChars, withFolded } from "../../base/text";
import { pattern } from "../../language/pattern";
import { numbered, WORDS } from "../../language/vocabulary";
import { sizeWordAt, skipOf } from "../../measure/linking-words";
import { type AmountMention, isAmount, isDuration, mentionsIn } from "../../measure/mentions";
import { inPieces } from "../../measure/quantity";
import { afterServingsLabel, BATCHES } from "../../measure/servings";
import { SECONDS } from "../../measure/time-words";
import { readUnit } from "../../measure/unit-words";
import { kindOf } from "../../measure/units";
import { stepNumber } from "../../note/line-shapes";

/** How much of a dish a plan asks for. Both are null for the recipe as written. Where both are given, the batches are cooked and the servings eaten. */
export interface Helping {
  readonly servings: number | null;
  readonly batches: number | null;
}

/** What the words beside a link say. `unread` are those that may say how much, and were not understood. */
export interface HelpingText extends Helping {
  readonly unread: string | null;
}

export const AS_WRITTEN: HelpingText = { servings: null, batches: null, unread: null };

const PARTIES = numbered((language) => language.parties);
const TIMES_BEFORE = /(?:^|[\s(,[])[x×=*] ?$/;
const TIMES_AFTER = / ?[x×](?![a-z])/y;
/** A part of a time or a date: "19:30", "21/12", "24.12.". */
const IN_TIME_BEFORE = /\d[:./-]$/;
const IN_TIME_AFTER = /[:./]\d|-\d\d-/y;
const CLOCK_OR_DATE = /^(?:\d\d?\.[0-5]\d|\d\d?\/\d\d|\d{4})$/;
const ADDED = pattern`(?:\+|${WORDS.and}|${WORDS.plus}) ?$`;
const ONLY_MARKS = /^[^\p{L}\p{N}]*$/u;
const CLAUSE_START = /(?:^|[:,;+(] ?)$/;

/** A meal's place in a list, a time of day, a date, a price or calories. */
function isAboutSomethingElse(folded: string, { from, amountTo, text }: AmountMention): boolean {
  const next = skipSpaces(folded, amountTo);
  const before = folded.slice(0, from);
  if (from === 0 && stepNumber(folded)?.length === folded.length) return true;
  if (
    IN_TIME_BEFORE.test(before) ||
    matchAt(IN_TIME_AFTER, folded, amountTo) ||
    /[#$€£] ?$|[a-wyz]$/.test(before)
  )
    return true;
  if (
    WORDS.oClock.at(folded, next) ??
    WORDS.calorieUnits.at(folded, next) ??
    WORDS.ordinals.at(folded, amountTo)
  )
    return true;
  return (
    CLOCK_OR_DATE.test(text) || (WORDS.atTime.before(folded, from) !== null && !WORDS.people.at(folded, next))
  );
}

/** What one number counts. Null where it says nothing of how much. */
function counted(
  line: FoldedText,
  mention: AmountMention,
  isBeforeLink: boolean,
): keyof Helping | "unread" | null {
  const { folded } = line;
  const { from, amountTo, spelled, unit } = mention;
  if (isAboutSomethingElse(folded, mention)) return null;
  const times = matchAt(TIMES_AFTER, folded, amountTo)?.[0].length ?? 0;
  const next = skipOf(folded, amountTo + times);
  if (kindOf(readUnit(line, next)?.unit ?? null) === "batch") return "batches";
  if (WORDS.people.at(folded, skipSpaces(folded, sizeWordAt(folded, next)?.to ?? next))) return "servings";
  const [before, after] = [folded.slice(0, from), folded.slice(unit === "dozen" ? mention.to : amountTo)];
  const isLed = afterServingsLabel(folded, from);
  // "for one" counts, but "for a party" and "one pot" do not.
  if (spelled)
    return (
      isLed
        ? !/^ ?\p{L}/u.test(after)
        : mention.amount >= 1 && ONLY_MARKS.test(before + after) && !isBeforeLink
    )
      ? "servings"
      : null;
  const isAlone =
    ONLY_MARKS.test(after) &&
    (isBeforeLink ? CLAUSE_START.test(before) && after === " " : ONLY_MARKS.test(before));
  // By itself, "450" is likelier calories, and "4/5" a rating.
  const isPlausible = mention.amount < 100 && Number.isInteger(mention.amount * 4);
  const isSpan = WORDS.meals.at(folded, next) !== null;
  return unit === null &&
    !isSpan &&
    (times > 0 || isLed || (isAlone && isPlausible) || TIMES_BEFORE.test(before))
    ? "servings"
    : "unread";
}

/** "double batch", or "double" by itself. "Double cream" is no batch. */
function namedBatches(folded: string): number | null {
  const standsAlone = ({ from, to }: Range): boolean =>
    folded.slice(from, to).includes(" ") ||
    readUnit({ text: folded, folded }, skipSpaces(folded, to))?.unit === "batch" ||
    isUnspaced(folded.charAt(from)) ||
    !/^[ -]?\p{L}/u.test(folded.slice(to, to + 2));
  return BATCHES.all(folded).find(standsAlone)?.value ?? null;
}

/** Reads the words after a link, in a table's cell, or, with `isBeforeLink`, those that lead up to a link. */
export function helpingIn(markdown: string, isBeforeLink = false): HelpingText {
  const line = withFolded(
    markdown
      .replace(/\*\*|__|==|[`_]/g, "")
      .replace(/\s+/g, " ")
      .normalize("NFC"),
  );
  const mentions = mentionsIn(line.text);
  const found = mentions.filter(isAmount).flatMap((mention) => {
    const counts = counted(line, mention, isBeforeLink);
    return counts
      ? {
          counts,
          value: inPieces(mention).max ?? inPieces(mention).amount,
          isAdded: ADDED.test(line.folded.slice(0, mention.from)),
        }
      : [];
  });
  // "for 3 days" is more than one meal, but does not say how much.
  const isForDays = mentions
    .filter(isDuration)
    .some(({ from, seconds }) => seconds > SECONDS.day && afterServingsLabel(line.folded, from));
  const unread = trimChars(line.text, " ,;:-–—()");
  // "2 adults and 2 children" is neither two servings nor four.
  const isOneOfSeveral = found.length > 1 && found.some(({ isAdded }) => isAdded);
  const isTwice = found.filter(({ counts }) => counts === "servings").length > 1;
  if (isOneOfSeveral || isTwice || found.some(({ value }) => value === 0)) return { ...AS_WRITTEN, unread };
  const of = (wanted: keyof Helping): number | null =>
    found.find(({ counts }) => counts === wanted)?.value ?? null;
  const [servings, batches] = [
    of("servings") ?? PARTIES.find(line.folded)?.value ?? null,
    namedBatches(line.folded) ?? of("batches"),
  ];
  if ((servings ?? batches) === null)
    return found.length > 0 || isForDays ? { ...AS_WRITTEN, unread } : AS_WRITTEN;
  return { servings, batches, unread: null };
}

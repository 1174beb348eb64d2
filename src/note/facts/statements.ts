import { HAS_FIGURE, skipSpaces } from "../../base/scan";
import { fold, trimChars, withFolded } from "../../base/text";
import type { Label } from "../../language/ids";
import { pattern } from "../../language/pattern";
import { Phrases } from "../../language/phrases";
import { entries, WORDS } from "../../language/vocabulary";
import { plainText, withoutLeadingEmoji } from "../../markdown/markup";
import { readAmount } from "../../measure/amount";
import { readDuration } from "../../measure/duration";
import { skipAbout, skipOf } from "../../measure/linking-words";
import { readNumberWord } from "../../measure/number-words";
import { parseServings, startsWithServings } from "../../measure/servings";
import { readUnit, unitWord } from "../../measure/unit-words";
import { type Basis, basisOf, basisOfSize } from "../../recipe/basis";
import type { Lexicon } from "../lexicon";
import { LABEL_KINDS } from "./labels";

/** Something that a note states under a label: "Serves 4", "prep time:: 20 min", "12 g protein". */
export interface Statement {
  readonly label: Label;
  /** The label as written; it may carry a unit. */
  readonly key: string;
  readonly value: string;
  readonly basis: Basis | null;
}

const INITIALS = new Phrases(() => entries<Label>((language) => language.initials));
const ABOUT_AT_END = pattern`${WORDS.about}\.? $`;
const INSTRUCTION = pattern`^${WORDS.orders} \d[^:|]*$`;
const SEPARATOR = / ?[|·•;；] ?|, |，|[.!] (?=\p{Lu})| [/+–—-] (?=\p{L}|\d+ ?g )|\] ?\[| \+ /u;
/** A figure, and no dash that starts a remark after it. */
const ENDS_VALUE = /\d(?!.* [-*] \p{L}[^\d]*$)/u;

function labelled(segment: string, lexicon: Lexicon): Statement | null {
  const parts = /^([^:：]{1,60})(?:::?|：) ?(.*)$/.exec(segment);
  const label = parts?.[1] ? lexicon.label(parts[1]) : null;
  return parts?.[1] && label
    ? { label, key: parts[1], value: parts[2] ?? "", basis: basisOf(parts[1]) }
    : null;
}

/** Where the first number starts, in figures or after a space in words. 0 where there is none. */
function valueStart(folded: string): number {
  for (let at = 0; at < folded.length; at++) {
    const isWord =
      folded.charAt(at - 1) === " " && !WORDS.articles.at(folded, at) && readNumberWord(folded, at);
    if (isWord || HAS_FIGURE.test(folded.charAt(at))) return at;
  }
  return 0;
}

/** "Serves 4", "Prep time 10 min", "Protein 12 g". */
function labelFirst(segment: string, lexicon: Lexicon): Statement | null {
  const folded = fold(segment);
  const at = valueStart(folded);
  const key = trimChars(segment.slice(0, ABOUT_AT_END.exec(folded.slice(0, at))?.index ?? at), " -–=~");
  const label = key ? lexicon.label(key) : null;
  if (!label) return null;
  const value = segment.slice(at).trim();
  // "Cook 20 minutes" is an instruction, and "for 2" may be anything.
  if (
    LABEL_KINDS[label] === "time" &&
    (WORDS.labelVerbs.has(fold(key)) ? /\.$/.test(value) : readDuration(fold(value), 0) === null)
  )
    return null;
  if (label === "servings" && key.length <= 4 && !parseServings(value, true)) return null;
  return LABEL_KINDS[label] === "text" ? null : { label, key, value, basis: null };
}

/** "4 servings", "310 kcal", "12g protein", "56g P", "10 min prep". */
function valueFirst(segment: string, lexicon: Lexicon): Statement | null {
  const folded = fold(segment);
  const from = skipAbout(folded, 0);
  const amount = readAmount(folded, from, "likely");
  if (!amount || amount.spelled) return null;
  const duration = readDuration(folded, from);
  const named = readUnit({ text: segment, folded }, skipSpaces(folded, amount.to));
  const grams = named?.unit === "g" ? named : null;
  const end = (duration ?? grams ?? amount).to;
  const key = trimChars(segment.slice(grams ? skipOf(folded, end) : end), " .");
  const label = (!duration && INITIALS.get(key.toLowerCase())) || lexicon.label(key);
  const value = segment.slice(0, end);
  if (
    label &&
    LABEL_KINDS[label] === (duration ? "time" : "nutrient") &&
    (grams || key.length > 1 || /^[PF]$/.test(key))
  ) {
    return { label, key, value, basis: basisOf(key) };
  }
  const servings = segment.length < 30 && parseServings(segment, true);
  return servings && /^\D*\d[^(,]*\p{L}\.?$/u.test(segment) && segment.split(" ").length <= 4
    ? { label: "servings", key: "", value: segment, basis: null }
    : null;
}

/** Before macros, "Serving: 1 slice |" says what they are for, not what the recipe makes. */
function sizeLead(line: string, lexicon: Lexicon): { basis: Basis; length: number } | null {
  const [lead, label = "", size = "", next = ""] =
    /^([^:|]{1,20}): ([^|]{1,40}?) ?[|·•;] (?=([^:|]{1,20}):)/.exec(line) ?? [];
  if (!lead || lexicon.label(next) !== "calories") return null;
  const named = withFolded(label);
  const isOne = readUnit(named, 0)?.unit === "serving" && unitWord(label, 1) === label;
  return isOne || WORDS.servingSize.has(named.folded)
    ? { basis: basisOfSize(size), length: lead.length }
    : null;
}

/** The statements on one line. Each part of it has to be a statement from its start, so prose gives none. */
export function statementsIn(markdown: string, lexicon: Lexicon): Statement[] {
  if (
    markdown.length > 2000 ||
    !(HAS_FIGURE.test(markdown) || /[:：]/.test(markdown) || startsWithServings(markdown))
  )
    return [];
  const line = plainText(markdown);
  const sized = sizeLead(line, lexicon);
  if (sized)
    return statementsIn(line.slice(sized.length), lexicon).map((each) => ({ ...each, basis: sized.basis }));
  const whole = labelled(line, lexicon);
  // These hold free text, with its own commas and links.
  if (whole && LABEL_KINDS[whole.label] === "text") {
    const written = whole.label === "source" ? /\]\((https?:[^\s)]+)\)/.exec(markdown)?.[1] : undefined;
    return [{ ...whole, value: written ?? whole.value }];
  }
  const lead = /^([^:：]{1,50})[:：] ?(?=\S)/.exec(line);
  const leadsIn = !whole && lead?.[1] && (basisOf(lead[1]) || lexicon.heading(lead[1])?.role === "nutrition");
  const isOneStatement = line.length < 200 && !/[:：].*[:：]/.test(line);
  const led = leadsIn ? basisOf(lead[1] ?? "") : null;
  // Among several statements only "per 100 g" is sure to be said of them all.
  const basis = isOneStatement
    ? basisOf(line)
    : (led ?? (/100/.test(line) && basisOf(line) === "other" ? "other" : null));
  const rest = leadsIn ? line.slice(lead[0].length) : line;
  return splitLabels(rest, lexicon)
    .flatMap((part) => part.split(SEPARATOR))
    .flatMap((part): Statement[] => {
      const segment = trimChars(
        withoutLeadingEmoji(part).replace(/(\d) ?\[(\p{L}{1,8})\]/u, "$1 $2"),
        " []",
      ).replace(/^\(([^()]*)\)?$/, "$1");
      if (segment.length > 120) return [];
      const found =
        labelled(segment, lexicon) ?? valueFirst(segment, lexicon) ?? labelFirst(segment, lexicon);
      return found ? [{ ...found, basis: found.basis ?? basis }] : [];
    })
    .map((statement, _, all) =>
      whole && all.length === 1 && all[0]?.label === whole.label && !line.includes("|")
        ? { ...whole, basis: statement.basis }
        : statement,
    );
}

/** "Prep: 10 min Cook: 20 min" has only spaces between its statements. */
function splitLabels(line: string, lexicon: Lexicon): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { index } of line.matchAll(/[:：]/g)) {
    const words = line.slice(Math.max(from, index - 40), index).split(" ");
    const count = [3, 2, 1].find(
      (n) =>
        n < words.length && !/\d/.test(words.slice(-n).join("")) && lexicon.label(words.slice(-n).join(" ")),
    );
    const at = count ? index - words.slice(-count).join(" ").length : from;
    // In "Reduce cooking time: 45 min" the label is the end of a longer one.
    if (at > from && ENDS_VALUE.test(line.slice(from, at))) {
      parts.push(line.slice(from, at));
      from = at;
    }
  }
  return [...parts, line.slice(from)];
}

/** "Cook 20 minutes" states a time above a recipe, but among its steps it is one of them. */
export function isInstruction(markdown: string): boolean {
  return INSTRUCTION.test(fold(markdown.slice(0, 200)));
}

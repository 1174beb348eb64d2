import { HAS_FIGURE, skipSpaces } from "../../base/scan";
import { fold, trimChars } from "../../base/text";
import type { Label } from "../../language/language";
import { plainText, withoutLeadingEmoji } from "../../markdown/markup";
import { readAmount, skipAbout } from "../../measure/amount";
import { readDuration } from "../../measure/duration";
import { parseServings } from "../../measure/servings";
import { type Basis, basisOf, type Lexicon } from "../lexicon";

/** Something that a note states under a label: "Serves 4", "prep time:: 20 min", "12 g protein". */
export interface Statement {
  readonly label: Label;
  /** The label as written; it may carry a unit. */
  readonly key: string;
  readonly value: string;
  readonly basis: Basis | null;
}

const INITIALS: Readonly<Record<string, Label>> = { p: "protein", c: "carbs", f: "fat" };
const MACROS = /^(?:calories|protein|carbs|fat)$/;
const TIMES = /^(?:prep|cook|total)$/;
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

/** "Serves 4", "Prep time 10 min", "Protein 12 g". */
function labelFirst(segment: string, lexicon: Lexicon): Statement | null {
  const at = /\d|(?: (?:two|three|four|five|six|eight|ten|twelve|one)\b)/i.exec(segment)?.index ?? 0;
  const key = trimChars(segment.slice(0, at).replace(/\b(?:about|approx\.?|around) $/i, ""), " -–=~");
  const label = key ? lexicon.label(key) : null;
  if (!label) return null;
  const value = segment.slice(at).trim();
  // "Cook 20 minutes" is an instruction, and "for 2" may be anything.
  if (
    TIMES.test(label) &&
    (/^(?:cook|prep|time)$/i.test(key) ? /\.$/.test(value) : readDuration(fold(value), 0) === null)
  )
    return null;
  if (label === "servings" && key.length <= 4 && !parseServings(value, true)) return null;
  return /^(?:servings|yield)$/.test(label) || TIMES.test(label) || MACROS.test(label)
    ? { label, key, value, basis: null }
    : null;
}

/** "4 servings", "310 kcal", "12g protein", "56g P", "10 min prep". */
function valueFirst(segment: string, lexicon: Lexicon): Statement | null {
  const folded = fold(segment);
  const from = skipAbout(folded, 0);
  const amount = readAmount(folded, from);
  if (!amount || amount.spelled) return null;
  const duration = readDuration(folded, from);
  const grams = /^ ?(?:g|grams?)\b(?: (?:of|de|di))?/.exec(folded.slice(amount.to))?.[0];
  const end = duration?.to ?? amount.to + (grams?.length ?? 0);
  const key = trimChars(segment.slice(skipSpaces(folded, end)), " .");
  const label = (!duration && INITIALS[key.toLowerCase()]) || lexicon.label(key);
  const value = segment.slice(0, end).replace(/ (?:of|de|di)$/, "");
  if (
    label &&
    (duration ? TIMES.test(label) : MACROS.test(label)) &&
    (grams || key.length > 1 || /^[PF]$/.test(key))
  ) {
    return { label, key, value, basis: basisOf(key) };
  }
  const servings = segment.length < 30 && parseServings(segment, true);
  return servings && /^\D*\d[^(,]*\p{L}\.?$/u.test(segment) && segment.split(" ").length <= 4
    ? { label: "servings", key: "", value: segment, basis: null }
    : null;
}

/** The statements on one line. Each part of it has to be a statement from its start, so prose gives none. */
export function statementsIn(markdown: string, lexicon: Lexicon): Statement[] {
  if (markdown.length > 2000 || !(HAS_FIGURE.test(markdown) || /[:：]|serves/i.test(markdown))) return [];
  const line = plainText(markdown);
  const whole = labelled(line, lexicon);
  // These hold free text, with its own commas and links.
  if (whole && /^(?:source|cuisine|category|tags|title|description)$/.test(whole.label)) {
    const written = whole.label === "source" ? /\]\((https?:[^\s)]+)\)/.exec(markdown)?.[1] : undefined;
    return [{ ...whole, value: written ?? whole.value }];
  }
  const lead = /^([^:：]{1,50})[:：] ?(?=\S)/.exec(line);
  const leadsIn = !whole && lead?.[1] && (basisOf(lead[1]) || lexicon.heading(lead[1])?.role === "nutrition");
  const whose = line.length < 200 && !/[:：].*[:：]/.test(line) ? line : leadsIn ? (lead[1] ?? "") : "";
  const basis = basisOf(whose) ?? (/\bper 100 ?(?:g|ml)\b/i.test(line) ? "other" : null);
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
  return /^cook \d[^:|]*$/i.test(markdown);
}

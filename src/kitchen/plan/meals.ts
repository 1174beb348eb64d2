import { noteName } from "../../base/paths";
import { fold } from "../../base/text";
import { findLinks, type Wikilink } from "../../markdown/markup";
import { readAmount } from "../../measure/amount";
import { isOnlyDay } from "./week";

export interface Meal {
  /** Null where the plan names no day for it. */
  readonly day: number | null;
  readonly link: Wikilink;
  /** Null for the recipe as written. */
  readonly servings: number | null;
}

const FRACTION = String.raw`(?:\d )?[13]/[234]|\d?[½¼¾]`;
// Neither may be a part of a time, a date or a longer number.
const NUMBER = String.raw`(${FRACTION}|\d{1,3}(?:[.,]\d\d?)?)(?![\d:]|[.,/]\d)`;
const BARE = String.raw`(${FRACTION}|\d\d?(?:[.,]5)?)`;
const START = String.raw`(?:^|[^\d:.,/]|\D[:,])`;
const PEOPLE = String.raw`(?:serv(?:ing|e)?s?\b|portion|porcion|porzion|porco|porties?\b|people|person|pers\b|pessoa|ppl|pax|份|人)`;
const NOT_PEOPLE = String.raw`(?! ?(?:[ap]\.?m|o'clock|days?|nights?|weeks?|min|h(?:rs?|ours?)?\b|kcal))`;
const AFTER = new RegExp(
  [
    String.raw`(?:^|[\s(,[])(?:[x×=*]|serves:?|servings:{0,2}|portions:?|for(?! \d\d?\.\d\d)|fur|pour) ?${NUMBER}${NOT_PEOPLE}`,
    String.raw`${START}${NUMBER} ?(?:${PEOPLE}|[x×](?![a-z]))`,
    String.raw`^[\s(:,–—-]*${BARE}[\s).]*$`,
  ].join("|"),
);
const BEFORE = new RegExp(
  String.raw`${START}${NUMBER} ?(?:[x×]|${PEOPLE}\S*(?: of)?) ?$|(?:^|[:,+] )${BARE} $`,
);
const LAST_CLAUSE = /(?:[,;&+]| and) [^,;&+]*$/;

function servingsIn(pattern: RegExp, text: string): number | null {
  const written = pattern.exec(fold(text))?.slice(1).find(Boolean);
  return (written && readAmount(written, 0)?.value) || null;
}

/** The servings that a text gives after a link, or by itself in a table's cell. */
export function servingsAfter(text: string): number | null {
  return servingsIn(AFTER, text.slice(0, 100).replace(/[,;&+] *$| and $/, ""));
}

/** The dishes that one line or cell links to. One that is struck out is off the menu. */
export function mealsIn(written: string, day: number | null): Meal[] {
  const text = written.replace(/~~[^~]+~~/g, "");
  const links = findLinks(text).filter(({ target }) => !isOnlyDay(noteName(target)));
  const before = links.map(({ from }, i) =>
    servingsIn(BEFORE, text.slice(links[i - 1]?.to ?? 0, from).slice(-60)),
  );
  // A number between two links belongs to the second where a comma stands before it, or the first has its own in front.
  const between = (i: number): string => text.slice(links[i - 1]?.to, links[i]?.from);
  const leads = (i: number): boolean =>
    typeof before[i] === "number" && (before[0] !== null || LAST_CLAUSE.test(between(i)));
  return links.map(({ target, subpath, display }, i) => {
    const after = between(i + 1);
    const own = leads(i + 1) ? after.slice(0, Math.max(0, after.search(LAST_CLAUSE))) : after;
    return {
      day,
      link: { target, subpath, display },
      servings: (leads(i) ? before[i] : null) ?? servingsAfter(own),
    };
  });
}

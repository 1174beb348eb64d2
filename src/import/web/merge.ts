import { squash } from "../../base/text";
import type { Draft } from "../draft";
import { addressKey } from "../net/address";

function isBlank(value: unknown): boolean {
  return (
    value === undefined ||
    value === "" ||
    (typeof value === "object" && Object.keys(value ?? {}).length === 0)
  );
}

/** A draft with its gaps filled from another, which overrules nothing. */
export function filled(draft: Draft, other: Partial<Draft>): Draft {
  const own = Object.fromEntries(Object.entries(draft).filter(([, value]) => !isBlank(value)));
  // Servings and yield are one statement: "12 rolls" from one and 12 servings from the other would be a new one.
  const made = draft.servings || draft.yield ? { servings: draft.servings, yield: draft.yield } : {};
  const given = Object.fromEntries(Object.entries(other).filter(([, value]) => !isBlank(value)));
  return { ...draft, ...given, ...own, ...made };
}

function listKey({ ingredients }: Draft): string {
  return squash(ingredients.map(({ text }) => text).join(" "));
}

/** Each recipe once, without those that only advertise another page. */
export function distinct(drafts: readonly Draft[], addresses: readonly string[]): Draft[] {
  const here = new Set(addresses.map(addressKey));
  const fullest = (draft: Draft): number =>
    Number(draft.ingredients.length > 0) * 2 + Number(draft.steps.length > 0);
  const elsewhere = ({ url }: Draft): number =>
    Number(url !== undefined && here.size > 0 && !here.has(addressKey(url)));
  const merged = new Map<string, Draft>();
  const titles = new Map<string, string>();
  for (const draft of [...drafts].sort((a, b) => fullest(b) - fullest(a))) {
    const list = listKey(draft);
    const title = (list && titles.get(list)) || squash(draft.title);
    const known = merged.get(title);
    merged.set(title, known ? filled(known, draft) : draft);
    titles.set(list, title);
  }
  const rank = (draft: Draft): number => fullest(draft) - elsewhere(draft) * 1.5;
  const best = Math.max(...[...merged.values()].map(rank));
  return [...merged.values()].filter((draft) => rank(draft) === best);
}

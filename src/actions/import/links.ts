import { listed } from "../../base/text";
import type { Draft } from "../../import/draft";
import type { Duplicates } from "../../import/duplicates";
import { addressKey } from "../../import/net/address";
import { linkedPages } from "../../import/places";
import type { Composing } from "./compose";
import { applyRefresh, refreshOf, standingOf } from "./refresh";
import type { Updated } from "./report";

/** Turns a note's links to the old site into links to the notes that have come since. It keeps `updated` true. */
export async function relink(
  composing: Composing,
  draft: Draft,
  path: string,
  updated: Updated[],
): Promise<void> {
  const standing = await standingOf(composing, draft, path);
  const refresh = refreshOf(composing, draft, standing);
  if (refresh.after === refresh.before) return;
  const at = updated.findIndex((each) => each.path === path);
  const first = updated[at];
  // Undo goes back to before the whole run.
  const { earlier } = first && first.before !== first.after ? standing : refresh.record;
  await applyRefresh(composing, { ...refresh, record: { ...refresh.record, earlier } });
  if (first) updated[at] = { ...first, after: refresh.after };
}

/** Names a blogger's links to pages of their own site that no note stands for. They die with that site. */
export function linksLeftBehind(draft: Draft, path: string, duplicates: Duplicates): string | null {
  const [site] = addressKey(draft.oldUrl ?? "").split(/[/?]/);
  const left = [...new Set(linkedPages(draft))].filter((url) => {
    const [host, ...rest] = addressKey(url).split(/[/?]/);
    return host === site && rest.length > 0 && !duplicates.ofOldUrl(url);
  });
  return left.length > 0
    ? `${path} links to what stayed behind on the old site: ${listed(left, "and")}.`
    : null;
}

import { fingerprint } from "../base/fingerprint";
import { squash } from "../base/text";
import type { Note } from "../note/note";
import { itemsOf } from "../note/read-recipe";
import type { Draft } from "./draft";
import { addressKey, webAddress } from "./net/address";

/** What tells a recipe from all others: its old id or, where it has no address either, its content. */
export function importId({ oldId, url, title, ingredients, steps }: Draft): string | undefined {
  return (
    oldId ??
    (url
      ? undefined
      : `text/${fingerprint([title, ...[...ingredients, ...steps].map(({ text }) => text)].join("\n"))}`)
  );
}

function pageKey(title: string, url: string): string {
  return `${squash(title)} ${addressKey(url)}`;
}

function listKey(ingredients: readonly { readonly text: string }[], url: string): string {
  return `list ${addressKey(url)} ${fingerprint(ingredients.map(({ text }) => squash(text)).join("\n"))}`;
}

/** An id by which the recipe is still known when its note has another title. */
export function lastingId(draft: Draft): string {
  return importId(draft) ?? `page/${fingerprint(pageKey(draft.title, draft.url ?? ""))}`;
}

/** What a note's record of its import is kept under, whatever the note is renamed to. */
export function recordKey(note: Note, { title, url = "" }: Draft): string {
  return note.property("import_id")[0] ?? pageKey(title, url);
}

/** The recipes that a vault has, by all that an import can know them by. Each lookup gives the note's path. */
export class Duplicates {
  private readonly paths = new Map<string, string>();
  private readonly titled = new Map<string, string[]>();

  add(note: Note): void {
    const urls = note.facts.texts("source").filter((text) => webAddress(text));
    const keys = [
      ...note.property("import_id").map((id) => `id ${id}`),
      ...note.property("old_url").map((url) => `old ${addressKey(url)}`),
      ...urls.flatMap((url) => [pageKey(note.title, url), pageKey(note.name, url)]),
    ];
    // An earlier release gave a page's note no id. Under another title, it is known by its ingredients.
    if (urls.length > 0 && note.property("import_id").length === 0) {
      const lines = itemsOf(note, "ingredients");
      if (lines.length > 0) keys.push(...urls.map((url) => listKey(lines, url)));
    }
    for (const key of keys) this.paths.set(key, note.path);
    // Of two recipes in one post, the one with its address is the page.
    for (const url of note.property("permalink").length > 0 ? note.property("old_url") : [])
      this.paths.set(`page ${addressKey(url)}`, note.path);
    if (note.property("import_id")[0]?.startsWith("text/"))
      this.titled.set(squash(note.title), [...(this.titled.get(squash(note.title)) ?? []), note.path]);
  }

  /** One page may hold several recipes, so its address counts only with the title. */
  of(draft: Draft): string | undefined {
    return (
      this.paths.get(`id ${importId({ ...draft, url: undefined }) ?? ""}`) ??
      this.paths.get(`id ${lastingId(draft)}`) ??
      (draft.url
        ? (this.paths.get(pageKey(draft.title, draft.url)) ??
          this.paths.get(listKey(draft.ingredients, draft.url)))
        : undefined)
    );
  }

  ofOldUrl(url: string): string | undefined {
    return this.paths.get(`page ${addressKey(url)}`) ?? this.paths.get(`old ${addressKey(url)}`);
  }

  /** A recipe with no id and no address is known by its text. Once that has changed, only its title is left. */
  namesake({ title, oldId, url }: Draft): string | undefined {
    const [only, other] = oldId || url ? [] : (this.titled.get(squash(title)) ?? []);
    return other ? undefined : only;
  }
}

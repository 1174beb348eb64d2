import { joinPath } from "../base/paths";
import { fail, ok, type Result } from "../base/result";
import { forEach, runInSlices, type Skipped } from "../base/task";
import { excerpt } from "../base/text";
import { type Data, isBlank, sameValue } from "../base/values";
import { flagOf, type PantryNote, readPantryNote } from "../cookbook/pantry";
import { USDA_FOODS } from "../food/table/usda";
import { noteOfItem, STOCK_KEYS, type StockItem, stockRefusal } from "../kitchen/pantry/stock-item";
import { withoutSubstitute, withSubstitute } from "../kitchen/pantry/substitutes";
import { nameKey } from "../language/inflection";
import type { Library } from "../library/library";
import { readFailure } from "../library/vault";
import { applyChanges } from "../note/frontmatter/change";
import { noteText } from "../note/frontmatter/yaml-write";
import { applyBatch, type NewNote, type Outcome, type Rewrite } from "./batch";
import { nameRefusal, newNoteText } from "./pantry";

/** The one key to write in a note, or none where it is right already. */
type Edit = (note: PantryNote) => Result<Data>;

function edited({ kind }: StockItem, path: string, text: string, edit: Edit): Result<string> {
  const note = readPantryNote(path, kind, text);
  if (note.error) return fail(`Its frontmatter cannot be read, so the note is left alone. ${note.error}`);
  const keys = edit(note);
  if (!keys.ok) return keys;
  const changes = Object.entries(keys.value).map(([set, value]) => ({ set, value }));
  return changes.length > 0 ? applyChanges(text, changes) : ok(text);
}

async function firstText(library: Library, item: StockItem): Promise<string> {
  if (item.food) await runInSlices(library.vault, USDA_FOODS.steps());
  if (item.kind === "ingredient") return newNoteText(library, [item]);
  const aliases = item.spellings.filter((words) => nameKey(words) !== nameKey(item.name));
  return noteText({ aliases: aliases.length > 0 ? aliases : undefined, available: true }, "");
}

/** Edits the notes of some items and creates those that are missing, as one batch. No recipe is changed. */
async function editItems(
  library: Library,
  label: string,
  items: readonly StockItem[],
  edit: Edit,
): Promise<Result<Outcome>> {
  await library.load({}, "pantry");
  const { catalogue, vault } = library;
  const [rewrites, created, skipped]: [Rewrite[], NewNote[], Skipped[]] = [[], [], []];
  const seen = new Set<string>();
  await forEach(vault, items, {}, async (item) => {
    const existing = noteOfItem(catalogue, item)?.path ?? item.path;
    const path = existing ?? joinPath(catalogue.scope.folderFor(item.kind), `${item.name}.md`);
    if (seen.has(path)) return;
    seen.add(path);
    try {
      const refusal = existing ? stockRefusal(catalogue, item) : nameRefusal(library, item.name);
      const before = existing ? (await vault.read(path)).text : await firstText(library, item);
      const after = refusal ? fail(refusal) : edited(item, path, before, edit);
      if (!after.ok) skipped.push({ path, reason: after.reason });
      else if (!existing) created.push({ path, text: after.value });
      else if (after.value !== before) rewrites.push({ path, before, after: after.value });
    } catch (error) {
      skipped.push({ path, reason: readFailure(error) });
    }
  });
  const outcome = await applyBatch(library, label, rewrites, {}, created);
  // A first note makes the folder, and then the library starts afresh.
  await library.load({}, "pantry");
  return outcome.ok ? ok({ ...outcome.value, skipped: [...skipped, ...outcome.value.skipped] }) : outcome;
}

/** Puts foods in or out of stock, or says whether equipment is available. */
export function setStock(
  library: Library,
  items: readonly StockItem[],
  isOn: boolean,
): Promise<Result<Outcome>> {
  const [first] = items;
  const label = items.length === 1 && first ? `Switch ${first.name} ${isOn ? "on" : "off"}` : "Put in stock";
  return editItems(library, label, items, (note) => {
    const key = STOCK_KEYS[note.kind];
    const [flag, value] = [flagOf(note, key), note.data[key]];
    if (flag === null && !isBlank(value))
      return fail(
        `Its \`${key}\` says ${excerpt(JSON.stringify(value))}, which would be lost. Change it in the note.`,
      );
    return ok(flag === isOn ? {} : { [key]: isOn });
  });
}

export function changeSubstitutes(
  library: Library,
  item: StockItem,
  change: "add" | "remove",
  text: string,
): Promise<Result<Outcome>> {
  return editItems(library, `Substitutes for ${item.name}`, [item], ({ data: { substitutes: old } }) => {
    const next = change === "add" ? withSubstitute(old, text) : ok(withoutSubstitute(old, text));
    return next.ok ? ok(sameValue(next.value, old) ? {} : { substitutes: next.value }) : next;
  });
}

// The script of the home page.
import { counted } from "../../../base/text";
import { type Card, SEARCH_INDEX, type SearchRow } from "./data";
import { element } from "./dom";
import { matches, type Searchable, searchable } from "./matching";
import { Results } from "./results";

const form = element<HTMLFormElement>("#finder");
const fields = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("input, select")];
const searchBox = element("input", form);
const statusLine = element("#count");
const results = new Results(Number(form.dataset.size));

let index: Promise<Searchable[] | null> | null = null;
let latestSearch = 0;

async function fetchIndex(): Promise<Searchable[]> {
  const reply = await fetch(SEARCH_INDEX);
  return ((await reply.json()) as SearchRow[]).map(searchable);
}

/** The index can be large, so it waits for the first search. Null after a failure, and the next call tries again. */
function loadIndex(): Promise<Searchable[] | null> {
  index ??= fetchIndex().catch(() => {
    index = null;
    return null;
  });
  return index;
}

function filledIn(): [name: string, value: string][] {
  return fields.filter(({ value }) => value.trim()).map(({ name, value }) => [name, value]);
}

function statusOf(found: readonly Card[] | null): string {
  if (!found) return "The search could not be loaded. Check your connection.";
  return found.length > 0
    ? counted(found.length, "recipe")
    : "No recipe matches. Try fewer words or filters.";
}

async function search(): Promise<void> {
  const thisSearch = ++latestSearch;
  const asked = filledIn();
  if (asked.length === 0) {
    statusLine.textContent = "";
    results.show(null);
    return;
  }
  statusLine.textContent ||= "Searching…";
  const recipes = await loadIndex();
  if (thisSearch !== latestSearch) return;
  const found = recipes && matches(recipes, Object.fromEntries(asked));
  statusLine.textContent = statusOf(found);
  results.show(found);
}

/** So that a search can be linked to, and survives going back. */
function writeAddress(): void {
  const query = new URLSearchParams(filledIn()).toString();
  history.replaceState(null, "", query ? `?${query}` : location.pathname);
}

function readAddress(): void {
  const given = new URLSearchParams(location.search);
  for (const field of fields) {
    field.value = given.get(field.name) ?? "";
    // An old link may name a kind or a tag that is gone.
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.value = "";
  }
}

form.oninput = () => {
  void search();
  writeAddress();
};
form.onsubmit = (event) => {
  event.preventDefault();
  // Puts a phone's keyboard away.
  searchBox.blur();
};
searchBox.onfocus = loadIndex;
form.hidden = false;
readAddress();
void search();

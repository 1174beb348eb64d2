import type * as Obsidian from "obsidian";

const wordsOf = (query: string) => query.toLowerCase().split(/\s+/).filter(Boolean);

/** Higher is better: few pieces, early, in a short text. Obsidian's own formula is not published. */
function scored(matches: Obsidian.SearchMatches, text: string): Obsidian.SearchResult {
  const [first] = matches;
  return { matches, score: first ? 1 - matches.length - first[0] / 100 - text.length / 10_000 : 0 };
}

export const prepareSimpleSearch: typeof Obsidian.prepareSimpleSearch = (query) => (text) => {
  const matches: Obsidian.SearchMatches = [];
  for (const word of wordsOf(query)) {
    const at = text.toLowerCase().indexOf(word);
    if (at < 0) return null;
    matches.push([at, at + word.length]);
  }
  matches.sort((a, b) => a[0] - b[0]);
  return scored(matches, text);
};

export const prepareFuzzySearch: typeof Obsidian.prepareFuzzySearch = (query) => (text) => {
  const whole = prepareSimpleSearch(query)(text);
  if (whole) return whole;
  const lower = text.toLowerCase();
  const matches: Obsidian.SearchMatches = [];
  for (const letter of wordsOf(query).join("")) {
    const last = matches.at(-1);
    const at = lower.indexOf(letter, last?.[1]);
    if (at < 0) return null;
    if (last?.[1] === at) last[1] += letter.length;
    else matches.push([at, at + letter.length]);
  }
  return scored(matches, text);
};

export const renderMatches: typeof Obsidian.renderMatches = (el, text, matches, offset = 0) => {
  let done = 0;
  for (const [from, to] of matches ?? []) {
    const start = Math.max(done, from + offset);
    if (start >= to + offset) continue;
    el.appendText(text.slice(done, start));
    el.createSpan({ cls: "suggestion-highlight", text: text.slice(start, to + offset) });
    done = to + offset;
  }
  el.appendText(text.slice(done));
};

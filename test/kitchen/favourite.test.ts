import { asFavourite } from "../../src/kitchen/favourite";
import { Note } from "../../src/note/note";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";
import { unwrap } from "../builders";

const BODY = "## Ingredients\n\n- 1 leek\n";
const read = (text: string) => new Note("Soup.md", text, DEFAULT_OPTIONS);
const set = (text: string, isFavourite: boolean) => unwrap(asFavourite(read(text), isFavourite, read)).text;
const note = (yaml: string) => `---\n# mine\n${yaml}\nserves:   2\n---\n${BODY}`;

describe.each(["\n", "\r\n"])("with lines that end in %j", (eol) => {
  test.each([
    ["tags: [a,b]", "tags: [a,b, favourite]"],
    ['tags: [ "a", "#b" ] # why', 'tags: [ "a", "#b", favourite ] # why'],
    ["tags:\n    -  a # first\n    -  'b'", "tags:\n    -  a # first\n    -  'b'\n    -  favourite"],
    ["Tags:\n- a", "Tags:\n- a\n- favourite"],
    ["tags: a", "tags: a, favourite"],
    ["tags: a, b", "tags: a, b, favourite"],
    ["tags: a b", "tags: a b favourite"],
    ['tags: "#a #b"', 'tags: "#a #b, favourite"'],
    ["tags: #a #b", "tags: favourite #a #b"],
    ["tags: []", "tags: [favourite]"],
    ["favorite: false", "favorite: true"],
  ])("%j gains only the mark, and is the same again without it", (before, after) => {
    const [plain, marked] = [note(before), note(after)].map((text) => text.replaceAll("\n", eol));
    expect([set(plain!, true), set(marked!, false)]).toEqual([marked, plain]);
  });

  test.each([
    note("title: Soup"),
    note("tags:"),
    note("Tags: # later"),
    `\ufeff${note("title: Soup")}`,
    `\ufeff${BODY}`,
    `---\ntags: []\n---\n${BODY}`,
    `---\nserves: 2\n# last\n\n---\n${BODY}`,
    `---\n{ serves: 2 }\n---\n${BODY}`,
  ])("%j, which has no tags, is the same again", (text) => {
    const plain = text.replaceAll("\n", eol);
    const marked = set(plain, true);
    expect([read(marked).tags, set(marked, false)]).toEqual([["favourite"], plain]);
  });

  test("a note without properties has none again", () => {
    const plain = BODY.replaceAll("\n", eol);
    const marked = set(plain, true);
    expect([read(marked).tags, marked.endsWith(plain), set(marked, false)]).toEqual([
      ["favourite"],
      true,
      plain,
    ]);
  });
});

test.each([
  [note("tags: [Favorite, a]"), note("tags: [a]")],
  [note("tags: [a, food/favourite, favourite/mum, favourites]"), note("tags: [a, favourites]")],
  [note("Favourite: yes"), note("Favourite: false")],
  [
    `${note("tags: [a, favourite]\nfavorite: true")}\nA #favorite here, \`#favorite\`\n`,
    `${note("tags: [a]\nfavorite: false")}\nA here, \`#favorite\`\n`,
  ],
])("%j is no favourite in any of its ways", (before, after) => expect(set(before, false)).toBe(after));

test("an empty property becomes a list", () => {
  expect(set(note("tags:"), true)).toBe(note("tags:\n  - favourite"));
});

test("a note that already is as wanted stays as it is", () => {
  const inline = `${BODY}\n#favorite\n`;
  expect([set(inline, true), set(BODY, false)]).toEqual([inline, BODY]);
});

test("properties that cannot be read are left alone", () => {
  expect(asFavourite(read(note("tags: [a")), true, read).ok).toBe(false);
});

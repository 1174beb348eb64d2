import { applyChanges, type Change } from "../../src/note/frontmatter/change";
import { dataOf, noteText, unwrap } from "../builders";

const set = (key, value) => ({ set: key, value });
const order = { order: ["a", "b"] };

const EDITS: [name: string, before: string, change: Change, after: string][] = [
  ["a value, beside its comment", "a:   x  # why\nb: 007", set("a", 2), "a:   2  # why\nb: 007"],
  ["an empty value", "a:\nb: 'x'", set("a", 2), "a: 2\nb: 'x'"],
  ["an empty value with a comment", "a: # why\nb: 1", set("a", 2), "a: 2 # why\nb: 1"],
  ["a folded value", "a: >\n  x\n  y\nb: 1", set("a", 2), "a: 2\nb: 1"],
  ["a value to a list", "a: x # why\nb: 1", set("a", ["x"]), "a: # why\n  - x\nb: 1"],
  ["a new key", "a: 1.10", set("b", { c: [1] }), "a: 1.10\nb:\n  c:\n    - 1"],
  ["a new key after a block of text", "a: |+\n  x\n", set("b", 1), "a: |+\n  x\n\nb: 1"],
  ["a new key in an indented block", "  a: 1", set("b", 2), "  a: 1\n  b: 2"],
  ["a new key below a lone comment", "# why", set("a", 1), "# why\na: 1"],
  ["a list without indent", "a:\n- 'x' # why", set("a", ["x", "z"]), "a:\n- 'x' # why\n- z"],
  ["a list indented by four", "a:\n    - x", set("a", ["x", "z"]), "a:\n    - x\n    - z"],
  ["a flow list", "a: [ 'x' ] # why", set("a", ["x", "p, q"]), "a: [ 'x', \"p, q\" ] # why"],
  ["a flow list with a last comma", "a: [x,]", set("a", ["x", "z"]), "a: [x, z,]"],
  ["a shorter flow list", "a: [x, 'z']", set("a", ["z"]), "a: ['z']"],
  ["a shorter list", "a:\n  - x # why\n  - 'z'", set("a", ["z"]), "# why\na:\n  - 'z'"],
  ["one value of a flow map", 'a: {p: "1", q: 2.50}', set("a", { p: 1, q: 2.5 }), "a: {p: 1, q: 2.50}"],
  ["a block that is one flow map", "{a: 1}", set("b", ["x"]), "{a: 1, b: [x]}"],
  ["a block of JSON", '{"a": 1}', set("b", "x"), '{"a": 1, "b": "x"}'],
  ["a removal", "a:\n  - x\nb: 1", { remove: "a" }, "b: 1"],
  ["a removal with comments", "# up\na: 1 # why\nb: 1", { remove: "a" }, "# up\n# why\nb: 1"],
  ["a removal from a flow map", "{a: 1, b: 2}", { remove: "b" }, "{a: 1}"],
  ["a new name", "A:  [ x ] # why", { rename: "A", to: "a" }, "a:  [ x ] # why"],
  ["an order", "z: 0\nb: 2\nc: 3\na: 1", order, "a: 1\nb: 2\nz: 0\nc: 3"],
  ["an order with comments", "b: 2 # two\n# one\na: 1\n# end", order, "# one\na: 1\nb: 2 # two\n# end"],
  ["an order with # in text", "b: |\n  x\n  # y\na: 1", order, "a: 1\nb: |\n  x\n  # y"],
];

describe.each(["\n", "\r\n", "\r"])("with line ending %j", (eol) => {
  const note = (yaml) => noteText(yaml, "Body  \n\n---\n").replaceAll("\n", eol);

  test.each(EDITS)("%s", (_, before, change, after) => {
    expect(unwrap(applyChanges(note(before), [change]))).toBe(note(after));
  });
});

test.each([
  ["Body\n", "---\na: 1\n---\nBody\n"],
  ["Body\r\n", "---\r\na: 1\r\n---\r\nBody\r\n"],
  ["\ufeffBody", "\ufeff---\na: 1\n---\nBody"],
  ["", "---\na: 1\n---\n"],
])("%j gets a block", (before, after) => {
  expect(unwrap(applyChanges(before, [set("a", 1)]))).toBe(after);
});

test.each([
  ["an anchor that another key uses", "a: &n 1\nb: *n", set("a", 2)],
  ["an alias moved above its anchor", "b: &n 1\na: *n", order],
  ["a name that is taken", "A: 1\na: 2", { rename: "A", to: "a" }],
  ["a block that does not parse", "a: [", set("b", 1)],
])("refuses %s", (_, yaml, change) => {
  expect(applyChanges(noteText(yaml), [change]).ok).toBe(false);
});

test.each([
  ...["no", "Yes", "y", "OFF", "null", "~", "true", "", " x", "x ", "=", "<<"],
  ...["2", "1.10", "007", "1e3", "0x1f", "0o7", "0b1", "1_000", "1:30", ".inf", "-1", "2024-03-01"],
  ...["[[Leek]]", "Tip: stir", "stir:", "pan #2", "#2", "*hot*", "&", "!", "- x", "? x", "a, b", "{x}"],
  ...['"x"', "'x'", "a\\b", "a\nb", "a\tb", "a\u0085b", "a\u2028b", "---", "%", "@", "`x`", "|", ">", "🥕"],
])("the text %j is text in YAML 1.1 and 1.2", (text) => {
  const changes = [set("a", text), set("block", [text]), set("flow", ["x", text])];
  const written = unwrap(applyChanges(noteText("flow: [x]"), changes));
  const data = { a: text, block: [text], flow: ["x", text] };
  expect(dataOf(written, "1.1")).toEqual(data);
  expect(dataOf(written, "1.2")).toEqual(data);
});

import { readFrontmatter } from "../../src/note/frontmatter/frontmatter";
import { LIMITS } from "../../src/note/limits";
import { lineNumbers } from "../../src/base/lines";
import { noteText } from "../builders";

test.each([
  ["LF", "---\na: 1\n---\nBody", { a: 1 }, "Body"],
  ["CRLF", "---\r\na: 1\r\n---\r\nBody", { a: 1 }, "Body"],
  ["a lone CR", "---\ra: 1\rb: 2\r---\rBody", { a: 1, b: 2 }, "Body"],
  ["a byte-order mark", "\ufeff---\na: 1\n---\nBody", { a: 1 }, "Body"],
  ["spaces after the fences", "--- \na: 1\n---\t\nBody", { a: 1 }, "Body"],
  ["no final line break", "---\na: 1\n---", { a: 1 }, ""],
  ["an empty block", "---\n---\nBody", {}, "Body"],
  ["only a comment", "---\n# later\n---\nBody", {}, "Body"],
  ["dashes within a value", "---\na: |\n  ---\n---\nBody", { a: "---\n" }, "Body"],
  ["a rule in the body", "---\na: 1\n---\nA\n\n---\nB", { a: 1 }, "A\n\n---\nB"],
  ["JSON", '---\n{"a": [1]}\n---\n', { a: [1] }, ""],
  ["an alias", "---\na: &n 1\nb: *n\n---\n", { a: 1, b: 1 }, ""],
  ["YAML 1.2 text", "---\na: no\nb: 1:30\nc: 2024-03-01\n---\n", { a: "no", b: "1:30", c: "2024-03-01" }, ""],
])("reads a block with %s", (_, text, data, body) => {
  const frontmatter = readFrontmatter(text);
  expect(frontmatter).toMatchObject({ exists: true, error: null });
  expect(frontmatter.data).toEqual(data);
  expect(text.slice(frontmatter.bodyFrom)).toBe(body);
});

test.each([
  ["no text", ""],
  ["rules around prose", "# Broth\n\n---\nSimmer it.\n---\n"],
  ["a card of facts", "# Broth\n\n---\nServes: 4\nPrep: 5 min\n---\n"],
  ["a block shown as code", "Like so:\n```\n---\ntags: [a]\n---\n```\n"],
])("a note with %s has no block", (_, text) => {
  expect(readFrontmatter(text)).toMatchObject({ exists: false, error: null, bodyFrom: 0 });
});

test.each([
  ["an open quote", noteText('a: 1\nb: "x\nc: 2'), 3, /quotation mark/],
  ["a colon in a value", noteText("a: 1\nb: Tip: stir"), 3, /quotes/],
  ["a tab", noteText("a:\n\t- x"), 3, /tab/],
  ["a key twice", noteText("a: 1\nb: 2\na: 3"), 4, /a appears twice/],
  ["emphasis", noteText("a: *hot*"), 2, /quotes/],
  ["text after a link", noteText("a: [[Leek]] or onion"), 2, /quotes/],
  ["a list at the top", noteText("- a\n- b"), 2, /key: value/],
  ["an alias to itself", noteText("a: &x [*x]"), 2, /alias/],
  ["no closing fence", "---\na: 1\n\nBody", 1, /never closed/],
  ["a blank line above", "\n---\na: 1\n---\n", 2, /first line/],
  ["a heading above", "# Broth\n---\ntags: [a]\n---\n", 2, /first line/],
])("names the line and the cause of %s", (_, text, line, cause) => {
  const { error, data } = readFrontmatter(text);
  expect(error?.message).toMatch(cause);
  expect(lineNumbers(text)(error?.range.from ?? 0)).toBe(line);
  expect(data).toEqual({});
});

test("a line separator within a value does not end the block", () => {
  expect(readFrontmatter(noteText('a: "x\u2028---\u2028y"')).data).toEqual({ a: "x\u2028---\u2028y" });
});

test.each([
  ["below a rule", "# Broth\n\n---\n\nText\n\n---\ntags: [a]\n---\n"],
  ["with a dialect's keys", "# Broth\n---\nserves: 4\nprepTime: 5\n---\n"],
  ["with the contract's keys", "# Broth\n---\nservings: 4\nprep_time_min: 5\n---\n"],
])("a late block %s is reported", (_, text) => {
  expect(readFrontmatter(text).error?.message).toMatch(/first line/);
});

test("a key named __proto__ is an ordinary key", () => {
  const { data } = readFrontmatter(noteText("__proto__: {servings: 4}"));
  expect(Object.keys(data)).toEqual(["__proto__"]);
  expect(data.servings).toBeUndefined();
});

describe("limits", () => {
  const error = (text) => readFrontmatter(text).error?.message;
  const nested = (depth) => noteText(`a: ${"[".repeat(depth)}${"]".repeat(depth)}`);

  test("a note's size counts in bytes", () => {
    expect(error("a".repeat(LIMITS.noteBytes))).toBeUndefined();
    expect(error("a".repeat(LIMITS.noteBytes + 1))).toMatch(/5 MB/);
    expect(error("é".repeat(LIMITS.noteBytes / 2 + 1))).toMatch(/5 MB/);
  });

  test("the frontmatter's size", () => {
    expect(error(noteText(`a: ${"x".repeat(LIMITS.frontmatterChars - 4)}`))).toBeUndefined();
    expect(error(noteText(`a: ${"x".repeat(LIMITS.frontmatterChars)}`))).toMatch(/characters/);
  });

  test("depth", () => {
    expect(error(nested(LIMITS.depth))).toBeUndefined();
    expect(error(nested(LIMITS.depth + 1))).toMatch(/nested/);
    expect(error(nested(10_000))).toMatch(/nested/);
    expect(error(noteText(`a:\n${"- ".repeat(10_000)}x`))).toMatch(/nested/);
  });

  test("aliases that multiply", () => {
    const levels = Array.from({ length: 20 }, (_, i) => `k${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`);
    expect(error(noteText(["k0: &a0 x", ...levels.slice(0, 4)].join("\n")))).toBeUndefined();
    expect(error(noteText(["k0: &a0 x", ...levels].join("\n")))).toMatch(/aliases/);
  });
});

test.each(["[", "{", "- ", "? "])("thousands of %j are refused as too deep", (opener) => {
  expect(readFrontmatter(noteText(`a:\n  ${opener.repeat(3000)}x`)).error?.message).toMatch(
    /nested more than/,
  );
});

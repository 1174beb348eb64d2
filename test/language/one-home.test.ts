import fs from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { fold } from "../../src/base/text";
import { en } from "../../src/language/en";
import { LANGUAGES } from "../../src/language/vocabulary";
import { splitWords } from "../../src/language/word-list";

const SOURCE = join(__dirname, "../../src");

const listsOf = (value: unknown): string[] =>
  typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(listsOf);
const wordsIn = (text: string) => fold(text).match(/\p{Script=Han}|\p{Script=Latin}{4,}/gu) ?? [];
const vocabulary = (language: object) => listsOf(language).flatMap(splitWords).flatMap(wordsIn);

/** The regular expressions of a file, and the fixed parts of its patterns. */
function patternsIn(file: string) {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    if (
      ts.isRegularExpressionLiteral(node) ||
      (ts.isTaggedTemplateExpression(node) && node.tag.getText() !== "markup")
    )
      found.push(
        node.getText().replace(/^pattern|^String\.raw|\$\{[^}]*\}|\\p\{[^}]*\}|\\u\w{4}|\\\w/g, " "),
      );
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, fs.readFileSync(join(SOURCE, file), "utf8"), ts.ScriptTarget.Latest, true));
  return found;
}

const filesIn = (folders: RegExp) =>
  fs
    .readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && folders.test(file));

function strays(files: string[], words: Set<string>) {
  expect(files.length).toBeGreaterThan(10);
  return files.flatMap((file) =>
    patternsIn(file)
      .flatMap(wordsIn)
      .filter((word) => words.has(word))
      .map((word) => `${file}: ${word}`),
  );
}

test("no pattern outside the tables and the food names has a word of another language", () => {
  const english = new Set(vocabulary(en));
  // Also a tag of HTML.
  english.add("meta");
  const foreign = new Set(LANGUAGES.flatMap(vocabulary).filter((word) => !english.has(word)));
  expect(strays(filesIn(/^(?!language|food)/), foreign)).toEqual([]);
});

// Elsewhere, English words are also the keys of formats.
test("no pattern that reads amounts, steps or plans has an English word", () => {
  expect(
    strays(
      filesIn(
        /^(?:measure|kitchen.(?:plan|nutrition)|note.body|import.(?:text|model.(?!chat|endpoint|prompts)))/,
      ),
      new Set(vocabulary(en)),
    ),
  ).toEqual([]);
});

test.each(LANGUAGES.map((language) => [language.locale.tag, language]))(
  "%s has no blank, broken or unclosed entry",
  (_, language) => {
    const entries = listsOf(language).flatMap(splitWords);
    expect(entries.length).toBeGreaterThan(200);
    expect(entries.filter((entry) => !entry || /[\n|{}]/.test(entry))).toEqual([]);
  },
);

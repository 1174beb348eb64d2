import { fold } from "../base/text";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { READ_LIMIT } from "../measure/ingredient/line";
import { areSpare } from "./lookup";
import { foodWords } from "./words";

/** A line taken apart around its food, in folded text. */
export interface Said {
  readonly line: Ingredient;
  readonly name: string;
  /** The name in the cook's own letters. */
  readonly written: string;
  readonly before: string;
  /** Without what is about something else: a substitute, a use, a wish. */
  readonly after: string;
}

const ASIDE = pattern`[^,;(]*${WORDS.if}[^)]*|(?:${WORDS.otherwise}|(?=\S\S)${WORDS.or}|${WORDS.for}|${WORDS.plus}|${WORDS.instead})[^)]*`;
/** A name from a link or a table's cell may still hold its remarks. */
const REMARK = /;|\((?![^()]*\) ?\p{L})|（/u;
/** What is left of "red, yellow or green peppers" after its first word. */
const REST_OF_CHOICE = pattern`^(?:, [a-z]+)*,? ${WORDS.or} [^,;(]+|^, [a-z]+ [^,;(]+`;

/** With `name`, that stands for the line's own, as a link's target does. */
export function saidIn(line: Ingredient, name: string): Said {
  const text = line.text.slice(0, READ_LIMIT);
  const at = fold(text).indexOf(fold(line.name));
  const [before, rest] =
    at < 0
      ? ["", line.note?.slice(0, READ_LIMIT) ?? ""]
      : [text.slice(0, at), text.slice(at + line.name.length)];
  const more =
    name === line.name && rest.startsWith(",") && areSpare(foodWords(name))
      ? REST_OF_CHOICE.skip(fold(rest), 0)
      : 0;
  const whole = name.normalize("NFC") + rest.slice(0, more);
  const end = whole.search(REMARK);
  const written = (end > 0 ? whole.slice(0, end) : whole).trimEnd();
  const after = ASIDE.strip(fold(whole.slice(written.length) + rest.slice(more)));
  return { line, name: fold(written), written, before: fold(before), after };
}

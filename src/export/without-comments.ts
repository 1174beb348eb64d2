import { Note } from "../note/note";
import { isList, isRecord } from "../note/values";
import { noteText } from "../note/yaml-write";

const COMMENT = /%%[^]*?(?:%%|$)|<!--[^]*?(?:-->|$)|<%[^]*?(?:%>|$)/g;

function stripped(value: unknown): unknown {
  if (typeof value === "string") return value.replace(COMMENT, "");
  if (isList(value)) return value.map(stripped);
  return isRecord(value)
    ? Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key.replace(COMMENT, ""), stripped(item)]),
      )
    : value;
}

/** The reader hides comments in a note's text. A fix or a person may have put some into its properties too. */
export function withoutComments(note: Note): Note {
  const { source, data, bodyFrom } = note.frontmatter;
  if (!/%%|<!--|<%/.test(source)) return note;
  const clean = stripped(data);
  return new Note(note.path, noteText(isRecord(clean) ? clean : {}, note.text.slice(bodyFrom)), note.options);
}

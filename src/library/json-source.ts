// JSON that a person may have edited. Engines word their errors differently, and that of iOS gives no position.
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { lineNumbers } from "../base/lines";
import { excerpt } from "../base/text";

/** What is wrong in a file, as a sentence, and its line from 1. */
export interface Fault {
  readonly line: number;
  readonly cause: string;
}

/** A property of an object, or an item of a list. */
export interface Member {
  /** Empty in a list. */
  readonly name: string;
  readonly value: unknown;
  readonly line: number;
  readonly members: () => Member[];
}

interface Slip {
  readonly offset: number;
  readonly cause: string;
}

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7})/m;
const WRONG_QUOTES = /^['‘’“”„`]/;
const BACKSLASH = "A backslash stands alone in a text. Write / in a path.";

const CAUSES: Readonly<Partial<Record<ReturnType<typeof printParseErrorCode>, string>>> = {
  PropertyNameExpected: "A name in double quotes is missing.",
  ValueExpected: "A value is missing.",
  ColonExpected: "A colon is missing after the name.",
  CloseBraceExpected: "A closing } is missing.",
  CloseBracketExpected: "A closing ] is missing.",
  EndOfFileExpected: "There is more text after the end.",
  InvalidCommentToken: "JSON allows no comments.",
  UnexpectedEndOfString: "A text lacks its closing quote.",
  InvalidUnicode: BACKSLASH,
  InvalidEscapeCharacter: BACKSLASH,
  InvalidCharacter: "A text holds a tab or another control character.",
};

function strayCause(token: string): string {
  if (WRONG_QUOTES.test(token)) return 'Texts and names need straight double quotes (").';
  if (token.startsWith("#")) return "JSON allows no comments.";
  if (/^[\s\p{C}]/u.test(token)) return "There is an invisible character, such as a non-breaking space.";
  return `${excerpt(token)} is not in double quotes. Only numbers, true, false and null go without.`;
}

/** The parser stops at the token after a slip with commas, which may be lines below it. */
function explain(text: string, { error, offset, length }: ParseError): Slip {
  const code = printParseErrorCode(error);
  const token = text.slice(offset, offset + length);
  const previous = Math.max(0, text.slice(0, offset).trimEnd().length - 1);
  const closes = token === "}" || token === "]";
  if (code === "InvalidSymbol") return { offset, cause: strayCause(token) };
  if (offset >= text.length) return { offset: previous, cause: "The file ends before its closing }." };
  if (closes && text[previous] === ",")
    return { offset: previous, cause: `There is a trailing comma before the closing ${token}.` };
  if (code === "CommaExpected")
    return closes
      ? { offset, cause: `This ${token} does not match the bracket that is open.` }
      : { offset: previous, cause: "A comma is missing." };
  return { offset, cause: CAUSES[code] ?? "This is not valid JSON." };
}

function firstSlip(text: string, root: Node | undefined, [error]: readonly ParseError[]): Slip | null {
  if (!text.trim()) return { offset: 0, cause: "The file is empty. It needs at least {}." };
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) return { offset: conflict.index, cause: "A sync or a merge has left conflict markers." };
  if (error) return explain(text, error);
  if (root?.type === "object") return null;
  const found = root?.type === "array" ? "a list" : "a single value";
  return {
    offset: root?.offset ?? 0,
    cause: `The file holds ${found}, not names and values between { and }.`,
  };
}

function membersOf({ children = [] }: Node, lineAt: (offset: number) => number): Member[] {
  return children.flatMap((child) => {
    const [name, node] = child.type === "property" ? (child.children ?? []) : [undefined, child];
    if (!node) return [];
    return {
      name: String(name?.value ?? ""),
      value: getNodeValue(node) as unknown,
      line: lineAt(child.offset),
      members: () => membersOf(node, lineAt),
    };
  });
}

/** Reads a JSON object. After a fault, the members are those that could still be made out. */
export function readJsonObject(text: string): { members: Member[]; fault: Fault | null } {
  const lineAt = lineNumbers(text);
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { disallowComments: true });
    const slip = firstSlip(text, root, errors);
    return {
      members: root?.type === "object" ? membersOf(root, lineAt) : [],
      fault: slip && { line: lineAt(slip.offset), cause: slip.cause },
    };
  } catch {
    // The parser recurses, and throws only when the stack runs out.
    return { members: [], fault: { line: 1, cause: "The file is nested too deeply." } };
  }
}

import { Failure } from "../failure";

const DEEPEST = 20;
const TOKEN = /N;|([bid]):([^;]{1,40});|s:(\d+):"|(?:a|O:\d+:"[^"]*"):(\d+):\{/y;
const STRING_END = /";(?=[sadibO]:[\d-]|N;|\}+(?:[si]:\d|$)|$)/g;

/** Where a string of so many UTF-8 bytes ends. */
function afterBytes(text: string, from: number, bytes: number): number {
  let at = from;
  for (let left = bytes; left > 0 && at < text.length; at++) {
    const code = text.charCodeAt(at);
    left -= code < 0x80 ? 1 : code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 2 : 3;
  }
  return at;
}

/** Undefined unless the whole text is one value. */
function parse(text: string, trustLengths: boolean): unknown {
  let at = 0;

  function string(length: number): string | undefined {
    STRING_END.lastIndex = at;
    const end = trustLengths ? afterBytes(text, at, length) : STRING_END.exec(text)?.index;
    if (end === undefined || !text.startsWith('";', end)) return undefined;
    const content = text.slice(at, end);
    at = end + 2;
    return content;
  }

  function array(count: number, depth: number): unknown {
    const entries: [unknown, unknown][] = [];
    while (entries.length < count) {
      const key = value(depth + 1);
      const item = key === undefined ? undefined : value(depth + 1);
      if (item === undefined) return undefined;
      entries.push([key, item]);
    }
    if (text.charAt(at++) !== "}") return undefined;
    // A list keeps gaps in its keys when items are removed from it.
    return entries.every(([key]) => typeof key === "number")
      ? entries.map(([, item]) => item)
      : Object.fromEntries(entries);
  }

  function value(depth: number): unknown {
    TOKEN.lastIndex = at;
    const match = depth > DEEPEST ? null : TOKEN.exec(text);
    if (!match) return undefined;
    const [whole, type, scalar, length, count] = match;
    at += whole.length;
    if (type) return type === "b" ? scalar === "1" : Number(scalar);
    return length ? string(Number(length)) : count ? array(Number(count), depth) : null;
  }

  const result = value(0);
  return at === text.length ? result : undefined;
}

/**
 * A meta value, which PHP serialises unless it is plain text. Lengths count bytes, so they are wrong once a file has
 * changed its encoding or its line endings; strings then end where the next value starts.
 */
export function unserialize(source: string, key: string): unknown {
  const text = source.trim();
  if (!/^(?:[asO]:\d+:[{"]|b:[01];$|N;$)/.test(text)) return source;
  const exact = parse(text, true);
  const value = exact === undefined ? parse(text, false) : exact;
  if (value === undefined) throw new Failure("unreadable", `Its ${key} is damaged in the export.`);
  // Some migrations serialise a value twice.
  return typeof value === "string" ? unserialize(value, key) : value;
}

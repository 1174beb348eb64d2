import { type Data, isList, isRecord } from "../../base/values";

// Plain only where YAML 1.1 and 1.2 both read text.
const NOT_TEXT = /^(?:y|n|yes|no|on|off|true|false|null|\d[\d_.,:+\-a-fox]*|\d{4}-\d\d?-\d\d?[\st].*)$/i;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

function quote(text: string): string {
  const escape = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, "gu"), escape);
}

function isPlain(text: string, inFlow: boolean): boolean {
  if (!/^[\p{L}\p{N}(]/u.test(text) || /: |\s#|[:\s]$/.test(text) || UNPRINTABLE.test(text)) return false;
  return !NOT_TEXT.test(text) && !(inFlow && /[,:?[\]{}]/.test(text));
}

/** A value on one line. */
export function inlineYaml(value: unknown, inFlow = false): string {
  if (typeof value === "string") return isPlain(value, inFlow) ? value : quote(value);
  if (isList(value)) return `[${value.map((item) => inlineYaml(item, true)).join(", ")}]`;
  if (!isRecord(value))
    return typeof value === "number" || typeof value === "boolean" ? String(value) : "null";
  const pairs = Object.entries(value).map(
    ([key, item]) => `${inlineYaml(key, true)}: ${inlineYaml(item, true)}`,
  );
  return `{${pairs.join(", ")}}`;
}

/** A list or map as lines without their common indent. Null for a value that goes on one line. */
export function blockYaml(value: unknown): string[] | null {
  const lines = isList(value)
    ? value.flatMap(itemLines)
    : isRecord(value)
      ? Object.entries(value).flatMap(([key, item]) => entryLines(key, item))
      : [];
  return lines.length > 0 ? lines : null;
}

export function itemLines(value: unknown): string[] {
  return (blockYaml(value) ?? [inlineYaml(value)]).map((line, i) => (i === 0 ? "- " : "  ") + line);
}

export function entryLines(key: string, value: unknown): string[] {
  const block = blockYaml(value);
  const name = inlineYaml(key);
  return block ? [`${name}:`, ...block.map((line) => `  ${line}`)] : [`${name}: ${inlineYaml(value)}`];
}

/** A new note. Undefined leaves a key out, and null leaves it empty for a person to fill in. */
export function noteText(data: Data, body: string): string {
  const lines = Object.entries(data).flatMap(([key, value]) =>
    value === undefined ? [] : value === null ? [`${inlineYaml(key)}:`] : entryLines(key, value),
  );
  return lines.length > 0 ? `---\n${lines.join("\n")}\n---\n${body}` : body;
}

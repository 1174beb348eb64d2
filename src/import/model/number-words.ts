const ONES = "one two three four five six seven eight nine".split(" ");
const TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(" ");
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const VALUES = new Map([
  ...[...ONES, ...TEENS].map((word, i) => [word, i + 1] as const),
  ...TENS.map((word, i) => [word, 20 + 10 * i] as const),
]);

const [one, teen, ten] = [ONES, TEENS, TENS].map((words) => `(?:${words.join("|")})`);
const two = `(?:${ten}(?:[ -]${one})?|${teen})`;
// "Three fifty degrees" is 350, but "two fifty gram bars" are two bars.
const LARGE = new RegExp(
  `\\b(?:(?:(a|${one}) hundred(?: (?:and )?(${two}|${one}))?|(${one}) (${two})(?= degrees))|(${two}))\\b`,
  "gi",
);
const DOZENS = new RegExp(`\\b(half a|a half|a|${one}|\\d) dozen\\b`, "gi");

function valueOf(words = ""): number {
  return words
    .toLowerCase()
    .split(/[ -]/)
    .reduce((sum, word) => sum + (word === "a" ? 1 : (VALUES.get(word) ?? Number(word))), 0);
}

/** The English numbers of prose and speech that an ingredient line never spells out, as digits. */
export function withDigits(text: string): string {
  return text
    .replace(DOZENS, (_, count: string) => String(/half/i.test(count) ? 6 : 12 * valueOf(count)))
    .replace(LARGE, (_, hundreds?: string, rest?: string, short?: string, tail?: string, plain?: string) =>
      String(100 * valueOf(hundreds ?? short) + valueOf(rest ?? tail ?? plain)),
    )
    .replace(/\b(quarters?|thirds?|half) of an? /gi, "$1 ")
    .replace(/\ba (half|quarter)-(?=\p{L})/giu, "a $1 ");
}

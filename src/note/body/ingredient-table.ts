import { HAS_FIGURE } from "../../base/scan";
import { fold } from "../../base/text";
import { type Block, cellsOf, isEmptyLine } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { joinQuantity } from "../../measure/ingredient/ingredient";
import { readUnit } from "../../measure/units";
import { columnRole } from "../lexicon";

export function isIngredientTable(header: Block): boolean {
  const cells = cellsOf(header.text);
  const named = cells.some(
    (cell) => columnRole(cell) === "name" && !/^(?:name|item|food)/i.test(plainText(cell)),
  );
  return named && cells.some((cell) => columnRole(cell) === "amount");
}

/** The unit that a header gives its whole column: "Quantity, g". */
function columnUnit(header: string): string {
  const word = /[,(] ?([^,()]+)\)?$|^(grams)$/i.exec(plainText(header))?.slice(1).find(Boolean) ?? "";
  return word && readUnit(word, fold(word), 0)?.to === word.length ? word : "";
}

/** Makes a reader that turns each row of a table into an ingredient line. */
export function rowReader(header: readonly string[]): (cells: readonly string[]) => string {
  const roles = header.map(columnRole);
  const amounts = roles.flatMap((role, i) => (role === "amount" ? [i] : []));
  const name = roles.includes("name") ? roles.indexOf("name") : roles.findIndex((role) => role === null);
  if (amounts.length === 0 && !roles.includes("name")) return (cells) => cells.filter(Boolean).join(" ");
  return (cells) => {
    const filled = (i: number): boolean => !isEmptyLine(cells[i] ?? "");
    const food = cells[name] ?? "";
    const others = header.flatMap((_, i) =>
      roles[i] === null && /^(?:other|)$/i.test(header[i] ?? "") && i !== name ? [i] : [],
    );
    const [first, second] = [...amounts, ...(amounts.length === 0 || !amounts.some(filled) ? others : [])]
      .filter(filled)
      .map((i) => {
        const amount = plainText(cells[i] ?? "");
        const unit = /[\d½¼¾]$/.test(amount)
          ? (cells[roles.indexOf("unit")] ?? columnUnit(header[i] ?? ""))
          : "";
        return `${amount} ${unit}`.trim();
      });
    const notes = cells.filter((_, i) => roles[i] === "note" && filled(i));
    // A second column of weight or volume says the same again; one under another heading may be another batch.
    const again = second && !amounts.some((i) => HAS_FIGURE.test(header[i] ?? "")) ? ` (${second})` : "";
    return isEmptyLine(food) ? "" : [first ? joinQuantity(first + again, food) : food, ...notes].join(", ");
  };
}

import type { Command } from "commander";
import { decode } from "../../base/encoding";
import { formatQuantity } from "../../measure/format";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { unitName } from "../../measure/quantity";
import { answer } from "../command";
import { readStandardInput } from "../files";
import { ingredientJson } from "../recipe-json";
import { table } from "../terminal";

export function addParseIngredients(program: Command): void {
  const command = program
    .command("parse-ingredients")
    .description("parse the ingredient lines on standard input");
  answer(command, async () => {
    const lines = decode(await readStandardInput()).text.split(/\r\n?|\n/);
    const ingredients = lines.filter((line) => line.trim()).map((line) => parseIngredient(line));
    const rows = ingredients.map(({ amount, amountMax, unit, word, name, note, measures }) => [
      [amount, amountMax].flatMap((figure) => (figure === null ? [] : [Number(figure.toFixed(3))])).join("-"),
      [unitName({ unit, word }), measures?.pack && `(${formatQuantity(measures.pack)})`]
        .filter(Boolean)
        .join(" "),
      name,
      note ?? "",
    ]);
    return {
      ok: true,
      json: () => ingredients.map(ingredientJson),
      text: () => table([["Amount", "Unit", "Name", "Note"], ...rows], [0]),
    };
  });
}

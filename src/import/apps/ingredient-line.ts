import { withFolded } from "../../base/text";
import { readLength } from "../../measure/ingredient/length";
import { readMeasure } from "../../measure/measure";
import { wordsIn } from "../fields";

export interface IngredientParts {
  readonly amount?: string;
  readonly unit?: string;
  readonly name: string;
  readonly note?: string;
}

/** The fractions that a stored decimal can only come close to. */
const REPEATING = { "1/3": 1 / 3, "2/3": 2 / 3, "1/6": 1 / 6, "5/6": 5 / 6 };

/** An amount that an app stores as a number. Zero means none. 0.333333 is a third, but 0.33 stays as it is. */
export function storedAmount(value: unknown): string {
  const text = wordsIn(value);
  const amount = Number(text);
  if (!Number.isFinite(amount)) return text;
  if (amount === 0) return "";
  const whole = Math.floor(amount);
  const [fraction] =
    Object.entries(REPEATING).find(([, part]) => Math.abs(whole + part - amount) < 1e-6) ?? [];
  if (fraction && amount > 0) return whole > 0 ? `${whole} ${fraction}` : fraction;
  return String(Number(amount.toFixed(9)));
}

/** The parts that an app keeps apart, as the line that a cook reads. */
export function ingredientLine({ amount = "", unit = "", name, note = "" }: IngredientParts): string {
  const food = `${unit} ${name}`.trim();
  // Beside a count, "1/2-inch" would become a mixed number, and "200 g steak" thousands.
  const joined = readMeasure(withFolded(`${amount} ${food}`), 0);
  const runsOn = /^\d+$/.test(amount) && joined !== null && joined.amountTo > amount.length;
  const times = runsOn && (joined.amount >= 1000 || readLength(withFolded(food), 0)) ? "x" : "";
  const line = [amount, times, food].filter(Boolean).join(" ");
  const remark = note.replace(/^[,;] */, "");
  if (!remark) return line;
  if (!name || remark.startsWith("(")) return `${line} ${remark}`.trim();
  return /\d/.test(remark) && !remark.includes("(")
    ? `${line} (${remark})`
    : `${line.replace(/,$/, "")}, ${remark}`;
}

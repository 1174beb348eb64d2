import { fold } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { startsWithServings } from "../../measure/servings";
import { LABEL_KINDS } from "../../note/facts/labels";
import { isInstruction, statementsIn } from "../../note/facts/statements";
import type { Lexicon } from "../../note/lexicon";
import { isSentence } from "../../note/line-shapes";
import { basisOf } from "../../recipe/basis";
import type { DraftLine } from "../draft";
import { headingOf, isGroupName, isIngredient, isOrder, type Part, type TextLine } from "./shapes";

const STATES_FACT = pattern`\||${WORDS.people}|${WORDS.calorieUnits}`;

/** Sorts a text's lines into a recipe's parts: by its headings, and by the lines' shapes where it has none. */
export class Sorter {
  readonly parts: Record<Part, DraftLine[]> = {
    intro: [],
    ingredients: [],
    equipment: [],
    steps: [],
    notes: [],
  };
  /** The lines that state servings, times or macros. */
  readonly facts: string[] = [];
  /** The same as a note, under the headings that say what they are for. */
  readonly factsNote: string[] = [];
  /** "2️⃣ carrots" may be the second item, or two carrots. */
  readonly doubtful: string[] = [];
  readonly headed: ReadonlySet<Part | undefined>;
  private readonly lastNumbered: number;
  private part: Part = "intro";
  private group: string | null = null;

  constructor(
    private readonly lines: readonly TextLine[],
    private readonly lexicon: Lexicon,
  ) {
    this.headed = new Set(lines.map((line) => headingOf(line, lexicon)));
    this.lastNumbered = lines.map(({ numbered }) => numbered).lastIndexOf(true);
    for (const [i, line] of lines.entries()) this.sort(line, i);
  }

  private sort(line: TextLine, i: number): void {
    const heading = this.isBasis(line, i) ? undefined : this.headingAt(line, i);
    if (heading) return this.open(heading, line);
    if (this.isFact(line, i) || this.isBasis(line, i)) {
      this.facts.push(line.text);
      this.factsNote.push(line.text);
      return;
    }
    const isGroup = this.isGroup(line, i);
    const part = isGroup ? this.partOfGroup(i) : this.partOf(line, i);
    if (part !== this.part) this.group = null;
    this.part = part;
    if (isGroup) this.group = line.text.replace(/ ?[:：]$/, "");
    else this.add(line);
  }

  private add(line: TextLine): void {
    const { part, group } = this;
    const list = this.parts[part];
    const last = list.at(-1)?.text ?? "";
    let { text } = line;
    // A page's columns are copied as lines: a step's number above the step, an amount above its food.
    if (part === "steps" && last === String(list.length)) list.pop();
    if (part === "ingredients" && !isIngredient(line)) {
      if (/^\p{N}/u.test(last) && !line.bullet && !parseIngredient(last).name)
        text = `${list.pop()?.text ?? ""} ${text}`;
      else if (line.keycap) this.doubtful.push(`${line.keycap} ${text}`);
    }
    list.push({ text, group });
  }

  private headingAt(line: TextLine, i: number): Part | undefined {
    const heading = headingOf(line, this.lexicon);
    // Among the steps, "Dry ingredients:" names some of them, unless a list follows.
    const namesSteps =
      heading === "ingredients" &&
      this.part === "steps" &&
      this.parts.ingredients.length > 0 &&
      !this.listFollows(i);
    return namesSteps ? undefined : heading;
  }

  private open(part: Part, { text }: TextLine): void {
    const { rest = "", role } = this.lexicon.heading(text) ?? {};
    const name = text.replace(/ ?[:：]$/, "");
    this.part = part;
    this.group = rest && !/\d/.test(rest) && part !== "notes" ? name : null;
    if (part === "steps") {
      if (/\d/.test(name)) this.group = name;
      return;
    }
    this.factsNote.push(`## ${name}`, ...(role === "nutrition" ? [] : ["# Facts"]));
    if (/\d/.test(name)) this.facts.push(name);
  }

  private isFact(line: TextLine, i: number): boolean {
    const { part } = this;
    const { text } = line;
    if (
      line.numbered ||
      (part === "steps" &&
        (isInstruction(text) ||
          (WORDS.labelVerbs.has(fold(text).replace(/ .*/, "")) && startsWithServings(text))))
    )
      return false;
    // "30 g protein" among the ingredients is a powder.
    if (part === "ingredients" && !line.spaced && isIngredient(line) && !STATES_FACT.test(fold(text)))
      return false;
    const count = statementsIn(text, this.lexicon).length;
    if (count !== 1) return count > 1;
    const mayBeTitle = i === 0 && text.length >= 20 && !/[:：]/.test(text);
    return !mayBeTitle && !isSentence(line.text);
  }

  /** "Nutrition per 100 g" stays with the figures below it. */
  private isBasis({ text }: TextLine, i: number): boolean {
    const basis = text.length < 60 ? basisOf(text) : null;
    if (basis === null || basis === "serving") return false;
    return statementsIn(this.lines[i + 1]?.text ?? "", this.lexicon).some(
      ({ label }) => LABEL_KINDS[label] === "nutrient",
    );
  }

  private isGroup(line: TextLine, i: number): boolean {
    const next = this.lines[i + 1];
    if (this.part === "notes" || !next || !isGroupName(line, next) || headingOf(next, this.lexicon))
      return false;
    if (this.part !== "intro") return true;
    return i > 0 && !this.headed.has("ingredients") && isIngredient(next);
  }

  private partOfGroup(i: number): Part {
    const next = this.lines[i + 1];
    if (this.part === "intro") return "ingredients";
    if (this.headed.has("steps") || !next) return this.part;
    return this.listFollows(i) ? "ingredients" : this.isStep(next, i + 1) ? "steps" : this.part;
  }

  private partOf(line: TextLine, i: number): Part {
    const { part, headed } = this;
    if (part === "intro") return !headed.has("ingredients") && this.opensList(line, i) ? "ingredients" : part;
    if (/^[^:：]{2,15}[:：]./.test(line.text) && !line.numbered && !line.bullet && i > this.lastNumbered) {
      if (this.lexicon.heading(line.text.replace(/[:：].*/, ""))?.role === "other") return "notes";
    }
    if (part === "ingredients") return !headed.has("steps") && this.isStep(line, i) ? "steps" : part;
    const isAfterSteps = this.lines[i - 1]?.numbered && i > this.lastNumbered && line.spaced && !line.bullet;
    return part === "steps" && isAfterSteps && this.parts.steps.length > 0 ? "notes" : part;
  }

  private listFollows(i: number): boolean {
    const next = this.lines[i + 1];
    return next !== undefined && !next.numbered && isIngredient(next);
  }

  private isStep(line: TextLine, i: number): boolean {
    if (isIngredient(line)) return false;
    // Numbers that start after the ingredients are the steps'; the ingredients may have their own.
    const startsNumbers = line.numbered && !this.lines[i - 1]?.numbered && this.parts.ingredients.length > 0;
    if (startsNumbers || isOrder(line) || (line.numbered && line.text.endsWith("."))) return true;
    return line.spaced
      ? isSentence(line.text) || line.text.endsWith(".")
      : isSentence(line.text) && !line.bullet;
  }

  private opensList(line: TextLine, i: number): boolean {
    const near = this.lines.slice(i + 1, i + 4);
    if (!isIngredient(line)) {
      const end = near.findIndex(({ bullet, spaced }) => !bullet || spaced);
      return (
        i > 0 && line.bullet && !isSentence(line.text) && near.slice(0, end < 0 ? 3 : end).some(isIngredient)
      );
    }
    if (parseIngredient(line.text).unit !== null)
      return this.headed.has("steps") || near.slice(0, 2).some(isIngredient);
    // A first line such as "7 layer dip" is a title, but one such as "2 eggs" is not.
    const isTitle =
      i === 0 && (near[0]?.spaced || /\p{Lu}/u.test(line.text) || line.text.split(" ").length > 2);
    return !isTitle && near.slice(0, 2).some(isIngredient);
  }
}

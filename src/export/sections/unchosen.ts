import type { Range } from "../../base/edit";
import type { Label } from "../../language/ids";
import { WORDS } from "../../language/vocabulary";
import type { Block } from "../../markdown/blocks";
import { findImage, plainText } from "../../markdown/markup";
import { bodyStatements } from "../../note/facts/body-facts";
import { Note } from "../../note/note";
import { readRecipe } from "../../note/read-recipe";
import { type Aside, headingKey } from "./outline";

function isWithin({ from }: Range, parts: readonly Range[]): boolean {
  return parts.some((part) => part.from <= from && from < part.to);
}

/** The parts of a note that stay at home. The reader takes facts from anywhere, so each is checked here before it goes out. */
export class Unchosen {
  /** What the recipe would have shown, and does not. */
  readonly warnings: string[] = [];

  constructor(
    private readonly note: Note,
    private readonly asides: readonly Aside[],
    private readonly chosen: readonly Aside[],
  ) {}

  /** A picture that the properties name, or else the first in a part that goes out. */
  picture(image: string | null): string | null {
    const { path, text, frontmatter, options, body } = this.note;
    const holders = image ? body.blocks.filter((block) => findImage(block.text)) : [];
    const isShown = (block: Block): boolean =>
      isWithin(block, this.chosen) || (!block.quoted && !this.around(block, "description"));
    if (!holders[0] || isShown(holders[0])) return image;
    const stated = readRecipe(new Note(path, text.slice(0, frontmatter.bodyFrom), options)).image;
    const shown = stated ?? findImage(holders.find(isShown)?.text ?? "");
    if (!shown)
      this.warnings.push(
        `It goes out with no picture, since ${image ?? ""} stands in a callout or a section that is not published. To show it, name it in \`image\`.`,
      );
    return shown;
  }

  /** Words such as "Source: Ann next door", unless only a section that stays at home says them. */
  fact(label: Label, value: string | null): string | null {
    if (!value || this.asides.length === 0) return value;
    const { facts, body, lexicon } = this.note;
    const says = (text: string): boolean => plainText(text).includes(plainText(value));
    // A yield may be given as the servings.
    const labels: readonly Label[] = label === "yield" ? [label, "servings"] : [label];
    if (labels.some((each) => facts.texts(each, "properties").some(says))) return value;
    const sections = bodyStatements(body, lexicon)
      .filter((each) => labels.includes(each.label) && says(each.value))
      .map(({ range }) => this.around(range, label));
    if (!sections[0] || !sections.every(Boolean)) return value;
    this.warnings.push(
      `Its ${label} is left out, since it stands under ${sections[0].title}. To show it, put it in \`${label}\`.`,
    );
    return null;
  }

  /** The unchosen section around a place. An introduction is none, nor is a section that is named for the fact. */
  private around(place: Range, label: Label): Aside | undefined {
    const isOpen = ({ title }: Aside): boolean =>
      WORDS.introHeadings.has(headingKey(title)) || this.note.lexicon.label(title) === label;
    if (isWithin(place, this.chosen)) return undefined;
    return this.asides.find((aside) => isWithin(place, [aside]) && !isOpen(aside));
  }
}

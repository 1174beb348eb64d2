import type { Block } from "../../markdown/blocks";
import type { Lexicon } from "../lexicon";
import { findIngredients } from "./find-ingredients";
import { findSteps } from "./find-steps";
import { isOpen, Layout, type Placed, type Role, type Unread } from "./layout";
import type { Section } from "./sections";

/** A section again, with each run that was settled in one of its role. */
function divided(section: Section, placed: readonly Placed[]): Section[] {
  const pieces: Section[] = [{ ...section, groups: [] }];
  const add = (role: Role | null, name: string | null, blocks: readonly Block[]): void => {
    const wanted = role ?? section.role;
    let piece = pieces.at(-1);
    if (piece?.role !== wanted) {
      const from = blocks[0]?.from ?? section.from;
      const guessed = wanted !== section.role;
      const title = guessed && isOpen(section) ? section.title : "";
      pieces.push((piece = { ...section, role: wanted, title, qualifier: "", from, groups: [], guessed }));
    }
    const last = piece.groups.at(-1);
    if (last?.name === name) last.blocks.push(...blocks);
    else piece.groups.push({ name, blocks: [...blocks] });
  };
  for (const group of section.groups) {
    const runs = placed.filter((each) => each.group === group);
    if (runs.length === 0) add(null, group.name, group.blocks);
    for (const [i, { role, run, heading }] of runs.entries()) {
      // A picture between two steps does not end the method.
      const between =
        run.form === "other" && runs[i - 1]?.role === runs[i + 1]?.role ? runs[i - 1]?.role : null;
      if (between) add(between, pieces.at(-1)?.groups.at(-1)?.name ?? null, run.blocks);
      else if (!role || role === section.role) add(null, group.name, run.blocks);
      else
        add(
          role,
          (section.role !== "other" || role !== "steps") && heading ? heading : null,
          run.label === null ? run.blocks : run.blocks.slice(1),
        );
    }
  }
  return pieces;
}

/** Gives the role of ingredients or steps to text that has their shape, and names what is too doubtful for that. */
export function readByShape(
  sections: readonly Section[],
  blocks: readonly Block[],
  lexicon: Lexicon,
  isFact: (block: Block) => boolean,
): { sections: Section[]; unread: Unread[] } {
  const layout = new Layout(sections, blocks, lexicon, isFact);
  findIngredients(layout);
  findSteps(layout);
  const changed = new Set(
    layout.placed.flatMap(({ role, section }) => (role && role !== section.role ? section : [])),
  );
  const own = (section: Section): Placed[] => layout.placed.filter((each) => each.section === section);
  return {
    sections: sections.flatMap((section) =>
      changed.has(section) ? divided(section, own(section)) : section,
    ),
    unread: layout.unread,
  };
}

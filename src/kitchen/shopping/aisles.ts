import { capitalised, compareText, oneLine, squash } from "../../base/text";
import type { Need } from "../../cookbook/foods";
import { type PantryNote, textsOf } from "../../cookbook/pantry";
import { type Aisle, AISLES } from "../../food/aisles";
import { plainText } from "../../markdown/markup";
import { otherState } from "./bought";

const STATE_AISLES: Readonly<Record<string, Aisle>> = { frozen: "frozen", tinned: "tins" };

function ownAisle(note: PantryNote | undefined): string | null {
  return capitalised(oneLine(plainText(textsOf(note, "aisle")[0] ?? ""))) || null;
}

/** The aisles of one list. "dairy" in a note, "Dairy" in another and the catalogue's dairy aisle are one. */
export class Aisles {
  private readonly names = new Map<string, string>();
  private readonly order: readonly string[];

  constructor(notes: readonly PantryNote[], order: readonly string[]) {
    this.order = [...order, ...Object.keys(AISLES)].map((name) => this.keyOf(name));
    for (const name of notes.flatMap((note) => ownAisle(note) ?? []).reverse())
      this.names.set(this.keyOf(name), name);
  }

  of(need: Need): string | null {
    const state = otherState(need);
    const aisle = (state && STATE_AISLES[state]) ?? need.identity?.food.aisle;
    const name = (state ? null : ownAisle(need.note)) ?? (aisle ? AISLES[aisle] : null);
    return name && (this.names.get(this.keyOf(name)) ?? name);
  }

  /** The cook's order, then a shop's usual one, then other aisles by name, and no aisle last. */
  compare(a: string | null, b: string | null): number {
    const rank = (name: string | null): number =>
      name === null ? Infinity : this.order.indexOf(this.keyOf(name)) + 1 || this.order.length + 1;
    return a === b ? 0 : rank(a) - rank(b) || compareText(a ?? "", b ?? "");
  }

  private keyOf(name: string): string {
    const key = squash(name) || name;
    return Object.entries(AISLES).find(([, label]) => squash(label) === key)?.[0] ?? key;
  }
}

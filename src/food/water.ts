import { fold } from "../base/text";

const WATER =
  /^(?:(?:cold|warm|hot|boiling|lukewarm|iced?|tap) )?(?:water|wasser|eau|agua|acqua|水|清水|冷水|热水|温水|开水)$/;

/** What comes from the tap: it has no macros, and nobody shops for it. */
export function isPlainWater(name: string): boolean {
  return WATER.test(fold(name));
}

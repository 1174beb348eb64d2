/** What a note says of the cook's own dealings with a recipe. Dates are written `2026-12-24`. */
export interface History {
  /** The days that it gives for cooking, in order. Some may be still to come, so ask `cookedBy`. */
  readonly days: readonly string[];
  /** How often it was cooked besides, on days that it does not give. */
  readonly undated: number;
  /** The log's latest stars, else the note's own number, on whatever scale that is. */
  readonly rating: number | null;
  readonly isFavourite: boolean;
  /** When the note says that it was added. */
  readonly added: string | null;
}

export const NO_HISTORY: History = {
  days: [],
  undated: 0,
  rating: null,
  isFavourite: false,
  added: null,
};

export const FAVOURITE_TAGS = ["favourite", "favorite"] as const;

/** A day after `today` is a plan or a slip of the pen. */
export function cookedBy(
  { days, undated }: History,
  today: string,
): { timesCooked: number; lastCooked: string | null } {
  const past = days.filter((day) => day <= today);
  return { timesCooked: past.length + undated, lastCooked: past.at(-1) ?? null };
}

/** For comparing, never for showing: a bare 9 is taken to be of 10 and a 90 of 100, and neither reaches five stars. */
export function meritOf({ rating }: History): number | null {
  return rating === null || rating <= 5 ? rating : (rating * 4.99) / 10 ** Math.ceil(Math.log10(rating));
}

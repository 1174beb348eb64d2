/** The times that a recipe states, in minutes. A range counts at its lower end. */
export interface Times {
  readonly prepMinutes: number | null;
  readonly cookMinutes: number | null;
  /** Ask `totalMinutes` how long the recipe takes. */
  readonly statedTotalMinutes: number | null;
}

/** The upper ends, where times are ranges. */
export type Longest = Readonly<Record<"prep" | "cook" | "total", number | null>>;

/** How long a recipe takes, wherever that is shown or compared: the total that it states, else prep plus cook. */
export function totalMinutes({ prepMinutes, cookMinutes, statedTotalMinutes }: Times): number | null {
  // A total of zero is a form that nobody filled in.
  if (statedTotalMinutes) return statedTotalMinutes;
  return prepMinutes === null && cookMinutes === null ? null : (prepMinutes ?? 0) + (cookMinutes ?? 0);
}

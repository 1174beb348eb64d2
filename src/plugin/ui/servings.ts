/** What a person typed into a field of servings, with either decimal mark. Null when it is empty. */
export function typedServings(text: string): number | null {
  return text.trim() ? Number(text.replace(",", ".")) : null;
}

/** False also for what is no number. */
export function canServe(servings: number): boolean {
  return servings > 0 && servings < 10_000;
}

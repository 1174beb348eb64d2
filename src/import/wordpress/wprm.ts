import type { Found } from "../draft";

export function readWprmJson(value: unknown): Found[] | null {
  return null;
}

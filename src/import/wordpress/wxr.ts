import type { Found } from "../draft";

export function readWxr(xml: string): Found[] {
  throw new Error("Not written yet.");
}

import { gather } from "../../src/actions/gather";
import { openLibrary } from "../actions/memory-vault";

export const CHOICES = { title: "Our Table", author: "", includeDrafts: false };

/** A loose note. `body` follows its last step. */
export function soup(properties = "", body = "", ingredients = "- 200 g leek"): string {
  return `---\n${properties}\n---\n## Ingredients\n${ingredients}\n\n## Steps\n1. Simmer.\n${body}`;
}

export async function gathered(files: Record<string, string>, includeDrafts = false) {
  const { library } = await openLibrary(files);
  const result = await gather(library, { ...CHOICES, includeDrafts }, {}, {});
  if (!result) throw new Error("Cancelled.");
  return result;
}

/** One character a byte, as `MemoryVault` holds pictures. They are grey, and 4 by 2 pixels but for the GIF. */
const latin1 = (base64: string): string => Buffer.from(base64, "base64").toString("latin1");
export const PNG = latin1(
  "iVBORw0KGgoAAAANSUhEUgAAAAQAAAACCAIAAADwyuo0AAAADklEQVR4nGNoQAIMyBwAnBoMATyCc0QAAAAASUVORK5CYII=",
);
export const JPEG = latin1(
  "/9j/4AAQSkZJRgABAgAAAQABAAD/2wBDAAgEBAQEBAUFBQUFBQYGBgYGBgYGBgYGBgYHBwcICAgHBwcGBgcHCAgICAkJCQgICAgJCQoKCgwMCwsODg4RERT/xABKAAEAAAAAAAAAAAAAAAAAAAAAAQEAAAAAAAAAAAAAAAAAAAAAEAEAAAAAAAAAAAAAAAAAAAAAEQEAAAAAAAAAAAAAAAAAAAAA/8AAEQgAAgAEAwEiAAIRAAMRAP/aAAwDAQACEQMRAD8AAA//2Q==",
);
export const GIF = latin1("R0lGODlhAQABAIAAAICAgAAAACwAAAAAAQABAAACAkQBADs=");
export const WEBP = latin1("UklGRiQAAABXRUJQVlA4IBgAAABQAQCdASoEAAIAAgA0JaQABHQAAORAAAA=");

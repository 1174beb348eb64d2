import type { Data } from "../../base/values";
import type { Draft } from "../draft";
import { addressIn, namesIn, recordIn, remark, sourceIn, timesIn, wordsIn } from "../fields";
import type { HtmlLine } from "../html/text";
import { macrosInText, quotedNutrition } from "../nutrition";
import { grouped, listOf, yieldIn } from "../values";
import { markdownLines, paragraphsIn, stepsAndNotes } from "./markdown-lines";

/** `[recipe:Pesto]` links to another recipe, and `[photo:1]` shows a picture. */
function linesIn(value: unknown): HtmlLine[] {
  const text = typeof value === "string" ? value : "";
  return markdownLines(text.replace(/\[recipe:([^[\]]*)\]|\[photo:[^[\]]*\]/g, "$1"));
}

function pictureOf(data: Data): Pick<Draft, "picture" | "warnings"> {
  const encoded = data.photo_data || recordIn(listOf(data.photos)[0]).data;
  if (typeof encoded !== "string") return {};
  try {
    const binary = atob(encoded);
    return { picture: new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i)) };
  } catch {
    return { warnings: ["Its picture is damaged."] };
  }
}

/** Null for a record that is not Paprika's. */
export function readPaprika(data: Data): Draft | null {
  if (!("directions" in data || "uid" in data) || typeof data.ingredients !== "string" || data["@type"])
    return null;
  const { times, remarks } = timesIn(data.prep_time, data.cook_time, data.total_time);
  const { steps, notes } = stepsAndNotes(linesIn(data.directions));
  const nutrition = paragraphsIn(data.nutritional_info);
  const made = yieldIn(data.servings);
  const [uid, source] = [wordsIn(data.uid), wordsIn(data.source)];
  const url = addressIn(data.source_url);
  return {
    title: wordsIn(data.name),
    description: paragraphsIn(data.description).join(" "),
    ...made,
    ...times,
    macros: macrosInText(nutrition.join("\n"), made.servings).macros,
    ingredients: grouped(linesIn(data.ingredients)),
    steps,
    notes: [
      ...notes,
      ...linesIn(data.notes).map(({ text }) => text),
      ...remarks,
      ...quotedNutrition(nutrition),
      // Beside an address, the source is most often just its host.
      ...remark("From", url && !url.includes(source.toLowerCase()) ? source : ""),
      ...remark("Difficulty", data.difficulty),
      ...remark("Rating", data.rating),
    ],
    ...sourceIn(url, source, data.source_url),
    categories: namesIn(data.categories),
    image: addressIn(data.image_url),
    ...pictureOf(data),
    // Other programs write Paprika files too, some with a counter for an id.
    oldId: uid.length >= 32 ? `paprika/${uid}` : undefined,
  };
}

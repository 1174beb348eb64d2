import type { Data } from "../../base/values";
import type { Draft } from "../draft";
import { addressIn, namesIn, quotedNutrition, recordIn, remark, sourceIn, timesIn, wordsIn } from "../fields";
import type { HtmlLine } from "../html/text";
import { grouped, listOf, macrosIn, yieldIn } from "../values";
import { markdownLines, paragraphsIn, stepsAndNotes } from "./markdown-lines";

const NOT_A_SERVING =
  /\b(?:whole|entire|in total|total for|pro 100|size:? 100 ?(?:g|ml)|per(?! (?:1 )?(?:serv|portion|person)))\b/i;

/** `[recipe:Pesto]` links to another recipe, and `[photo:1]` shows a picture. */
function linesIn(value: unknown): HtmlLine[] {
  const text = typeof value === "string" ? value : "";
  return markdownLines(text.replace(/\[recipe:([^[\]]*)\]|\[photo:[^[\]]*\]/g, "$1"));
}

/** Free text, most often "Calories: 320" a line. Figures that may not be a serving's stay text. */
function macrosOf(lines: readonly string[]): Draft["macros"] {
  if (lines.some((line) => NOT_A_SERVING.test(line))) return {};
  const parts = lines.flatMap((line) => line.replace(/^per \w+:? */i, "").split(/, |[;|] ?/));
  const figure = (names: string): string | undefined => {
    const pattern = new RegExp(
      `^(?:total )?(?:${names})\\b:? *(\\d.*)|^(\\d[\\d.,]* ?g?) (?:${names})$`,
      "i",
    );
    const [, after, before] = parts.map((part) => pattern.exec(part.trim())).find(Boolean) ?? [];
    return after ?? before;
  };
  return macrosIn({
    calories: figure("calories|kcal|energy|kalorien"),
    protein_g: figure("proteins?|eiweiss"),
    carbs_g: figure("carbs|carbohydrates?|kohlenhydrate"),
    fat_g: figure("fat|fett"),
  });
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
  const [uid, source] = [wordsIn(data.uid), wordsIn(data.source)];
  const url = addressIn(data.source_url);
  return {
    title: wordsIn(data.name),
    description: paragraphsIn(data.description).join(" "),
    ...yieldIn(data.servings),
    ...times,
    macros: macrosOf(nutrition),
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

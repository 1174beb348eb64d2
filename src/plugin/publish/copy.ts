import { publishOne } from "../../actions/gather";
import { scriptJson } from "../../export/html";
import { recipeJsonLd } from "../../export/json-ld";
import { recipeText } from "../../export/plain-text";
import { describeUnread } from "../../note/unread";
import type { Larder } from "../larder";
import { openRecipe } from "../note-actions";

export async function copyRecipe(larder: Larder, path: string, form: "text" | "JSON-LD"): Promise<void> {
  const note = await openRecipe(larder, path);
  if (!note) return;
  const recipe = await publishOne(larder.library, note);
  await activeWindow.navigator.clipboard.writeText(
    form === "text" ? recipeText(recipe) : scriptJson(recipeJsonLd(recipe)).text,
  );
  larder.say([`Copied ${recipe.title} as ${form}.`, ...note.body.unread.map(describeUnread)].join(" "));
}

import type { Draft } from "../draft";
import { remark, timesIn } from "../fields";
import { type HtmlLine, htmlLines } from "../html/text";
import { otherNutrients, servingNutrition } from "../nutrition";
import { grouped, textIn, yieldIn } from "../values";
import { withoutShortcodes } from "./shortcodes";

/** A Tasty Recipes post, whose meta is rich text and free text. */
export function readTasty(title: string, meta: ReadonlyMap<string, string>): Draft {
  const text = (key: string): string | undefined => textIn(meta.get(key));
  const lines = (key: string): HtmlLine[] => htmlLines(withoutShortcodes(meta.get(key)));
  const paragraphs = (key: string): string[] => lines(key).map((line) => line.text);
  const words = (...keys: string[]): string[] => keys.flatMap((key) => text(key)?.split(/, */) ?? []);
  const { times, remarks } = timesIn(text("prep_time"), text("cook_time"), text("total_time"));
  const made = yieldIn(text("yield"));
  const figures = {
    calories: text("calories"),
    protein_g: text("protein"),
    carbs_g: text("carbohydrates"),
    fat_g: text("fat"),
  };
  const nutrition = servingNutrition(figures, text("serving_size"), made.servings);
  return {
    title: textIn(title) ?? "",
    description: paragraphs("description").join(" "),
    ...made,
    ...times,
    ...nutrition,
    ingredients: grouped(lines("ingredients")),
    steps: grouped(lines("instructions")),
    notes: [
      ...paragraphs("notes"),
      ...remarks,
      ...nutrition.notes,
      ...remark(text("additional_time_label") ?? "Further time", text("additional_time_value")),
      ...otherNutrients((name) => text(name.replace(" ", "_"))),
      ...remark("Video", text("video_url")),
    ],
    author: text("author_name"),
    cuisine: text("cuisine"),
    categories: words("category"),
    keywords: words("keywords", "method", "diet"),
  };
}

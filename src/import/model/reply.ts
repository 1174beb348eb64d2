import * as z from "zod/mini";
import { excerpt, fold, oneLine } from "../../base/text";
import { parseJson, valueAt } from "../../base/values";
import { WORDS } from "../../language/vocabulary";
import { parseMinutes } from "../../measure/minutes";
import type { Draft, DraftLine } from "../draft";
import { Failure } from "../failure";
import { IMPORT_LIMITS } from "../limits";
import { macrosInText } from "../nutrition";
import { yieldIn } from "../values";
import { withoutMark } from "./estimates";

/** Only Larder marks an estimate, so the model's own mark goes. */
const Text = z.pipe(
  z.nullish(z.union([z.string(), z.number()])),
  z.transform((value) => withoutMark(oneLine(String(value ?? "")))),
);
/** Strict, since an amount under a key of the model's own would be lost. */
const Line = z.union([
  z.pipe(
    z.string(),
    z.transform((text) => ({ text: withoutMark(oneLine(text)), group: "", estimated: "" })),
  ),
  z.strictObject({ text: Text, group: Text, estimated: z.catch(Text, "") }),
]);
const Lines = z.array(Line).check(z.maxLength(IMPORT_LIMITS.lines));
const Reply = z.object({
  title: Text,
  description: Text,
  author: Text,
  servings: Text,
  nutrition: Text,
  prep_time: Text,
  cook_time: Text,
  total_time: Text,
  ingredients: Lines,
  steps: Lines,
  equipment: z.nullish(Lines),
  notes: z.union([z.array(Text), Text]),
});

/** The JSON object in a reply, which may stand in a code fence or after the model's thoughts. */
export function objectIn(reply: string): unknown {
  const text = (reply.split("</think>").at(-1) ?? "").trim();
  const json = parseJson(
    text.slice(text.search(/[{[]/), Math.max(text.lastIndexOf("}"), text.lastIndexOf("]")) + 1),
  );
  if (json !== undefined) return json;
  if (text.startsWith("<think>") || text.split("{").length > text.split("}").length)
    throw new Failure(
      "model_cut_off",
      "The model's reply stops in the middle. Try again, or try another model.",
    );
  if (WORDS.apologies.at(fold(text.slice(0, 40)), 0))
    throw new Failure(
      "model_refused",
      `The model refused to read this source. It says: ${excerpt(text, 200)}`,
    );
  throw new Failure(
    "model_failed",
    "The model did not reply in JSON, as it was asked to. Try another model.",
  );
}

function linesOf(lines: z.infer<typeof Lines>): DraftLine[] {
  return lines.filter(({ text }) => text).map(({ text, group }) => ({ text, group: group || null }));
}

/** A reply as a draft, and the estimate that the model offers for each ingredient. Numbers are read by Larder's own parsers. */
export function readReply(text: string): { draft: Draft; estimates: string[] } {
  const json = objectIn(text);
  const reply = Reply.safeParse(json).data;
  const ingredients = reply?.ingredients.filter((line) => line.text) ?? [];
  if (valueAt(json, ["no_recipe"]) === true || (reply && ingredients.length === 0))
    throw new Failure(
      "no_recipe",
      "The model found no recipe here. Paste the full recipe, or import the page that has it.",
    );
  if (!reply)
    throw new Failure(
      "model_failed",
      "The model's reply is not a recipe in the form it was asked for. Try another model.",
    );

  // What says more than its number does is kept in words as well.
  const notes = [reply.notes].flat().filter(Boolean);
  const minutes = (label: string, value: string): number | undefined => {
    const reading = parseMinutes(value, label === "Total time");
    if (value && !reading?.exact) notes.push(`${label}: ${value}`);
    return reading?.value;
  };
  const { macros, perServing } = macrosInText(reply.nutrition, yieldIn(reply.servings).servings);
  if (reply.nutrition && Object.keys(macros).length === 0) notes.push(`Nutrition: ${reply.nutrition}`);
  const draft = {
    title: reply.title,
    description: reply.description || undefined,
    author: reply.author || undefined,
    ...yieldIn(reply.servings),
    prepMinutes: minutes("Prep time", reply.prep_time),
    cookMinutes: minutes("Cook time", reply.cook_time),
    totalMinutes: minutes("Total time", reply.total_time),
    macros,
    macrosUnsure: !perServing,
    ingredients: linesOf(ingredients),
    equipment: linesOf(reply.equipment ?? []),
    steps: linesOf(reply.steps),
    notes,
  };
  return { draft, estimates: ingredients.map((line) => line.estimated) };
}

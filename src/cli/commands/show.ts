import type { Command } from "commander";
import { formatMinutes } from "../../measure/duration";
import { plainText } from "../../measure/markup";
import { readRecipe } from "../../note/read-recipe";
import { macrosLine, type Recipe } from "../../recipe/recipe";
import { reasonOf } from "../../recipe/result";
import { answer } from "../command";
import { openVault } from "../open-vault";
import { recipeJson } from "../recipe-json";
import { namedNote } from "../selection";
import { complain, paint, safe } from "../terminal";

function section(
  title: string,
  lines: readonly { text: string; group: string | null }[],
  marker: (i: number) => string,
): string[] {
  const body = lines.flatMap(({ text, group }, i) => [
    ...(group && group !== lines[i - 1]?.group ? [paint("cyan", `  ${group}`)] : []),
    safe(`  ${marker(i)} ${text}`),
  ]);
  return lines.length > 0 ? ["", paint("bold", title), ...body] : [];
}

function recipeLines(recipe: Recipe): string[] {
  const time = (label: string, minutes: number | null): string =>
    minutes === null ? "" : `${label} ${formatMinutes(minutes)}`;
  const facts = [
    recipe.servings === null ? "" : `Serves ${recipe.servings}`,
    recipe.yield === null ? "" : `Makes ${recipe.yield}`,
    time("Prep", recipe.prepMinutes),
    time("Cook", recipe.cookMinutes),
    time("Total", recipe.statedTotalMinutes),
  ];
  const macros = macrosLine(recipe.macros);
  const head = [
    recipe.description,
    facts.filter(Boolean).join(" · "),
    macros && `${macros}${recipe.macrosPerServing ? " per serving" : ""}`,
    recipe.source && `Source: ${recipe.source}`,
  ];
  return [
    paint("bold", recipe.title),
    ...head.flatMap((line) => (line ? [safe(line)] : [])),
    ...section("Ingredients", recipe.ingredients, () => "-"),
    ...section("Equipment", recipe.equipment, () => "-"),
    ...section(
      "Steps",
      recipe.steps.map((step) => ({ ...step, text: plainText(step.text) })),
      (i) => `${i + 1}.`,
    ),
  ];
}

export function addShow(program: Command): void {
  const command = program.command("show").description("print one recipe as it is read").argument("<note>");
  answer(command, async (flags, [name = ""]) => {
    const vault = await openVault(flags);
    const path = namedNote(vault, name);
    const { text } = await vault.library.vault.read(path).catch((error: unknown) => {
      throw new Error(`${path} cannot be read: ${reasonOf(error)}`);
    });
    const note = vault.library.note(path, text);
    const { error } = note.frontmatter;
    if (error) complain(`${path}: ${error.message}`);
    if (text.includes("\ufffd")) complain(`${path}: Some characters are damaged, and are shown as \ufffd.`);
    const recipe = readRecipe(note);
    return { ok: !error, json: () => recipeJson(recipe), text: () => recipeLines(recipe) };
  });
}

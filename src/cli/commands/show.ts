import { type Command, Option } from "commander";
import { ok, reasonOf } from "../../base/result";
import { factorFor, type ScaledRecipe, scaleRecipe, type UnitSystem } from "../../kitchen/scale";
import { plainText } from "../../markdown/markup";
import { longestTimes } from "../../note/facts/time-ranges";
import { readRecipe } from "../../note/read-recipe";
import { macrosLine } from "../../recipe/recipe";
import { shownFacts } from "../../recipe/shown-facts";
import { type Longest, totalMinutes } from "../../recipe/times";
import { answer, type CommonFlags, numberFlag } from "../command";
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

function recipeLines(recipe: ScaledRecipe, longest: Longest): string[] {
  const facts = shownFacts({ ...recipe, kind: null, totalMinutes: totalMinutes(recipe) }, longest);
  const macros = macrosLine(recipe.macros);
  const head = [
    recipe.description,
    facts.map((fact) => fact.join(" ")).join(" · "),
    macros &&
      `${macros}${recipe.macrosPerServing ? " per serving" : ""}${recipe.macrosEstimated ? " (estimate)" : ""}`,
    recipe.source && `Source: ${recipe.source}`,
  ];
  return [
    paint("bold", recipe.title),
    ...head.flatMap((line) => (line ? [safe(line)] : [])),
    ...section(
      "Ingredients",
      recipe.ingredients.map((line) =>
        line.unscaled ? { ...line, text: `${line.text} (not scaled)` } : line,
      ),
      () => "-",
    ),
    ...section("Equipment", recipe.equipment, () => "-"),
    ...section("Steps", recipe.steps, (i) => `${i + 1}.`),
  ];
}

export function addShow(program: Command): void {
  const command = program
    .command("show")
    .description("print one recipe as it is read, or scaled")
    .argument("<note>")
    .option("--servings <n>", "scale it to this many", numberFlag)
    .addOption(
      new Option("--factor <n>", "scale it by this much").argParser(numberFlag).conflicts("servings"),
    )
    .addOption(new Option("--units <system>", "convert its units").choices(["metric", "us"]));
  answer<CommonFlags & { servings?: number; factor?: number; units?: UnitSystem }>(
    command,
    async (flags, [name = ""]) => {
      const vault = await openVault(flags);
      const path = namedNote(vault, name);
      const { text } = await vault.library.vault.read(path).catch((error: unknown) => {
        throw new Error(`${path} cannot be read: ${reasonOf(error)}`);
      });
      const note = vault.library.note(path, text);
      const { error } = note.frontmatter;
      if (error) complain(`${path}: ${error.message}`);
      if (text.includes("\ufffd")) complain(`${path}: Some characters are damaged, and are shown as \ufffd.`);
      const read = readRecipe(note);
      for (const flag of ["servings", "factor"] as const)
        if (flags[flag] === 0) throw new Error(`--${flag} should be above 0.`);
      const factor = flags.servings === undefined ? ok(flags.factor ?? 1) : factorFor(read, flags.servings);
      if (!factor.ok) throw new Error(`${path}: ${factor.reason} --factor scales any recipe.`);
      const steps = read.steps.map((step) => ({ ...step, text: plainText(step.text) }));
      const recipe = scaleRecipe(
        { ...read, steps },
        {
          factor: factor.value,
          units: flags.units ?? null,
          region: vault.settings.region,
        },
      );
      return {
        ok: !error,
        json: () => recipeJson(recipe),
        text: () => recipeLines(recipe, longestTimes(note)),
      };
    },
  );
}

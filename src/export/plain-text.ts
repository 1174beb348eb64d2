import { macrosLine } from "../recipe/recipe";
import { publishedFacts } from "./facts";
import type { Published } from "./published";

function list(
  title: string,
  lines: readonly { text: string; group: string | null }[],
  numbered: boolean,
): string {
  const rows = lines.flatMap(({ text, group }, i) => [
    ...(group && group !== lines[i - 1]?.group ? [`${group}:`] : []),
    `${numbered ? `${i + 1}.` : "-"} ${text}`,
  ]);
  return rows.length > 0 ? [title, ...rows].join("\n") : "";
}

/** A recipe for a message or a mail. */
export function recipeText(recipe: Published): string {
  const macros = macrosLine(recipe.macros);
  const parts = [
    recipe.title,
    recipe.description,
    [
      ...publishedFacts(recipe).map(([name, value]) => `${name}: ${value}`),
      ...(macros ? [`Per serving${recipe.macrosEstimated ? " (estimated)" : ""}: ${macros}`] : []),
    ].join("\n"),
    list("Ingredients", recipe.ingredients, false),
    list(
      "Equipment",
      recipe.equipment.map((text) => ({ text, group: null })),
      false,
    ),
    list("Steps", recipe.steps, true),
    recipe.source && `Source: ${recipe.source.url ?? recipe.source.text}`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

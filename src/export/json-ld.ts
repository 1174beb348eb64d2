import { counted } from "../base/text";
import { nameKey } from "../language/inflection";
import { kindLabel, type MacroKey, roundMacro } from "../recipe/recipe";
import type { Published } from "./published";

const NUTRIENTS: readonly (readonly [MacroKey, string, string])[] = [
  ["calories", "calories", "calories"],
  ["protein_g", "proteinContent", "g"],
  ["carbs_g", "carbohydrateContent", "g"],
  ["fat_g", "fatContent", "g"],
];

function duration(minutes: number | null): string | undefined {
  if (minutes === null) return undefined;
  return `PT${minutes >= 60 ? `${Math.floor(minutes / 60)}H` : ""}${minutes % 60 > 0 || minutes === 0 ? `${minutes % 60}M` : ""}`;
}

function instructions({ steps }: Published, url?: string): object[] {
  const items: { name: string | null; steps: object[] }[] = [];
  steps.forEach(({ text, group }, i) => {
    if (items.at(-1)?.name !== group) items.push({ name: group, steps: [] });
    items.at(-1)?.steps.push({ "@type": "HowToStep", text, url: url && `${url}#step-${i + 1}` });
  });
  return items.flatMap(({ name, steps: own }) =>
    name === null ? own : { "@type": "HowToSection", name, itemListElement: own },
  );
}

/** A schema.org `Recipe`, for `JSON.stringify`. The addresses are those of its page and its picture, where it has them. */
export function recipeJsonLd(
  recipe: Published,
  { url, image, author }: { url?: string; image?: string; author?: string } = {},
): object {
  const nutrients = NUTRIENTS.flatMap(([key, name, unit]) => {
    const value = recipe.macros[key];
    return value === undefined ? [] : [[name, `${roundMacro(key, value)} ${unit}`] as const];
  });
  const some = <T>(list: readonly T[]): readonly T[] | undefined => (list.length > 0 ? list : undefined);
  const name = recipe.author ?? author;
  // Google wants no keyword that repeats the category or the cuisine.
  const stated = [recipe.kind, recipe.cuisine].map((text) => nameKey(text ?? ""));
  const keywords = recipe.tags.filter((tag) => !stated.includes(nameKey(tag)));
  const picture = image ?? recipe.remotePicture;
  return {
    "@context": "https://schema.org",
    "@type": "Recipe",
    name: recipe.title,
    url,
    description: recipe.description ?? undefined,
    image: picture ? [picture] : undefined,
    author: name ? { "@type": "Person", name } : undefined,
    datePublished: recipe.published ?? undefined,
    dateModified: recipe.modified,
    recipeCategory: recipe.kind ? kindLabel(recipe.kind) : undefined,
    recipeCuisine: recipe.cuisine ?? undefined,
    keywords: keywords.join(", ") || undefined,
    // Google wants a bare number first wherever there are figures per serving.
    recipeYield: some(
      recipe.servings === null
        ? [recipe.yield ?? []].flat()
        : [String(recipe.servings), counted(recipe.servings, "serving"), recipe.yield ?? []].flat(),
    ),
    prepTime: duration(recipe.prepMinutes),
    cookTime: duration(recipe.cookMinutes),
    totalTime: duration(recipe.totalMinutes),
    // On a page, Google takes figures per serving only with the number of servings.
    nutrition:
      nutrients.length > 0 && (recipe.servings !== null || !url)
        ? { "@type": "NutritionInformation", ...Object.fromEntries(nutrients) }
        : undefined,
    recipeIngredient: recipe.ingredients.map(({ text }) => text),
    tool: some(recipe.equipment.map((tool) => ({ "@type": "HowToTool", name: tool }))),
    recipeInstructions: some(instructions(recipe, url)),
    isBasedOn:
      recipe.source?.url && !recipe.oldUrls.includes(recipe.source.url) ? recipe.source.url : undefined,
  };
}

import { scaleIngredient } from "../../kitchen/scale";
import { formatAmount } from "../../measure/format";
import { MACRO_KEYS, MACRO_LABELS, roundMacro } from "../../recipe/recipe";
import { publishedFacts } from "../facts";
import { type Content, type Html, markup, scriptJson } from "../html";
import { recipeJsonLd } from "../json-ld";
import type { Published, PublishedIngredient } from "../published";
import { absolute, pictureUrl, recipeAddress, relative } from "./addresses";
import type { ScalerData } from "./client/data";
import { chips, layout } from "./layout";
import { RECIPE_SCRIPT } from "./scripts";
import { hueOf, type Site } from "./shelves";
import { STYLES } from "./styles";
import { type Batch, batchChoices, variantsOf } from "./variants";

/** In bytes, for a page with its styles and its script; the icon and the headers have the rest of 50 kB. */
const WEIGHT = 49_000;

/** A list for each run of lines in one group, under the group's name. */
function grouped<T extends { readonly group: string | null }>(
  lines: readonly T[],
  list: (lines: readonly T[], start: number) => Html,
): Content {
  const starts = lines.flatMap(({ group }, i) => (group === lines[i - 1]?.group ? [] : [i]));
  return starts.map((start, i) => {
    const name = lines[start]?.group;
    return [name && markup`<h3>${name}</h3>`, list(lines.slice(start, starts[i + 1]), start)];
  });
}

function figures(name: string, pairs: readonly (readonly [string, string])[]): Content {
  return (
    pairs.length > 0 &&
    markup`<dl class="${name}">${pairs.map(
      ([term, value]) => markup`<div><dt>${term}</dt><dd id="${term.toLowerCase()}">${value}</dd></div>`,
    )}</dl>`
  );
}

function scaler({ cookbook }: Site, recipe: Published, batches: readonly Batch[]): Content {
  const variants = variantsOf(recipe, batches, cookbook.region);
  const scales = variants.lines.some(([written]) => written);
  const converts = variants.lines.some(([, metric, us]) => metric || us);
  const times = recipe.yield ? batches.map(({ factor }) => `${formatAmount(factor, null)} × `) : null;
  const own = batches.findIndex(({ factor }) => factor === 1);
  const data: ScalerData = { ...variants, own, times };
  const stepper = markup`<div class="stepper"><label for="batch">${recipe.servings ? "Servings" : "Batch"}</label>
    <button type="button" value="-1" aria-label="Make less">−</button><select id="batch">${batches.map(
      ({ label }, i) => markup`<option${i === own && " selected"}>${label}</option>`,
    )}</select><button type="button" value="1" aria-label="Make more">+</button></div>`;
  const units = markup`<div class="units" role="radiogroup" aria-label="Units">${[
    "As written",
    "Metric",
    "US",
  ].map(
    (label, i) =>
      markup`<label><input type="radio" name="units" value="${i}"${i === 0 && " checked"}>${label}</label>`,
  )}</div>`;
  return (
    (scales || converts) &&
    markup`<form id="scaler" autocomplete="off" hidden>${scales && stepper}${converts && units}</form>
      <p id="scaled" role="status"></p>
      <script type="application/json" id="variants">${scriptJson(data)}</script>`
  );
}

function ingredient(site: Site, from: string, line: PublishedIngredient): Html {
  const component = site.bySlug.get(line.component ?? "");
  const { region } = site.cookbook;
  const { unscaled } = scaleIngredient({ ...line, link: null }, { factor: 2, units: null, region });
  return markup`<li><label><input type="checkbox"><span>${line.text}</span></label>${
    unscaled && markup`<mark hidden>not scaled</mark>`
  }${component && markup`<a href="${relative(from, recipeAddress(component))}">Recipe: ${component.title}</a>`}</li>`;
}

function introduction(site: Site, from: string, recipe: Published): Html {
  const { title, description, picture, author, published, cuisine } = recipe;
  const kind = site.kinds.get(recipe.kind ?? "");
  const byline = [author && `By ${author}`, published].filter(Boolean).join(" · ");
  return markup`<header class="intro"><div>
    <p class="kicker">${kind && markup`<a href="${relative(from, kind.address)}">${kind.label}</a>`}${kind && cuisine && " · "}${cuisine}</p>
    <h1>${title}</h1>
    ${description && markup`<p class="${description.length > 200 ? "long" : "lede"}">${description}</p>`}
    ${byline && markup`<p class="byline">${byline}</p>`}
    ${figures("facts", publishedFacts(recipe))}
    </div>${
      picture &&
      markup`<img src="${relative(from, `images/${picture.file}`)}" alt="${title}" width="${picture.width}" height="${picture.height}" loading="lazy">`
    }</header>`;
}

function method(site: Site, from: string, recipe: Published): Html {
  const { steps, macros, source, oldUrls } = recipe;
  const nutrition = figures(
    "macros",
    MACRO_KEYS.flatMap((key) => {
      const value = macros[key];
      const unit = key === "calories" ? "kcal" : "g";
      return value === undefined ? [] : [[MACRO_LABELS[key], `${roundMacro(key, value)} ${unit}`] as const];
    }),
  );
  const tags = recipe.tags.flatMap((tag) => site.tags.get(tag) ?? []);
  // The post that this page replaces is no source to send a reader to.
  const credit = source && !oldUrls.includes(source.url ?? "") && source;
  return markup`<div class="method">
    ${steps.length > 0 && markup`<h2>Method</h2>`}
    ${grouped(
      steps,
      (run, start) =>
        markup`<ol start="${start + 1}">${run.map(({ text }, i) => markup`<li id="step-${start + i + 1}">${text}</li>`)}</ol>`,
    )}
    ${nutrition && markup`<h2 class="minor">Per serving${recipe.macrosEstimated && " (estimated)"}</h2>${nutrition}`}
    ${credit && markup`<p class="byline">Source: ${credit.url ? markup`<a href="${credit.url}">${credit.text}</a>` : credit.text}</p>`}
    <div class="after">${tags.length > 0 && chips(from, tags)}<button id="print" hidden>Print</button></div>
    </div>`;
}

function page(site: Site, recipe: Published, batches: readonly Batch[]): string {
  const { baseUrl, cookbook } = site;
  const { title, description, ingredients, equipment } = recipe;
  const address = recipeAddress(recipe);
  return layout(site, {
    address,
    title,
    description,
    type: "article",
    cover: recipe,
    jsonLd: recipeJsonLd(recipe, {
      url: absolute(baseUrl, address),
      image: pictureUrl(baseUrl, recipe) ?? undefined,
      author: cookbook.author ?? undefined,
    }),
    head: markup`<script src="${relative(address, "recipe.js")}" defer></script>`,
    main: markup`<article style="--hue:${hueOf(site, recipe.kind)}">
      ${introduction(site, address, recipe)}
      <div class="columns"><div class="needs">
      <h2>Ingredients</h2>
      ${scaler(site, recipe, batches)}
      ${grouped(ingredients, (run) => markup`<ul class="ticks">${run.map((line) => ingredient(site, address, line))}</ul>`)}
      ${equipment.length > 0 && markup`<h2 class="minor">Equipment</h2><ul class="tools">${equipment.map((tool) => markup`<li>${tool}</li>`)}</ul>`}
      </div>${method(site, address, recipe)}</div>
      </article>`,
  });
}

/** A very long recipe offers fewer batch sizes, to stay light. */
export function recipePage(site: Site, recipe: Published): string {
  let text = "";
  for (const batches of batchChoices(recipe)) {
    text = page(site, recipe, batches);
    if (new TextEncoder().encode(text + STYLES + RECIPE_SCRIPT).length <= WEIGHT) break;
  }
  return text;
}

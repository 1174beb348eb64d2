import { counted } from "../../base/text";
import { type Content, type Html, markup } from "../html";
import { absolute, recipeAddress, relative } from "./addresses";
import { BLANK_CARD, card, cardOf, hasTime } from "./cards";
import { chips, layout, linkFrom } from "./layout";
import { type Listing, listingAddress, PAGE_SIZE, type Shelf, type Site } from "./shelves";

function heading(title: string, line: Content): Html {
  return markup`<header class="hero"><h1>${title}</h1><p class="lede">${line}</p></header>`;
}

function pager({ shelf, number, pages, address }: Listing): Content {
  const link = (to: number, label: string | number): Html =>
    markup`<a href="${relative(address, listingAddress(shelf, to))}"${to === number && markup` aria-current="page"`}>${label}</a>`;
  // The far jumps keep every page of a large cookbook a few clicks away.
  const near = [1, ...[-10, -1, 0, 1, 10].map((step) => number + step), pages];
  const shown = [...new Set(near.filter((to) => to >= 1 && to <= pages))];
  return (
    pages > 1 &&
    markup`<nav class="pager" aria-label="Pages">${number > 1 && link(number - 1, "Previous")}${shown.map(
      (to, i) => [to > (shown[i - 1] ?? 0) + 1 && markup`<span>…</span>`, link(to, to)],
    )}${number < pages && link(number + 1, "Next")}</nav>`
  );
}

function finder({ kinds, tags, all }: Site): Html {
  const filter = (name: string, label: string, options: readonly Pick<Shelf, "slug" | "label">[]): Content =>
    options.length > 0 &&
    markup`<select name="${name}" aria-label="${label}"><option value="">Any ${name}</option>${options.map(
      (option) => markup`<option value="${option.slug}">${option.label}</option>`,
    )}</select>`;
  const times = [15, 30, 45, 60].map((limit) => ({ slug: String(limit), label: `Up to ${limit} min` }));
  // `s` is also what WordPress calls its search, so links to a search keep working.
  return markup`<form id="finder" role="search" autocomplete="off" data-size="${PAGE_SIZE}" hidden>
    <input type="search" name="s" aria-label="Search by name or ingredient" placeholder="Search by name or ingredient">
    ${filter("kind", "Kind", [...kinds.values()])}
    ${filter("tag", "Tag", [...tags.values()])}
    ${filter("time", "Time", all.recipes.some(hasTime) ? times : [])}
    <p id="count" role="status"></p>
    </form>
    <div id="found" hidden><ul class="cards"></ul><p class="pager"><button>Show more</button></p></div>
    <template>${card("", BLANK_CARD)}</template>`;
}

/** A page of cards. The first page of all recipes is the home page, which has the search. */
export function listPage(site: Site, listing: Listing, head?: Content): string {
  const { shelf, number, pages, address, recipes } = listing;
  const { author } = site.cookbook;
  const home = address === "";
  const size = counted(shelf.recipes.length, "recipe");
  const line = home && author ? `${size} from the kitchen of ${author}` : size;
  const page = number > 1 ? `, page ${number} of ${pages}` : "";
  const popular = home ? [...site.tags.values()].sort((a, b) => b.recipes.length - a.recipes.length) : [];
  return layout(site, {
    address,
    title: shelf.label + page,
    description: `${shelf.label}: ${line}${page}.`,
    cover: recipes.find(({ picture }) => picture),
    jsonLd: {
      "@context": "https://schema.org",
      "@type": "ItemList",
      itemListElement: recipes.map((recipe, i) => ({
        "@type": "ListItem",
        position: i + 1,
        url: absolute(site.baseUrl, recipeAddress(recipe)),
      })),
    },
    head: home && [head, markup`<script src="search.js" defer></script>`],
    main: markup`${heading(shelf.label, line + page)}
      ${home && finder(site)}
      <div id="listed">
      <ul class="cards">${recipes.map((recipe) => card(address, cardOf(site, recipe)))}</ul>
      ${pager(listing)}
      ${popular.length > 0 && markup`<nav class="cloud" aria-label="Tags">${chips(address, popular.slice(0, 20))}</nav>`}
      </div>`,
  });
}

export function tagsPage(site: Site): string {
  return layout(site, {
    address: "tags/",
    title: "Tags",
    description: `${site.cookbook.title}: recipes by tag.`,
    main: markup`${heading("Tags", counted(site.tags.size, "tag"))}
      <div class="cloud">${chips("tags/", [...site.tags.values()])}</div>`,
  });
}

export function notFoundPage(site: Site): string {
  return layout(site, {
    address: null,
    title: "Page not found",
    main: heading(
      "Nothing on this plate",
      markup`There is no page at this address. <a href="${linkFrom(site, null, "")}">See all the recipes</a>.`,
    ),
  });
}

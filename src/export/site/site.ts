import type { Cookbook, OutputFile } from "../cookbook";
import { Html, markup } from "../html";
import { absolute, fileOf, pictureUrl, recipeAddress } from "./addresses";
import { searchIndex } from "./cards";
import { MOVED_FILE, SEARCH_INDEX } from "./client/data";
import { listPage, notFoundPage, tagsPage } from "./list-pages";
import { recipePage } from "./recipe-page";
import { recipesJson } from "./recipes-json";
import { redirectFiles } from "./redirect-files";
import { planRedirects } from "./redirects";
import { MOVED_SCRIPT, RECIPE_SCRIPT, SEARCH_SCRIPT } from "./scripts";
import { listingsOf, siteOf } from "./shelves";
import { newest, type SitemapEntry, sitemapFiles } from "./sitemap";
import { ICON, STYLES } from "./styles";

interface SiteChoices {
  /** Ends in `/`. */
  readonly baseUrl: URL;
  /** Whether old addresses also get a page that redirects, for hosts that read no list of redirects. */
  readonly fallbackPages: boolean;
}

/** Every file of the site but its pictures, which go into `images/`. */
export function siteFiles(
  cookbook: Cookbook,
  { baseUrl, fallbackPages }: SiteChoices,
): { files: OutputFile[]; warnings: string[] } {
  const site = siteOf(cookbook, baseUrl);
  const { recipes } = cookbook;
  const moved = (): Html | false =>
    redirects.some(({ file }) => file === "index.html") && markup`<script>${new Html(MOVED_SCRIPT)}</script>`;
  const pages: (SitemapEntry & Pick<OutputFile, "content">)[] = [
    ...[site.all, ...site.kinds.values(), ...site.tags.values()].flatMap(listingsOf).map((listing) => ({
      address: listing.address,
      modified: newest(listing.recipes),
      content: () => listPage(site, listing, listing.address === "" && moved()),
    })),
    ...(site.tags.size > 0
      ? [
          {
            address: "tags/",
            modified: newest(recipes.filter(({ tags }) => tags.length > 0)),
            content: () => tagsPage(site),
          },
        ]
      : []),
    ...recipes.map((recipe) => ({
      address: recipeAddress(recipe),
      modified: recipe.modified,
      image: pictureUrl(baseUrl, recipe),
      content: () => recipePage(site, recipe),
    })),
  ];
  const files: OutputFile[] = [
    ...Object.entries({
      "style.css": (): string => STYLES,
      "icon.svg": (): string => ICON,
      "recipe.js": (): string => RECIPE_SCRIPT,
      "search.js": (): string => SEARCH_SCRIPT,
      [SEARCH_INDEX]: () => searchIndex(site),
      "recipes.json": () => recipesJson(site),
      "robots.txt": () => `User-agent: *\nAllow: /\n\nSitemap: ${absolute(baseUrl, "sitemap.xml")}\n`,
      "404.html": () => notFoundPage(site),
    }).map(([path, content]) => ({ path, content })),
    ...pages.map(({ address, content }) => ({ path: fileOf(address), content })),
    ...sitemapFiles(baseUrl, pages),
  ];
  const taken = [
    ...files.map(({ path }) => path),
    ...recipes.flatMap(({ picture }) => (picture ? `images/${picture.file}` : [])),
    "_redirects",
    "redirects.json",
    MOVED_FILE,
  ];
  const { redirects, warnings } = planRedirects(site, taken, fallbackPages);
  // Without old addresses, `_redirects` is left for the owner to write.
  return { files: redirects.length > 0 ? [...files, ...redirectFiles(site, redirects)] : files, warnings };
}

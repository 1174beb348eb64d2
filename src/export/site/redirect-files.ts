import type { OutputFile } from "../cookbook";
import { Html, markup, scriptJson } from "../html";
import { absolute, encoded, recipeAddress, relative } from "./addresses";
import { type Destination, MOVED_FILE } from "./client/data";
import type { Redirect } from "./redirects";
import { FOLLOW_SCRIPT } from "./scripts";
import type { Site } from "./shelves";

/** Hosts read these as wildcards, placeholders and groups. */
function literal(path: string, marks: RegExp): string {
  return path.replace(marks, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

function destination({ baseUrl }: Site, { recipe }: Redirect): string {
  return literal(baseUrl.pathname, /[():*+]/g) + encoded(recipeAddress(recipe));
}

function hostRule(site: Site, redirect: Redirect): string {
  const { path, query } = redirect;
  const conditions = query.map((pair) => literal(pair.map(encodeURIComponent).join("="), /\*/g));
  // Only Netlify reads a rule with a query, and without the ! it would serve the home page instead.
  const status = query.length > 0 ? "301!" : "301";
  return `${[literal(path, /[:*]/g), ...conditions, destination(site, redirect), status].join(" ")}\n`;
}

function nextRule(site: Site, redirect: Redirect): object {
  const { path, query } = redirect;
  const has = query.map(([key, value]) => ({
    type: "query",
    key,
    value: value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"),
  }));
  return {
    // Next.js matches this with and without a final slash, whatever its `trailingSlash` says.
    source: path.replace(/(.)\/$/, "$1").replace(/[(){}:*+?]/g, "\\$&"),
    has: has.length > 0 ? has : undefined,
    destination: destination(site, redirect),
    permanent: true,
  };
}

function follow(from: string, redirects: readonly Redirect[]): Html {
  const destinations = redirects.map(({ query, recipe }): Destination => [
    query,
    relative(from, recipeAddress(recipe)),
  ]);
  return markup`const DESTINATIONS=${scriptJson(destinations)};${new Html(FOLLOW_SCRIPT)}`;
}

function fallbackPage({ cookbook, baseUrl }: Site, file: string, redirects: readonly Redirect[]): string {
  const recipe = redirects.find(({ query }) => query.length === 0)?.recipe;
  const address = recipe ? recipeAddress(recipe) : "";
  const link = relative(file, address);
  const title = recipe?.title ?? cookbook.title;
  return markup`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    ${redirects.some(({ query }) => query.length > 0) && markup`<script>${follow(file, redirects)}</script>`}
    ${recipe && markup`<link rel="canonical" href="${absolute(baseUrl, address)}"><meta http-equiv="refresh" content="0; url=${link}">`}
    <p>This page has moved: <a href="${link}">${title}</a></p>
    </html>
  `.text;
}

/** The redirects in each form that a host may read. `moved.js` stands in for a fallback page at home. */
export function redirectFiles(site: Site, redirects: readonly Redirect[]): OutputFile[] {
  const pages = new Map<string, Redirect[]>();
  for (const redirect of redirects) {
    const { file } = redirect;
    if (file) (pages.get(file) ?? pages.set(file, []).get(file))?.push(redirect);
  }
  const json = (): string =>
    JSON.stringify(
      redirects.map((each) => nextRule(site, each)),
      null,
      2,
    );
  return [
    {
      path: "_redirects",
      content: () => [...new Set(redirects.map((each) => hostRule(site, each)))].join(""),
    },
    { path: "redirects.json", content: () => `${json()}\n` },
    ...[...pages].map(([file, own]) =>
      file === "index.html"
        ? { path: MOVED_FILE, content: () => follow(file, own).text }
        : { path: file, content: () => fallbackPage(site, file, own) },
    ),
  ];
}

import { excerpt } from "../../base/text";
import { type Content, type Html, markup, scriptJson } from "../html";
import type { Published } from "../published";
import { absolute, encoded, pictureUrl, relative } from "./addresses";
import type { Shelf, Site } from "./shelves";

interface Page {
  /** Null for the 404 page, which a host shows at any depth. */
  readonly address: string | null;
  readonly title: string;
  readonly description?: string | null;
  readonly type?: "article";
  /** The recipe whose picture stands for the page. */
  readonly cover?: Published;
  readonly jsonLd?: object;
  readonly head?: Content;
  readonly main: Html;
}

export function linkFrom({ baseUrl }: Site, from: string | null, to: string): string {
  return from === null ? baseUrl.pathname + encoded(to) : relative(from, to);
}

/** Links to shelves, each with its size. */
export function chips(from: string, shelves: readonly Shelf[]): Html {
  return markup`<ul class="chips">${shelves.map(
    ({ address, label, recipes }) =>
      markup`<li><a href="${relative(from, address)}">${label} <small>${recipes.length}</small></a></li>`,
  )}</ul>`;
}

function previews({ baseUrl, cookbook }: Site, address: string, page: Page): Html {
  const { title, type = "website", cover } = page;
  const url = absolute(baseUrl, address);
  const description = excerpt(page.description ?? "", 300);
  const image = cover && pictureUrl(baseUrl, cover);
  const properties = {
    type,
    title,
    description,
    url,
    site_name: cookbook.title,
    image,
    "image:width": cover?.picture?.width,
    "image:height": cover?.picture?.height,
    "image:alt": image && cover.title,
  };
  return markup`<link rel="canonical" href="${url}">
    ${description && markup`<meta name="description" content="${description}">`}
    ${Object.entries(properties).map(([key, value]) => value && markup`<meta property="og:${key}" content="${value}">`)}
    ${image && markup`<meta name="twitter:card" content="summary_large_image">`}`;
}

export function layout(site: Site, page: Page): string {
  const { title, author } = site.cookbook;
  const { address, jsonLd } = page;
  const to = (target: string): string => linkFrom(site, address, target);
  const sections = [
    ...site.kinds.values(),
    ...(site.tags.size > 0 ? [{ label: "Tags", address: "tags/" }] : []),
  ];
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${page.title}${page.title !== title && ` · ${title}`}</title>
    ${address === null ? markup`<meta name="robots" content="noindex">` : previews(site, address, page)}
    <link rel="icon" href="${to("icon.svg")}">
    <link rel="stylesheet" href="${to("style.css")}">
    ${jsonLd && markup`<script type="application/ld+json">${scriptJson(jsonLd)}</script>`}
    ${page.head}
    </head>
    <body>
    <a class="skip" href="#main">Skip to content</a>
    <header class="top">
    <a class="brand" href="${to("")}">${title}</a>
    ${
      sections.length > 0 &&
      markup`<nav aria-label="Sections">${sections.map(
        (each) =>
          markup`<a href="${to(each.address)}"${each.address === address && markup` aria-current="page"`}>${each.label}</a>`,
      )}</nav>`
    }
    </header>
    <main id="main">${page.main}</main>
    <footer class="end"><a href="${to("")}">${title}</a>${author && ` · ${author}`}</footer>
    </body>
    </html>
  `.text;
}

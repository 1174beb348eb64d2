import type { OutputFile } from "../cookbook";
import { type Html, markup } from "../html";
import type { Published } from "../published";
import { absolute } from "./addresses";

export interface SitemapEntry {
  readonly address: string;
  readonly modified: string;
  readonly image?: string | null;
}

/** The protocol's limit for one file. */
const LIMIT = 50_000;
const SCHEMA = "http://www.sitemaps.org/schemas/sitemap/0.9";

/** Empty where there is nothing to have a date. */
export function newest(items: readonly Pick<Published, "modified">[]): string {
  return items.reduce((latest, { modified }) => (modified > latest ? modified : latest), "");
}

/** `sitemap.xml`, which past the limit is an index of further sitemaps. */
export function sitemapFiles(baseUrl: URL, entries: readonly SitemapEntry[]): OutputFile[] {
  const place = ({ address, modified }: SitemapEntry): Html =>
    markup`<loc>${absolute(baseUrl, address)}</loc>${modified && markup`<lastmod>${modified}</lastmod>`}`;
  const urlset = (own: readonly SitemapEntry[]): string =>
    markup`<?xml version="1.0" encoding="UTF-8"?>
      <urlset xmlns="${SCHEMA}" xmlns:image="http://www.google.com/schemas/sitemap-image/1.1">
      ${own.map(
        (entry) =>
          markup`<url>${place(entry)}${entry.image && markup`<image:image><image:loc>${entry.image}</image:loc></image:image>`}</url>\n`,
      )}</urlset>\n`.text;
  if (entries.length <= LIMIT) return [{ path: "sitemap.xml", content: () => urlset(entries) }];

  const parts = Array.from({ length: Math.ceil(entries.length / LIMIT) }, (_, i) => {
    const own = entries.slice(i * LIMIT, (i + 1) * LIMIT);
    return { address: `sitemap-${i + 1}.xml`, modified: newest(own), own };
  });
  const index = markup`<?xml version="1.0" encoding="UTF-8"?>
    <sitemapindex xmlns="${SCHEMA}">
    ${parts.map((part) => markup`<sitemap>${place(part)}</sitemap>\n`)}</sitemapindex>\n`;
  return [
    { path: "sitemap.xml", content: () => index.text },
    ...parts.map(({ address, own }) => ({ path: address, content: () => urlset(own) })),
  ];
}

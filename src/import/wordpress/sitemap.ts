import { Parser } from "htmlparser2";
import { isGzip, Unpacker } from "../apps/unpack";
import { Failure, failureOf } from "../failure";
import { orFailure } from "../fields";
import { addressKey, webAddress } from "../net/address";
import { decodeText } from "../net/charset";
import type { HttpResponse } from "../net/network";
import type { Visit } from "./visit";

const USUAL = ["sitemap_index.xml", "wp-sitemap.xml", "sitemap.xml"];
const MOST_SITEMAPS = 500;
/** Lists of posts repeat their recipes under other addresses. */
const ARCHIVES =
  /\/(?:wp-sitemap-(?:taxonomies|users)-[^/]*|(?:category|post_tag|author|attachment)-sitemap\d*\.xml(?:\.gz)?)$/;
const NOT_A_PAGE = /\.(?:jpe?g|png|gif|webp|avif|svg|pdf|mp[34]|zip|kml)$/i;

interface Sitemap {
  readonly sitemaps: string[];
  readonly pages: string[];
}

function parse({ bytes }: HttpResponse): Sitemap {
  const xml = decodeText(isGzip(bytes) ? new Unpacker().unpack(bytes, "gzip") : bytes);
  if (!/<(?:urlset|sitemapindex)\b/.test(xml)) throw new Failure("unreadable", "It is not a sitemap.");
  const found: Sitemap = { sitemaps: [], pages: [] };
  let [text, list] = ["", found.pages];
  new Parser(
    {
      onopentagname(name) {
        if (name === "sitemap" || name === "url") list = name === "url" ? found.pages : found.sitemaps;
        text = "";
      },
      ontext: (part) => void (text += part),
      onclosetag: (name) => void (name === "loc" && list.push(text.trim())),
    },
    { xmlMode: true },
  ).end(xml);
  return found;
}

function hostOf({ host }: URL): string {
  return host.replace(/^www\./, "");
}

/** Walks a site's sitemaps, and never leaves the site. */
export class Sitemaps {
  /** Whether the site has any. */
  found = false;
  private readonly root: URL;
  private readonly hosts: Set<string>;
  private readonly seenMaps = new Set<string>();
  private readonly seenPages = new Set<string>();

  constructor(
    root: string,
    private readonly visit: Visit,
  ) {
    this.root = new URL(root);
    this.hosts = new Set([hostOf(this.root)]);
    this.seenPages.add(addressKey(root));
  }

  /** Each page's address once. The usual places are tried only until some sitemap lists a page. */
  async *pages(): AsyncIterable<string | Failure> {
    const robots = await this.visit.probe(`${this.root.origin}/robots.txt`);
    const text = robots instanceof Failure ? "" : decodeText(robots.bytes);
    const moved = robots instanceof Failure ? null : webAddress(robots.url);
    if (moved?.pathname === "/robots.txt") this.hosts.add(hostOf(moved));
    for (const [, url = ""] of text.matchAll(/^[ \t]*sitemap: *(\S+)/gim)) yield* this.walk(url, false);
    for (const name of USUAL) if (this.seenPages.size === 1) yield* this.walk(this.root.href + name, false);
  }

  private own(address: string): URL | null {
    const url = webAddress(address, this.root.href);
    return url && this.hosts.has(hostOf(url)) ? url : null;
  }

  /** Only a sitemap that an index has `listed` is sure to exist, so only its failure is one. */
  private async *walk(address: string, listed: boolean): AsyncIterable<string | Failure> {
    const url = this.own(address);
    if (!url || ARCHIVES.test(url.pathname) || this.seenMaps.has(url.href)) return;
    if (this.seenMaps.add(url.href).size > MOST_SITEMAPS)
      throw new Failure("too_large", `The site has more than ${MOST_SITEMAPS} sitemaps.`);
    const answer = await (listed ? this.visit.fetch(url.href) : this.visit.probe(url.href));
    const sitemap = answer instanceof Failure ? answer : orFailure("", () => parse(answer));
    if (sitemap instanceof Failure) {
      if (listed) yield failureOf(sitemap, url.href);
      return;
    }
    this.found = true;
    for (const page of sitemap.pages.map((each) => this.own(each))) {
      if (!page?.pathname.startsWith(this.root.pathname) || NOT_A_PAGE.test(page.pathname)) continue;
      const key = addressKey(page.href);
      if (this.seenPages.has(key)) continue;
      this.seenPages.add(key);
      yield page.href;
    }
    for (const inner of sitemap.sitemaps) yield* this.walk(inner, true);
  }
}

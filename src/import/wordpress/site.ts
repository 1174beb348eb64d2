import type { Options } from "../../recipe/options";
import type { SourceItem } from "../draft";
import { Failure, failureOf } from "../failure";
import { orFailure } from "../fields";
import { requireAddress } from "../net/address";
import { decodeText } from "../net/charset";
import type { WebClient } from "../net/web-client";
import { readPage } from "../web/page";
import { findApi, readApi } from "./rest";
import { Sitemaps } from "./sitemap";
import { Refusal, Visit } from "./visit";

const NO_WAY_IN =
  "The site has neither WP Recipe Maker's API nor a sitemap. Give its home address, or import an export from Tools > Export.";

/** With a closing slash. People also paste the address of their dashboard. */
function rootOf(address: string): string {
  const { origin, pathname } = requireAddress(address);
  return `${origin}${pathname.replace(/\/(?:wp-admin|wp-json|index\.php)(?:\/.*)?$|\/$/, "")}/`;
}

async function recipesOn(url: string, visit: Visit, options: Options): Promise<SourceItem[]> {
  const answer = await visit.fetch(url);
  if (answer instanceof Failure) return [failureOf(answer, url)];
  const page = orFailure(url, () =>
    readPage(decodeText(answer.bytes, answer.headers["content-type"]), url, options),
  );
  return page instanceof Failure ? [page] : page.drafts.map((draft) => ({ ...draft, url, oldUrl: url }));
}

/** Every recipe of a live site: from WP Recipe Maker's API, or else from the pages in its sitemaps. */
export async function* readSite(
  url: string,
  web: WebClient,
  options: Options,
  knownAs: (url: string) => string | undefined,
): AsyncIterable<SourceItem> {
  const root = rootOf(url);
  const visit = new Visit(web);
  const api = await findApi(root, visit);
  if (api && !(api instanceof Failure)) {
    yield* readApi(api, visit);
    return;
  }

  const itemsOn = async (page: string): Promise<SourceItem[]> => {
    const note = knownAs(page);
    return note ? [{ name: page, knownAs: note }] : recipesOn(page, visit, options);
  };
  const sitemaps = new Sitemaps(root, visit);
  let empty = true;
  for await (const page of sitemaps.pages()) {
    const found = page instanceof Failure ? [page] : await itemsOn(page);
    empty &&= found.length === 0;
    yield* found;
  }
  if (!empty) return;
  if (sitemaps.found) throw new Failure("no_recipe", "No page in the site's sitemaps holds a recipe.");
  // A site that answers "not found" is there; any other failure is the better explanation.
  const isThere = !api || (api instanceof Refusal && api.code === "not_found");
  throw isThere ? new Failure("no_recipe", NO_WAY_IN) : api;
}

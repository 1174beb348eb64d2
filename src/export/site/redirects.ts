import { counted } from "../../base/text";
import type { Published } from "../published";
import { fileOf, recipeAddress } from "./addresses";
import type { Query } from "./client/data";
import type { Site } from "./shelves";

export interface Redirect {
  /** From the host's root, and encoded as the old site had it. */
  readonly path: string;
  readonly query: Query;
  readonly recipe: Published;
  /** The file that a plain host serves at the old path, where the site can have one. */
  readonly file: string | null;
}

const UNPORTABLE = /^\.|[. ]$|[<>:"/\\|?*\p{Cc}\ufffd]|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/iu;

function segments(path: string): string[] {
  // Unlike decodeURIComponent, this does not throw at a stray % or at bytes that are not UTF-8.
  const decoded = (part: string): string =>
    new URLSearchParams(`a=${part.replace(/[+&]/g, encodeURIComponent)}`).get("a") ?? "";
  return path.split("/").filter(Boolean).map(decoded);
}

function fileAt(parts: readonly string[]): string {
  return [...parts, ...(/\.html?$/i.test(parts.at(-1) ?? "") ? [] : ["index.html"])].join("/");
}

function portable(parts: readonly string[]): boolean {
  const fits = (part: string): boolean => new TextEncoder().encode(part).length <= 200;
  return parts.join("/").length <= 200 && parts.every((part) => !UNPORTABLE.test(part) && fits(part));
}

/** Some hosts and most desktops take two names that differ only in case or composition for one. */
function keyOf(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}

/** The names in the site's folder, so that no new file is another's twin, parent or child. */
class Names {
  private readonly files = new Map<string, string>();
  private readonly folders = new Set<string>();

  /** Takes a name, unless it clashes. Taking the very same name again is no clash. */
  take(path: string): boolean {
    const key = keyOf(path);
    const folders = foldersOf(key);
    if (this.folders.has(key) || folders.some((folder) => this.files.has(folder))) return false;
    if ((this.files.get(key) ?? path) !== path) return false;
    this.files.set(key, path);
    for (const folder of folders) this.folders.add(folder);
    return true;
  }
}

/** Where each old address goes. `paths` are the site's own files, which no redirect may hide. */
export function planRedirects(
  { cookbook, baseUrl }: Site,
  paths: readonly string[],
  fallbackPages: boolean,
): { redirects: Redirect[]; warnings: string[] } {
  const base = segments(baseUrl.pathname);
  const real = new Set(paths.map(keyOf));
  const names = new Names();
  for (const path of paths) names.take(path);
  const owners = new Map<string, Published>();
  const redirects: Redirect[] = [];
  const warnings: string[] = [];
  let outside = 0;

  const plan = (recipe: Published, url: URL): string | null => {
    const whole = segments(url.pathname);
    const inside = base.every((part, i) => keyOf(part) === keyOf(whole[i] ?? ""));
    const parts = inside ? whole.slice(base.length) : whole;
    const query = [...url.searchParams].filter(([key]) => key && !key.startsWith("utm_")).sort();
    const file = fileAt(parts);
    const isOwn = file === fileOf(recipeAddress(recipe));
    if (inside && isOwn) return null;
    const isReal = real.has(keyOf(file)) || real.has(keyOf(parts.join("/")));
    const isHome = file === "index.html";
    if (isHome ? query.length === 0 : inside && isReal)
      return "is not redirected, since the site has a page or a file there.";

    const key = JSON.stringify([keyOf(fileAt(whole)), query]);
    const owner = owners.get(key) ?? recipe;
    if (owner !== recipe) return `already leads to ${owner.title}.`;
    owners.set(key, recipe);
    const hasPage = isHome || (fallbackPages && !isReal && portable(parts) && names.take(file));
    redirects.push({ path: url.pathname.replace(/\/+/g, "/"), query, recipe, file: hasPage ? file : null });
    if (!inside) outside++;
    return hasPage || isOwn || !fallbackPages
      ? null
      : "gets a redirect but no fallback page, since that file name is taken or not safe.";
  };

  for (const recipe of cookbook.recipes)
    for (const old of new Set(recipe.oldUrls)) {
      const fault = plan(recipe, new URL(old));
      if (fault) warnings.push(`${recipe.title}: The old address ${old} ${fault}`);
    }
  if (outside > 0)
    warnings.push(
      `${counted(outside, "old address is", "old addresses are")} outside ${baseUrl.pathname}. Put the redirects at the root of the host, or have the old host forward every path to ${baseUrl.href}.`,
    );
  // The first rule that matches wins, so those that ask for more come first.
  return { redirects: redirects.sort((a, b) => b.query.length - a.query.length), warnings };
}

import { gzipSync } from "node:zlib";
import { ingredients, item, wxr } from "../import/wordpress/samples";
import { tempVault } from "./run";
import { site } from "./site";

const post = (id, more = {}) => ({
  id,
  link: `https://blog.example/?p=${id}`,
  recipe: { name: `Loaf ${id}`, ingredients: ingredients({ amount: "5", unit: "g", name: "rye" }), ...more },
});
const page = (name) => ({
  body: `<html><script type="application/ld+json">${JSON.stringify({ "@type": "Recipe", name, recipeIngredient: ["1 egg"] })}</script></html>`,
});
const urlset = (urls) => `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join("")}</urlset>`;
const index = (urls) =>
  `<sitemapindex>${urls.map((url) => `<sitemap><loc>${url}</loc></sitemap>`).join("")}</sitemapindex>`;
const titles = (report) => report.imported.map(({ recipe }) => recipe.title);
const run = async (url, vault = tempVault()) => (await vault.json(["import", "--wordpress", url])).json;
const isList = (url) => url.pathname === "/wp-json/wp/v2/wprm_recipe";
const pageOf = (url) => Number(url.searchParams.get("page"));

describe("through the API", () => {
  test("on a sub-path without pretty addresses, with each recipe's post; an export then adds nothing", async () => {
    const { url: origin } = await site(({ pathname, searchParams }) => {
      const route = pathname === "/food/" && searchParams.get("rest_route");
      if (route === "/wp/v2/wprm_recipe") return { body: [post(1, { parent_post_id: 9 })] };
      const _embedded = { "wp:term": [[{ taxonomy: "category", name: "Baking" }]] };
      const isParent = route === "/wp/v2/posts" && searchParams.get("include") === "9";
      return isParent ? { body: [{ id: 9, link: "https://blog.example/rye/", _embedded }] } : undefined;
    });
    const vault = tempVault();
    const report = await run(`${origin}/food/wp-admin/`, vault);
    expect(report).toMatchObject({
      imported: [
        { recipe: { source: "https://blog.example/rye/", tags: expect.arrayContaining(["baking"]) } },
      ],
      failed: [],
    });
    const input = wxr(item(1, "wprm_recipe", "Renamed", { wprm_ingredients: ingredients({ name: "rye" }) }));
    expect((await vault.json(["import", "-"], { input })).json).toMatchObject({
      imported: [],
      skipped: [{}],
    });
  });

  test("a failing page stops no other, and a request to wait is followed by another try", async () => {
    let tries = 0;
    const { url: origin } = await site((url) => {
      if (!isList(url)) return undefined;
      if (pageOf(url) === 2) return { status: 500 };
      if (pageOf(url) === 3 && tries++ === 0) return { status: 429, headers: { "retry-after": "0" } };
      return { headers: { "x-wp-totalpages": "3" }, body: [post(pageOf(url))] };
    });
    const report = await run(origin);
    expect(titles(report)).toEqual(["Loaf 1", "Loaf 3"]);
    expect(report.failed).toMatchObject([{ message: expect.stringContaining("Page 2") }]);
  });

  test("without a count, it reads until the site has no more", async () => {
    const { url: origin } = await site((url) =>
      pageOf(url) > 2 ? { status: 400 } : { body: [post(pageOf(url))] },
    );
    const report = await run(origin);
    expect([titles(report), report.failed]).toEqual([["Loaf 1", "Loaf 2"], []]);
  });

  test("a cache that gives the same page each time is reported", async () => {
    const { url: origin, requests } = await site(() => ({
      headers: { "x-wp-totalpages": "40" },
      body: [post(1)],
    }));
    const report = await run(origin);
    expect([
      titles(report),
      report.failed.length,
      requests.filter((url) => url.includes("wprm")).length,
    ]).toEqual([["Loaf 1"], 1, 2]);
  });

  test.each([429, 503])("nothing more is asked after a %i with a long wait", async (status) => {
    const { url: origin, requests } = await site(() => ({ status, headers: { "retry-after": "3600" } }));
    expect((await run(origin)).failed).toMatchObject([{ code: "rate_limited" }]);
    expect(requests).toHaveLength(1);
  });
});

describe("through sitemaps", () => {
  test("reads only the site's own pages, and none twice", async () => {
    const other = await site(() => page("Foreign"));
    const { url: origin, requests } = await site(({ origin: own, pathname }) => {
      const pages = ["/", "/egg/", "/egg", "/about/", "/gone/", "/a.jpg", "/pie/"].map((path) => own + path);
      return {
        "/wp-json/wp/v2/wprm_recipe": { status: 401 },
        "/robots.txt": { body: `User-agent: *\r\nSitemap: ${own}/map.xml\r\n` },
        "/map.xml": {
          body: index([
            `${own}/map.xml`,
            `${own}/posts.xml.gz`,
            `${own}/category-sitemap.xml`,
            `${other.url}/map.xml`,
          ]),
        },
        "/posts.xml.gz": { body: gzipSync(urlset([...pages, `${other.url}/x/`])) },
        "/egg/": page("Egg"),
        "/pie/": page("Pie"),
        "/about/": { body: "<p>About us.</p>" },
      }[pathname];
    });
    const vault = tempVault();
    const report = await run(origin, vault);
    expect(titles(report)).toEqual(["Egg", "Pie"]);
    expect(report.failed).toMatchObject([{ code: "not_found", message: expect.stringContaining("/gone/") }]);
    expect(other.requests).toEqual([]);

    requests.length = 0;
    expect((await run(origin, vault)).skipped).toHaveLength(2);
    expect(requests.filter((path) => /egg|pie|about/.test(path))).toEqual(["/about/"]);
  });

  test.each(["/sitemap_index.xml", "/wp-sitemap.xml"])(
    "finds %s where the API lists nothing",
    async (path) => {
      const { url: origin } = await site((url) => {
        if (isList(url)) return { body: [] };
        return { [path]: { body: urlset([`${url.origin}/egg/`]) }, "/egg/": page("Egg") }[url.pathname];
      });
      expect(titles(await run(origin))).toEqual(["Egg"]);
    },
  );

  test("gives up on a site that keeps refusing", async () => {
    const { url: origin, requests } = await site((url) =>
      url.pathname === "/wp-sitemap.xml"
        ? { body: urlset(Array.from({ length: 30 }, (_, i) => `${url.origin}/r${i}/`)) }
        : { status: 403 },
    );
    const { failed } = await run(origin);
    expect(failed.at(-1)).toMatchObject({ code: "blocked", message: expect.stringContaining("stopped") });
    expect(requests.filter((path) => /^\/r\d/.test(path))).toHaveLength(5);
  });

  test.each([
    [404, "no_recipe"],
    [403, "blocked"],
  ])("a site that answers %i to everything fails as %s", async (status, code) => {
    const { url: origin } = await site(() => ({ status }));
    expect((await run(origin)).failed).toMatchObject([{ code }]);
  });
});

test("an export in Windows-1252 keeps its accents and amounts", async () => {
  const meta = { wprm_ingredients: ingredients({ amount: "½", unit: "cup", name: "crème fraîche" }) };
  const vault = tempVault({ "old.xml": Buffer.from(wxr(item(1, "wprm_recipe", "Purée", meta)), "latin1") });
  expect((await vault.json(["import", vault.path("old.xml")])).json.imported).toMatchObject([
    { recipe: { title: "Purée", ingredients: [{ amount: 0.5, name: "crème fraîche" }] } },
  ]);
});

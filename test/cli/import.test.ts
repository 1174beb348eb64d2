import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import zlib from "node:zlib";
import { CAPTION, PNG, recipePage, schemaRecipe } from "../import/samples";
import { couldNotRun, PROJECT, tempVault } from "./run";
import { answer, site } from "./site";

const RECIPES = "20 Resources/Nutrition";

const codes = ({ failed }) => failed.map(({ code }) => code);
const names = ({ imported }) => imported.map(({ path }) => path.slice(RECIPES.length + 1));

describe("a web address", () => {
  test("fails with a code of its own, and stops no other", async () => {
    const failing = {
      "/gone": [answer(410), "not_found"],
      "/forbidden": [answer(403), "blocked"],
      "/slow": [answer(504), "timed_out"],
      "/busy": [answer(429, { "retry-after": "3600" }), "rate_limited"],
      "/broken": [answer(500), "network"],
      "/dropped": [(response) => response.destroy(), "network"],
      "/circle": [answer(302, { location: "/circle" }), "network"],
      "/mail": [answer(302, { location: "mailto:cook" }), "bad_url"],
      "/huge": [answer(200, { "content-encoding": "gzip" }, zlib.gzipSync(Buffer.alloc(21e6))), "too_large"],
      "/binary": [new Uint8Array(9), "unreadable"],
      "/about": ["<p>About us.</p>", "no_recipe"],
      "/novel": ["word ".repeat(20_001), "too_large"],
      "/empty": ["", "no_recipe"],
      "/photo": [PNG, "needs_model"],
    } as const;
    const entries = Object.entries(failing);
    const pages = Object.fromEntries(entries.map(([path, [page]]) => [path, page]));
    const { url } = await site({ ...pages, "/oats": recipePage("Oatcakes") });
    const vault = tempVault();
    const sources = [...entries.map(([path]) => url + path), "mailto:cook", "http://", `${url}/oats`];
    const { json, status } = await vault.json(["import", ...sources]);
    expect(codes(json)).toEqual([...entries.map(([, [, code]]) => code), "bad_url", "bad_url"]);
    expect([status, Object.keys(vault.snapshot())]).toEqual([1, [`${RECIPES}/Oatcakes.md`]]);
  });

  test("is read in its own charset and packing, after redirects and a wait", async () => {
    const cyrillic = Buffer.from(recipePage("\xd9\xe8"), "latin1");
    const { url } = await site({
      "/latin": Buffer.from(recipePage("Crêpes"), "latin1"),
      "/header": answer(200, { "content-type": "text/html; charset=windows-1251" }, cyrillic),
      "/meta": Buffer.from(`<meta charset="iso-8859-2">${recipePage("\xafurek")}`, "latin1"),
      "/gzip": answer(200, { "content-encoding": "gzip" }, zlib.gzipSync(recipePage("Rösti"))),
      "/br": answer(200, { "content-encoding": "br" }, zlib.brotliCompressSync(recipePage("Phở"))),
      "/moved": answer(301, { location: "later" }),
      "/later": (response, times) =>
        times === 1
          ? response.writeHead(429, { "retry-after": "0" }).end()
          : response.end(recipePage("Stew")),
    });
    const paths = ["latin", "header", "meta", "gzip", "br", "moved"];
    const { json, status } = await tempVault().json(["import", ...paths.map((path) => `${url}/${path}`)]);
    expect(names(json)).toEqual(["Crêpes.md", "Щи.md", "Żurek.md", "Rösti.md", "Phở.md", "Stew.md"]);
    expect(status).toBe(0);
  });

  test("leads to no other server on this device, by a redirect or by a picture", async () => {
    const other = await site({ "/": recipePage("Secret"), "/a.png": PNG });
    const { url } = await site({
      "/away": answer(302, { location: other.url }),
      "/oats": recipePage("Oatcakes", { image: `${other.url}/a.png` }),
    });
    const { json } = await tempVault().json(["import", `${url}/away`, `${url}/oats`, "--images"]);
    expect([codes(json), other.requests]).toEqual([["private_address"], []]);
    expect(json.imported[0].warnings).toEqual([expect.stringContaining("private network")]);
  });
});

describe("pictures", () => {
  test("are saved only when asked for, and only when they are pictures", async () => {
    const { url, requests } = await site({
      "/short": answer(302, { location: "/posts/oats" }),
      "/posts/oats": recipePage("Oatcakes", { image: "a.png" }),
      "/posts/a.png": PNG,
      "/soup": recipePage("Soup", { image: "/b.png" }),
      "/b.png": "<svg></svg>",
    });
    const sources = [`${url}/short`, `${url}/soup`];
    await tempVault().json(["import", ...sources]);
    const vault = tempVault({ [`${RECIPES}/Images/Oatcakes.png`]: "mine" });
    await vault.json(["import", ...sources, "--images", "--dry-run"]);
    expect(requests.filter((path) => path.endsWith(".png"))).toEqual([]);
    expect(Object.keys(vault.snapshot())).toHaveLength(1);

    const { json } = await vault.json(["import", ...sources, "--images"]);
    expect(json.imported.map(({ warnings }) => warnings)).toEqual([
      [],
      [expect.stringContaining("not a JPEG")],
    ]);
    expect(vault.snapshot()).toMatchObject({
      [`${RECIPES}/Images/Oatcakes.png`]: "mine",
      [`${RECIPES}/Images/Oatcakes 2.png`]: Buffer.from(PNG).toString("latin1"),
      [`${RECIPES}/Oatcakes.md`]: expect.stringContaining("![[Oatcakes 2.png]]"),
    });
  });

  test("that a file names are not fetched, nor from this device when asked for", async () => {
    const { url, requests } = await site({ "/a.png": PNG });
    const files = tempVault({ "page.html": recipePage("Oatcakes", { url, image: `${url}/a.png` }) });
    for (const flags of [[], ["--images"]]) {
      const { json } = await tempVault().json(["import", files.path("page.html"), ...flags]);
      expect([json.imported[0].warnings.length, requests]).toEqual([flags.length, []]);
    }
  });
});

describe("files", () => {
  test("of a folder are read by their kind, and each failure names its file", async () => {
    const files = tempVault({
      "a.txt": "200 g rice\n400 ml water\n\nBoil until it is dry.",
      "b.json": '{"name": ',
      "c/d.json": JSON.stringify([schemaRecipe("Empty", { recipeIngredient: [] }), schemaRecipe("Full")]),
      "e.txt": "Recipe in bio!",
      "f.png": PNG,
      ".hidden.txt": CAPTION,
    });
    const { json } = await tempVault().json(["import", files.root, files.path("missing.txt")]);
    expect(names(json)).toEqual(["a.md", "Full.md"]);
    expect(json.failed.map(({ source, code }) => [source, code])).toEqual([
      [files.path("b.json"), "unreadable"],
      [files.path("c/d.json"), "no_recipe"],
      [files.path("e.txt"), "no_recipe"],
      [files.path("missing.txt"), "not_found"],
    ]);
  });

  test("in Markdown lose no paragraph", async () => {
    const paragraphs = [
      "Thick and warming.",
      "Use 2 pans if doubling.",
      "Freezes for 3 months.",
      "A dry cider.",
    ];
    const [first, second, tip, drink] = paragraphs;
    const input = `---\nserves: 2\n---\n# Stew\n\n${first}\n\n${second}\n\n## Ingredients\n\n- 1 leek\n\n## Steps\n\n1. Stew.\n\n## Tips\n\n${tip}\n\n## To drink\n\n${drink}\n`;
    const vault = tempVault();
    await vault.json(["import", "-"], { input });
    for (const text of paragraphs) expect(vault.read(`${RECIPES}/Stew.md`)).toContain(text);
  });

  test("have to be named", async () => {
    expect(await tempVault().run(["import"])).toEqual(couldNotRun("Name a file"));
  });
});

describe("the vault", () => {
  test("keeps its notes when names clash, as a dry run foretells", async () => {
    const titles = ["soup", "Soup", "Cookbook", "../..", "CON"];
    const input = JSON.stringify(
      titles.map((name, i) => schemaRecipe(name, { recipeIngredient: [`${i + 1} leeks`] })),
    );
    const vault = tempVault({ [`${RECIPES}/SOUP.md`]: "mine" });
    const dry = await vault.json(["import", "-", "--dry-run"], { input });
    expect(vault.snapshot()).toEqual({ [`${RECIPES}/SOUP.md`]: "mine" });
    const { json } = await vault.json(["import", "-"], { input });
    expect(json).toEqual(dry.json);
    expect(names(json).slice(0, 4)).toEqual([
      "soup 2.md",
      "Soup 3.md",
      "Cookbook 2.md",
      "Imported recipe.md",
    ]);
    expect(names(json)[4]).not.toBe("CON.md");
    expect(vault.read(`${RECIPES}/SOUP.md`)).toBe("mine");
  });

  test("gets a page once, however its address is spelt, and a text once", async () => {
    const { url } = await site({ "/oats": recipePage("Oatcakes"), "/other": recipePage("Oatcakes") });
    const vault = tempVault();
    const first = await vault.json(["import", `${url}/oats`, `${url}/oats#top`, "-"], { input: CAPTION });
    expect([names(first.json), first.json.skipped.length]).toEqual([
      ["Oatcakes.md", "Leek and Bean Bowls.md"],
      1,
    ]);
    const again = await vault.run(["import", `${url}/oats?utm_source=mail`, "-", `${url}/other`], {
      input: CAPTION,
    });
    expect(again.stdout).toContain(`"Oatcakes" is in the vault already, as ${RECIPES}/Oatcakes.md.`);
    expect([again.status, again.stdout.split("\n").at(-2)]).toEqual([1, "1 imported, 2 skipped, 0 failed."]);
  });

  test("that cannot be written to is reported", async () => {
    const vault = tempVault({ "20 Resources": "a file" });
    const { json, status } = await vault.json(["import", "-"], { input: CAPTION });
    expect([status, codes(json), vault.snapshot()]).toEqual([
      1,
      ["not_written"],
      { "20 Resources": "a file" },
    ]);
  });

  test.each(["/b", "/b.png"])("is completed by a second run after Ctrl+C during %s", async (slow) => {
    const pages = { "/a": recipePage("A"), "/b": recipePage("B", { image: "/b.png" }), "/b.png": PNG };
    const { url } = await site({
      ...pages,
      [slow]: (response, times) => (times === 1 ? child.kill("SIGINT") : response.end(pages[slow])),
    });
    const vault = tempVault();
    const args = ["import", `${url}/a`, `${url}/b`, "--images"];
    const child = spawn(process.execPath, [join(PROJECT, "dist/larder.js"), ...args, "--json"], {
      cwd: vault.root,
    });
    const [stdout, stderr, [status]] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, "close"),
    ]);
    expect([status, names(JSON.parse(stdout.join("")))]).toEqual([1, ["A.md"]]);
    expect(stderr.join("")).toContain("Run it again");
    await vault.json(args);
    expect(Object.keys(vault.snapshot()).sort()).toEqual(
      ["A.md", "B.md", "Images/B.png"].map((name) => `${RECIPES}/${name}`),
    );
  });
});

test("characters that cannot be read are imported with a warning", async () => {
  const input = Buffer.concat([
    Buffer.from("Crème\n\nIngredients:\n"),
    Buffer.from([0xbd]),
    Buffer.from(" cup crème\n2 eggs\n\nMethod:\n1. Whisk.\n"),
  ]);
  const { json } = await tempVault().json(["import", "-"], { input });
  expect(json.imported[0].warnings).toEqual([expect.stringContaining("could not be read")]);
});

test("before the recipe folder exists, an import joins the vault's recipes and hides none", async () => {
  const vault = tempVault({ "Food/Stew.md": "## Ingredients\n- 1 leek\n\n## Steps\n1. Boil.\n" });
  const { url } = await site({ "/oats": recipePage("Oatcakes") });
  await vault.run(["import", `${url}/oats`]);
  const { json } = await vault.json(["list"]);
  expect(json.recipes.map(({ path }) => path)).toEqual(["Food/Oatcakes.md", "Food/Stew.md"]);
});

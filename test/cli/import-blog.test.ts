// The files in fixtures/wordpress were written by a real WordPress, with recipes of our own invention.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { PNG, recipePage } from "../import/samples";
import { ingredients, item, wxr } from "../import/wordpress/samples";
import { tempVault, type TempVault } from "./run";
import { site } from "./site";

const fixture = (name: string) => join(__dirname, "../fixtures/wordpress", name);
const textOf = (name: string) => readFileSync(fixture(name), "utf8");
const OLD = "http://127.0.0.1:18732";
const note = (vault: TempVault, name: string) => vault.read(`20 Resources/Nutrition/${name}.md`);
const properties = (text: string) => parse(text.split("---\n")[1]!);
const unpublished = (vault: TempVault, report) =>
  report.imported
    .filter(({ path }) => properties(vault.read(path)).publish === false)
    .map(({ recipe }) => recipe.title)
    .sort();

/** The real answers, from a server of ours, with a Tasty post that only its sitemap lists. */
async function liveSite({ saysProtected }) {
  const live = await site(({ pathname }) => {
    const moved = (name: string) => JSON.parse(textOf(name).replaceAll("18732", new URL(live.url).port));
    if (pathname === "/wp-json/wp/v2/wprm_recipe")
      return { headers: { "x-wp-totalpages": "1" }, body: moved("wprm-rest-page.json") };
    if (pathname === "/wp-json/wp/v2/posts")
      return {
        body: moved("wprm-rest-parents.json").map((post) => ({
          ...post,
          ...(saysProtected && { excerpt: { protected: post.id === 12 } }),
          content: {
            rendered: `<p>Post ${post.id}.</p><div class="wprm-recipe-container"><p>The card</p></div>`,
          },
          yoast_head_json: { description: `About post ${post.id}` },
        })),
      };
    if (pathname === "/wp-sitemap.xml")
      return {
        body: `<urlset>${["fennel-rolls", "crackers", "about"].map((slug) => `<url><loc>${live.url}/${slug}/</loc></url>`).join("")}</urlset>`,
      };
    if (pathname === "/members-quince-tart/") return { body: '<form class="post-password-form"></form>' };
    const post =
      '<link rel="shortlink" href="/?p=32"><div class="entry-content"><p>Crisp.</p><div class="tasty-recipes">Crackers</div></div>';
    if (pathname === "/crackers/") return { body: recipePage("Crackers") + post };
    return pathname.endsWith("/") && pathname !== "/" ? { body: "<p>Hello</p>" } : undefined;
  });
  return live;
}

test("the real export arrives whole", async () => {
  const vault = tempVault();
  const { json } = await vault.json(["import", fixture("wordpress-export.xml")]);
  for (const { in: given } of JSON.parse(textOf("what-was-put-in.json"))) {
    const { recipe } = json.imported.find((each) => each.recipe.title === given.name);
    expect(recipe.ingredients.map(({ group }) => group)).toEqual(
      given.ingredients.flatMap(({ name, ingredients: rows }) => rows.map(() => name)),
    );
    expect([recipe.prep_time_min, recipe.cook_time_min]).toEqual([given.prep_time, given.cook_time]);
  }
  expect(unpublished(vault, json)).toEqual(["Members Quince Tart", "Unfinished Barley Bake"]);
  const pot = note(vault, "Crème Lentil Pot");
  expect(properties(pot)).toMatchObject({
    permalink: "/creme-lentil-pot/",
    video: "https://video.example.org/embed/abc",
  });
  for (const piece of [
    "Serve with [[Fennel Rolls|my rolls]].\n\n- Freeze for 2 months.",
    `until set.\n    ![](${OLD}/wp-content/uploads/2026/12/step-1.jpg)`,
    "potassium 500 mg",
    "Cost: $4",
    "## Story\n\nA story about Crème Lentil Pot.\n",
  ])
    expect(pot).toContain(piece);
  expect(properties(note(vault, "味噌 Soup"))).toMatchObject({
    permalink: "/味噌-soup/",
    old_url: [`${OLD}/%e5%91%b3%e5%99%8c-soup/`, `${OLD}/old-miso/`, `${OLD}/?p=27`],
  });
  expect(properties(note(vault, "Rye Honey Crackers"))).toMatchObject({
    cuisine: "Nordic",
    recipe_kind: "snack",
    diet: ["vegetarian"],
  });
  expect(note(vault, "Fennel Butter")).not.toMatch(/permalink|## Story/);
});

test.each([true, false])(
  "the live site arrives whole, where its API says what is protected: %s",
  async (saysProtected) => {
    const { url: origin, requests } = await liveSite({ saysProtected });
    const vault = tempVault();
    const { json } = await vault.json(["import", "--wordpress", origin]);
    expect([json.imported.length, json.failed, unpublished(vault, json)]).toEqual([
      6,
      [],
      ["Members Quince Tart"],
    ]);
    const pot = note(vault, "Crème Lentil Pot");
    expect(properties(pot).meta_description).toBe("About post 8");
    expect(pot).toMatch(/\[\[Fennel Rolls\|my rolls\]\][^]*## Story\n\nPost 8.\n$/);
    expect(properties(note(vault, "Crackers")).old_url).toEqual([`${origin}/crackers/`, `${origin}/?p=32`]);
    expect(note(vault, "Crackers")).toMatch(/## Story\n\nCrisp.\n$/);
    expect(json.notices.map(({ message }) => message)).toEqual([
      "1 post or page has no recipe card, and stayed behind: /about/.",
    ]);
    expect(requests.includes("/fennel-rolls/")).toBe(!saysProtected);
  },
);

test("a saved answer of the API cannot tell what is protected, so nothing of it is published", async () => {
  const vault = tempVault();
  const { json } = await vault.json(["import", fixture("wprm-rest-page.json")]);
  expect(unpublished(vault, json)).toHaveLength(5);
  expect(json.imported[0].warnings.join()).toContain("could not tell whether");
});

test("a protected post's page holds its recipe back", async () => {
  const vault = tempVault();
  const input = `${recipePage("Secret")}<form class="post-password-form"></form>`;
  expect(unpublished(vault, (await vault.json(["import", "-"], { input })).json)).toEqual(["Secret"]);
});

test("a story keeps its pictures and links, is no part of the recipe, and what stays behind is named", async () => {
  const { url: origin } = await site(() => ({ body: Buffer.from(PNG) }));
  const story = `First line\nsecond, with <a href="/post-4/">the <b>other</b> loaf</a>.\n\n<h2>Ingredients</h2><ul><li>9 kg gold</li></ul>\n\nServes 40. Cook time: 9 hours\n\n<img src="${origin}/a.png" alt="Crumb">[gallery ids="7"]`;
  const loaf = (id, name) =>
    item(id, "wprm_recipe", name, {
      wprm_parent_post_id: String(id + 1),
      wprm_ingredients: ingredients({ amount: "5", unit: "g", name: "rye" }),
    });
  const comment = "<wp:comment><wp:comment_approved>1</wp:comment_approved></wp:comment>";
  const vault = tempVault({ ".obsidian/app.json": '{"attachmentFolderPath":"Files"}' });
  const input = wxr(
    loaf(1, "Rye"),
    item(
      2,
      "post",
      "How I bake",
      { _yoast_wpseo_metadesc: "%%title%% at home %%sep%%" },
      `<content:encoded><![CDATA[${story}]]></content:encoded>${comment}`,
    ),
    loaf(3, "Spelt"),
    item(4, "post", "Spelt"),
    item(5, "page", "About"),
    loaf(8, "Orphan"),
  );
  const { json } = await vault.json(["import", "-"], { input });
  expect(note(vault, "Rye")).toContain(
    `## Story\n\n### How I bake\n\nFirst line  \nsecond, with [[Spelt|the other loaf]].\n\n### Ingredients\n\n- 9 kg gold\n\nServes 40. Cook time: 9 hours\n\n![Crumb](${origin}/a.png)\n`,
  );
  expect(properties(note(vault, "Rye")).meta_description).toBe("How I bake at home");
  expect(json.imported[0].warnings).toContain(
    'Not carried over: its post\'s "gallery" shortcode and 1 comment.',
  );
  expect([json.notices[0].message, unpublished(vault, json)]).toEqual([
    expect.stringContaining("About"),
    ["Orphan"],
  ]);
  const shown = (await vault.json(["show", "Rye"])).json;
  expect([shown.servings, shown.cook_time_min, shown.ingredients.length]).toEqual([null, null, 1]);
});

test("pictures go to the attachment folder, and an update does not fetch or unlink them", async () => {
  let minutes = 20;
  const { url: origin, requests } = await site(({ pathname }) =>
    pathname === "/pie"
      ? {
          body: recipePage("Pie", {
            image: "/a.png",
            recipeInstructions: [{ text: `Bake for ${minutes} minutes.`, image: "/b.png" }],
          }),
        }
      : { body: Buffer.from(PNG) },
  );
  const vault = tempVault({ ".obsidian/app.json": '{"attachmentFolderPath":"Files"}' });
  await vault.json(["import", `${origin}/pie`, "--images"]);
  const before = note(vault, "Pie");
  expect(before).toContain("1. Bake for 20 minutes.\n    ![[Pie 2.png]]");
  minutes = 25;
  for (const flags of [[], ["--images"]]) await vault.json(["import", `${origin}/pie`, "--update", ...flags]);
  expect(note(vault, "Pie")).toBe(before.replaceAll("20 minutes", "25 minutes"));
  expect(requests.filter((url) => url.endsWith(".png"))).toHaveLength(2);
  expect(Object.keys(vault.snapshot()).filter((path) => path.startsWith("Files/"))).toHaveLength(2);
});

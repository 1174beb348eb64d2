import { FROM_LAYOUT, readPage } from "../../src/import/web/page";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";

const read = (html, url?) => readPage(html, url, DEFAULT_OPTIONS);
const first = (html) => read(html).drafts[0];
const texts = (lines) => lines.map(({ text }) => text);
const script = (data) =>
  `<script type="application/ld+json">${typeof data === "string" ? data : JSON.stringify(data)}</script>`;
const list = (tag, ...items) => `<${tag}>${items.map((item) => `<li>${item}</li>`).join("")}</${tag}>`;

const FOODS = ["200 g oats", "50 g butter", "salt"];
const STEPS = ["Rub the butter into the oats.", "Bake."];
const OATCAKES = { "@type": "Recipe", name: "Oatcakes", recipeIngredient: FOODS, recipeInstructions: STEPS };
const JSON_TEXT = JSON.stringify(OATCAKES);
const INGREDIENTS = `<h2>Ingredients</h2>${list("ul", ...FOODS)}`;
const METHOD = `<h2>Method</h2>${list("ol", ...STEPS)}`;

describe("JSON-LD", () => {
  test.each([
    ["a CDATA wrapper", `//<![CDATA[\n${JSON_TEXT}\n//]]>`],
    ["a trailing semicolon", `${JSON_TEXT};`],
    ["trailing commas", JSON_TEXT.replaceAll("]", ",]")],
    ["a control character", JSON_TEXT.replace("200 g", "200\tg")],
    ["a comment", JSON_TEXT.replace('"name"', '// the "title"\n"name"')],
  ])("is read with %s", (_, json) => {
    expect(texts(first(script(json)).ingredients)).toEqual(FOODS);
  });

  test("is repaired only outside its strings", () => {
    const json = `${JSON.stringify({ ...OATCAKES, description: "a,] b // c" })};`;
    expect(first(script(json)).description).toBe("a,] b // c");
  });

  test("merges copies of a recipe, and leaves out those of other pages", () => {
    const other = {
      ...OATCAKES,
      name: "Scones",
      recipeIngredient: ["1 egg"],
      url: "https://a.example/scones",
    };
    const data = [other, { "@type": "Recipe", name: "Teaser" }, OATCAKES, { ...OATCAKES, cookTime: "PT20M" }];
    expect(read(script(data), "https://a.example/oatcakes").drafts).toMatchObject([
      { title: "Oatcakes", cookMinutes: 20 },
    ]);
  });

  test("keeps two recipes of one page", () => {
    const data = [OATCAKES, { ...OATCAKES, name: "Scones", recipeIngredient: ["1 egg"] }];
    expect(read(script(data)).drafts.map(({ title }) => title)).toEqual(["Oatcakes", "Scones"]);
  });

  test("takes no figure from a form that nobody filled in", () => {
    const blank = { prepTime: "PT0S", cookTime: "PT0S", recipeYield: "0", nutrition: { calories: "0 kcal" } };
    const { prepMinutes, cookMinutes, servings, macros } = first(script({ ...OATCAKES, ...blank }));
    expect([prepMinutes, cookMinutes, servings, macros]).toEqual([undefined, undefined, undefined, {}]);
  });

  test("has its gaps filled by the page, and is never overruled", () => {
    const page = INGREDIENTS.replace("200", "400") + METHOD;
    const draft = first(script({ ...OATCAKES, recipeInstructions: [] }) + page);
    expect([texts(draft.ingredients), texts(draft.steps), draft.warnings]).toEqual([
      FOODS,
      STEPS,
      [FROM_LAYOUT],
    ]);
  });

  test("gets forgotten units from the page, but no other amount", () => {
    const data = { ...OATCAKES, recipeIngredient: ["200 oats", "60 butter", "salt"] };
    expect(texts(first(script(data) + INGREDIENTS).ingredients)).toEqual(["200 g oats", "60 butter", "salt"]);
  });

  test("gets groups only from a list with the same lines", () => {
    const page = (...rest) =>
      `<h2>Ingredients</h2><h3>Dough</h3>${list("ul", FOODS[0])}<h3>Top</h3>${list("ul", ...rest)}`;
    const groups = (html) => first(script(OATCAKES) + html).ingredients.map(({ group }) => group);
    expect(groups(page("50 g butter", "salt"))).toEqual(["Dough", "Top", "Top"]);
    expect(groups(page("2 leeks", "pepper"))).toEqual([null, null, null]);
  });
});

describe("microdata and RDFa", () => {
  const marked = (type, key) => `<div ${type}>
    <p ${key}="author" itemscope typeof="Person"><span ${key}="name">A. Cook</span></p><h1 ${key}="name">Oatcakes</h1>
    <meta ${key}="cookTime" content="PT20M"><span ${key}="recipeYield">4 servings</span>
    ${FOODS.map((food) => `<p ${key}="recipeIngredient">${food}`).join("")}
    <div ${key}="recipeInstructions">${METHOD}</div></div>`;

  test.each([
    ['itemscope itemtype="https://schema.org/Recipe"', "itemprop"],
    ['typeof="schema:Recipe"', "property"],
  ])("are read from %s", (type, key) => {
    const draft = first(marked(type, key));
    expect(draft).toMatchObject({ title: "Oatcakes", author: "A. Cook", cookMinutes: 20, servings: 4 });
    expect([texts(draft.ingredients), texts(draft.steps)]).toEqual([FOODS, STEPS]);
  });

  test("give a list once that the page holds twice", () => {
    const items = FOODS.map((food) => `<p itemprop="ingredients">${food}</p>`).join("");
    expect(
      texts(first(`<div itemtype="http://schema.org/Recipe">${items}${items}</div>`).ingredients),
    ).toEqual(FOODS);
  });
});

describe("headings and lists", () => {
  test.each([
    ["headings", INGREDIENTS + METHOD + `<h2>Comments</h2>${list("ol", "I used more oats, and liked it.")}`],
    [
      "German labels",
      `<p><b>Zutaten</b></p><p>${FOODS.join("<br>")}</p><p>Zubereitung:</p><p>${STEPS.join("<p>")}`,
    ],
    [
      "class names",
      `<div class="x-ingredients">${list("ul", ...FOODS)}</div><div id="directions">${list("ol", ...STEPS)}</div>`,
    ],
    ["no names at all", `<article>${list("ul", ...FOODS)}${list("ol", ...STEPS)}</article>`],
    [
      "a table",
      `<h2>Ingredients</h2><table><tr><td>200 g<td>oats<tr><td>50 g<td>butter<tr><td><td>salt</table>${METHOD}`,
    ],
    [
      "amounts in blocks of their own",
      `<h2>Ingredients</h2><div><p>oats<p>200 g</div><div><p>butter<p>50 g</div><div><p>salt</div>${METHOD}`,
    ],
    [
      "a hidden list in other units",
      `${INGREDIENTS}<div hidden>${list("ul", "7 oz oats", "2 oz butter")}</div>${METHOD}`,
    ],
  ])("are read by %s", (_, html) => {
    const draft = first(html);
    expect([texts(draft.ingredients), texts(draft.steps)]).toEqual([FOODS, STEPS]);
  });

  test("keep a whole number apart from its fraction, and a timer in its step", () => {
    const draft = first(
      `<h2>Ingredients</h2>${list("ul", "1<sup>1</sup>/<sub>2</sub> cups oats", "<i>2</i><i>1/4</i> tsp salt")}<h2>Method</h2>${list("ol", "Bake the oats for <button>20 minutes</button>.<button>Done</button>")}`,
    );
    expect(texts([...draft.ingredients, ...draft.steps])).toEqual([
      "1 1/2 cups oats",
      "2 1/4 tsp salt",
      "Bake the oats for 20 minutes.",
    ]);
  });

  test("pair a time with its own label, and leave out a figure that is given in two ways", () => {
    const facts = "<div><p>10 min<p>Prep time</div><div><p>25 min<p>Cook time</div><p>Serves 4<p>Serves 6";
    const { prepMinutes, cookMinutes, servings } = first(`<h1>Oatcakes</h1>${facts}${INGREDIENTS}${METHOD}`);
    expect([prepMinutes, cookMinutes, servings]).toEqual([10, 25, undefined]);
  });

  test("make no recipe of other lists", () => {
    expect(
      read(`<h1>About us</h1>${list("ul", "3 shops", "12 bakers", "40 years")}<p>Come and see us soon.`)
        .drafts,
    ).toEqual([]);
  });
});

test("a page gives its title, address, picture and main text", () => {
  const html = `<title>Our oats | Mill</title><link rel="canonical" href="/oats"><meta property="og:image" content="o.jpg">
    <nav>Home</nav><main><h1>Our oats</h1><p>Stone ground.</p><div class="comments">Nice!</div></main>`;
  expect(read(html, "https://a.example/?p=1")).toMatchObject({
    title: "Our oats",
    url: "https://a.example/oats",
    image: "https://a.example/o.jpg",
    text: "Our oats\nStone ground.",
  });
});

test("a video's caption is its own whole description", () => {
  const whole = "Oatcakes in ten minutes\n200 g oats\n50 g butter";
  const data = { next: { description: `Another video. ${whole}` }, video: { shortDescription: whole } };
  const html = `<meta property="og:description" content="Oatcakes in ten minutes 200..."><script>var p = ${JSON.stringify(data)}</script>`;
  expect(read(html).caption).toBe(whole);
});

test.each(["<div>", "<p><svg></p>", '<b itemprop="name" itemscope>', "<ul><li>", "<button>"])(
  "a recipe is found below %s nested without end",
  (tags) => {
    expect(texts(first(tags.repeat(50_000) + script(OATCAKES)).ingredients)).toEqual(FOODS);
  },
);

test("steps that refer to themselves are read once", () => {
  const loop = {
    "@id": "#a",
    "@type": "HowToSection",
    itemListElement: [{ text: "Bake." }, { "@id": "#a" }, { "@id": "#a" }],
  };
  expect(texts(first(script({ ...OATCAKES, recipeInstructions: loop })).steps)).toEqual(["Bake."]);
});

import fc from "fast-check";
import { DomUtils, parseDocument } from "htmlparser2";
import { fitOf } from "../../src/export/book/fit";
import { htmlBook } from "../../src/export/book/html-book";
import { latexBook } from "../../src/export/book/latex-book";
import { latexText } from "../../src/export/book/latex-text";
import { outlineOf } from "../../src/export/book/outline";
import type { Cookbook } from "../../src/export/cookbook";
import { gathered, PNG, soup } from "./fixtures";

let cookbook: Cookbook;
beforeAll(async () => {
  ({ cookbook } = await gathered({
    "Apples.md": soup("", "", "- 2 apples\n- 1 Leek\n- 1 éclair"),
    "Broth.md": soup("recipe_kind: soup\nimage: pot.png", "", "- 200 g -> leeks\n- 1 leek"),
    "Pie.md": soup("recipe_kind: main_course", "", "### Filling\n- 1 l [[Broth]]"),
    "pot.png": PNG,
  }));
});

function first() {
  const [recipe] = cookbook.recipes;
  if (!recipe) throw new Error("No recipe.");
  return recipe;
}

/** A book of one recipe with the same text wherever a person's text can stand. */
function everywhere(text: string): Cookbook {
  const recipe = {
    ...first(),
    ...{ title: text, description: text, kind: text, yield: text, author: text },
    source: { text, url: null },
    equipment: [text],
    ingredients: first().ingredients.map((line) => ({
      ...line,
      text,
      group: text,
      food: `a${text}`,
      measures: null,
    })),
    steps: [{ text, group: text }],
  };
  return { ...cookbook, title: text, author: text, kinds: [text], recipes: [recipe] };
}

test("chapters follow the kinds, and the index merges case and plural", () => {
  const { chapters, index } = outlineOf(cookbook);
  expect(
    chapters.map(({ title, entries }) => [title, ...entries.map((e) => `${e.number} ${e.recipe.title}`)]),
  ).toEqual([
    ["Main course", "1 Pie"],
    ["Soup", "2 Broth"],
    ["More recipes", "3 Apples"],
  ]);
  expect(
    index.map(({ letter, foods }) => [letter, ...foods.map((f) => `${f.name} ${f.numbers.join()}`)]),
  ).toEqual([
    ["A", "Apples 3"],
    ["B", "Broth 1"],
    ["E", "Éclair 3"],
    ["L", "Leeks 2,3"],
  ]);
});

test("a longer recipe gets a smaller picture and type, until it needs two pages anyway", () => {
  const picture = { file: "a.jpg", mime: "image/jpeg", width: 1500, height: 1000 };
  const step = { text: "Stir it well. ".repeat(5), group: null };
  const [short, long, endless] = [2, 10, 60].map((count) =>
    fitOf({ ...first(), picture, steps: Array.from({ length: count }, () => step) }),
  );
  expect(short).toEqual({ size: 12, width: 150, height: 100 });
  expect(long?.size).toBeLessThan(12);
  expect(long?.height).toBeLessThan(70);
  expect(endless).toEqual({ size: 10.5, width: 105, height: 70 });
});

describe("as HTML", () => {
  const tags = (html: string) => DomUtils.findAll(() => true, parseDocument(html).children);

  test("it holds its pictures, and every link leads to a recipe in it", () => {
    const bytes = Buffer.from(Array.from({ length: 20_000 }, (_, i) => i % 251));
    const html = htmlBook(cookbook, new Map([["broth-4x2.png", bytes]]));
    const values = (name: string) => tags(html).flatMap(({ attribs }) => attribs[name] ?? []);
    expect(values("src")).toEqual([`data:image/png;base64,${bytes.toString("base64")}`]);
    expect(new Set(values("href"))).toEqual(new Set(values("id").map((id) => `#${id}`)));
    expect(html).toContain('1 l Broth <a href="#r2">(see no. 2)</a>');
    expect(html).toContain('<a href="#r1">Pie (no. 1)</a>');
    expect(html).toContain(">200 g leeks<");
  });

  test("no text becomes markup", () => {
    const shape = (text: string) => tags(htmlBook(everywhere(text), new Map())).map(({ name }) => name);
    expect(shape('"></title><img src><!--')).toEqual(shape("plain"));
  });
});

describe("as LaTeX", () => {
  test.each([
    ["50% & #1 $_{}", String.raw`50\% \& \#1 \$\_\{\}`],
    [
      "\\input ^^5c~",
      String.raw`\textbackslash{}input \textasciicircum{}\textasciicircum{}5c\textasciitilde{}`,
    ],
    ["[a] *", "{[}a{]} {*}"],
    ["1⅓ cups", String.raw`1\Fraction{⅓}{1}{3} cups`],
    ['1--2 9" tins', '1--2 9" tins'],
    ["cre\u0300me q\u0303", "crème \\Glyphs{q\u0303}"],
    ["盐3克 🌶️", String.raw`\Glyphs{盐}3\Glyphs{克} \Glyphs{🌶}`],
    ["a\n\nb\0\u202e", "a b"],
  ])("%j", (text, latex) => expect(latexText(text)).toBe(latex));

  test("no text leaves a mark that TeX would obey", () => {
    const unit = fc.oneof(
      fc.constantFrom(..."\\{}%#$&^_~\u0301\u200b½🥚é"),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    const OWN =
      /\\(?:Glyphs|Fraction\{.\}\{\d\})\{[^\\{}%#$&^_~]+\}|\\(?:text[a-z]+|Break)\{\}|\\[{}%#$&_]|\{[[\]*]\}/g;
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        expect(latexText(text).replace(OWN, "")).not.toMatch(/[\\{}%#$&^_~]/);
      }),
    );
  });

  test("every text is escaped", () => {
    const latex = latexBook(everywhere("\\evil"), "images");
    expect(latex).toContain("\\Step{1}{\\textbackslash{}evil}");
    expect(latex).not.toContain("\\evil");
  });

  test("it refers to pages, and turns a photo upright", () => {
    const recipes = cookbook.recipes.map((recipe) => ({
      ...recipe,
      picture: recipe.picture && { ...recipe.picture, orientation: 6 },
    }));
    const latex = latexBook({ ...cookbook, recipes }, "images");
    expect(latex).toContain(String.raw`\Line{1 l Broth \Aside{(see~page~\Page{2})}}`);
    expect(latex).toContain(String.raw`\Recipe{2}{Soup}{Broth}`);
    expect(latex).toContain("angle=270]{images/broth-4x2.png}");
  });
});

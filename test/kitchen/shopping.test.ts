import { itemAmounts, shop } from "../../src/kitchen/shopping/shopping";
import { writeShoppingNote } from "../../src/kitchen/shopping/shopping-note";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { catalogueOf, refusal, valueOf } from "../cookbook/fixtures";
import { FOODS, pathOf, recipe } from "./larder";

const catalogue = catalogueOf({
  ...FOODS,
  ...recipe("Muesli", { servings: 4 }, "400 g [[Oats]]", "8 figs"),
  ...recipe("Loop", { servings: 1 }, "1 leek", "1 serving [[Loop]]"),
});
const basket = (lines, factor = 1) =>
  shop([{ path: pathOf("Dish"), lines: lines.map((line) => parseIngredient(line)), factor }], catalogue);
const texts = (...args: [string[], number?]) =>
  basket(...args).items.map((item) => `${item.name}: ${itemAmounts(item, "us")}`);

describe("totals", () => {
  test.each([
    [["1 leek", "2 Leeks, sliced"], ["leek: 3"]],
    [["300 g figs", "0.5 kg figs"], ["figs: 800 g"]],
    [["2 figs", "250 g figs"], ["figs: 2 + 250 g"]],
    [["1 cup whey", "4 tbsp whey"], ["whey: 1¼ cups"]],
    [["1 cup whey", "60 ml whey"], ["whey: 300 ml"]],
    [["1 leek, 2 figs", "3 leeks"], ["leek: 3 + “1 leek, 2 figs” (amount not read)"]],
    [["1-2 figs", "3 figs"], ["figs: 4–5"]],
    [["1 (400 g) tin figs", "2 (400 g) cans figs"], ["figs: 3 × 400 g tins"]],
    [["1 (14.4 oz) bag figs", "1 (14 oz) bag figs"], ["figs: 1 × 14.4 oz bag + 1 × 14 oz bag"]],
    [["90 g suet, plus 10 g for the tin"], ["suet: 100 g"]],
    [["2 figs", "a few figs"], ["figs: 2 + “a few figs” (amount not read)"]],
    [["2 figs (optional)"], ["figs: 2 (optional)"]],
    [["2 figs (optional)", "1 fig"], ["figs: 3"]],
    [["0 g mace"], ["mace: "]],
    [
      ["1 serving [[Muesli]]", "50 g oats"],
      ["Oats: 150 g", "figs: 2"],
    ],
    [
      ["1 leek", "50 g oats", "1 l milk", "2 eggs"],
      ["Oats: 50 g", "Egg: 2", "Milk: 1 l", "leek: 1"],
    ],
  ])("%j makes %j", (lines, wanted) => {
    expect(texts(lines)).toEqual(wanted);
  });

  test("a factor reaches components, and is shown on what cannot be read", () => {
    expect(texts(["2 servings [[Muesli]]", "a few sloes"], 3)).toEqual([
      "Oats: 600 g",
      "figs: 12",
      "sloes: “3 × a few sloes” (amount not read)",
    ]);
  });

  test("what is in stock is named, not listed", () => {
    expect(basket(["1 tsp salt"])).toEqual({ items: [], inStock: ["Salt"], skipped: [] });
  });

  test.each([
    ["1 serving [[Loop]]", "Loop", /cycle/],
    ["a few servings [[Muesli]]", "Muesli", /not clear/],
  ])("%s cannot be expanded, so it is listed and named", (line, name, reason) => {
    const { items, skipped } = basket([line]);
    expect(items.map((item) => item.name)).toContain(name);
    expect(skipped).toEqual([{ path: pathOf(name), reason: expect.stringMatching(reason) }]);
  });
});

describe.each(["\n", "\r\n"])("the list note, with line ending %j", (eol) => {
  const WEEK = ["2 figs", "1 leek", "mace"];
  const write = (text, lines = WEEK) =>
    valueOf(writeShoppingNote(text, basket(lines), "For the week.", "us"));
  const first = write(`Mine above${eol}`) + `Mine below${eol}`;
  const edit = (from, to) => first.replace(from, to.replaceAll("\n", eol));
  const shown = (text) =>
    text.split(eol).filter((line) => line && !/^(?:%%|Mine|For the|## To buy)/.test(line));

  test.each([
    ["a tick", "[ ] leek", "[x] leek"],
    ["an added line", "mace", "mace\n- [x] candles"],
    ["a reworded amount", "leek: 1", "leek: 1 fat one"],
    ["a reworded name", "leek: 1", "1 big leek"],
    ["a remark on a line with no amount", "mace", "mace (blades)"],
    ["a line under an item", "figs: 2", "figs: 2\n\t- the black ones"],
    ["a line under a reworded item", "figs: 2", "2 soft figs\n  - black"],
    ["a line under an added one", "mace", "mace\n- [ ] candles\n  - tall"],
    ["a paragraph", "mace", "mace\n\nThe market shuts at two."],
    ["a section", "mace", "mace\n\n## Chemist\n\n- [ ] plasters"],
  ])("keeps %s where it is", (_, from, to) => {
    const edited = edit(from, to);
    expect(edited).not.toBe(first);
    expect(write(edited)).toBe(edited);
  });

  test("works totals out afresh, and keeps ticks and the text around it", () => {
    const again = write(edit("[ ] leek", "[x] leek"), ["3 leeks", "2 eggs"]);
    expect(shown(again)).toEqual([
      "## Dairy",
      "- [ ] Egg: 2",
      "## Other",
      "- [x] leeks: 3",
      "  - [ ] Check that you have enough. When you ticked it, the list said 1.",
    ]);
    expect([again.startsWith(`Mine above${eol}`), again.endsWith(`Mine below${eol}`)]).toEqual([true, true]);
    expect(again.replaceAll(eol, "")).not.toMatch(/[\r\n]/);
    expect(write(again, ["3 leeks", "2 eggs"])).toBe(again);
  });

  test("a ticked item draws no remark when it shrinks, and only one however often it grows", () => {
    const ticked = edit("[ ] figs", "[x] figs");
    expect(shown(write(ticked, ["1 fig"]))).toEqual(["- [x] fig: 1"]);
    expect(shown(write(write(ticked, ["3 figs"]), ["4 figs"]))).toEqual([
      "- [x] figs: 4",
      expect.stringContaining("said 2."),
    ]);
  });

  test("shows a new total beside a reworded line", () => {
    expect(shown(write(edit("leek: 1", "1 big leek"), ["4 leeks"]))).toEqual([
      "- [ ] leeks: 4",
      "- [ ] 1 big leek",
    ]);
  });

  test("keeps a remark whose item has gone, under no other", () => {
    expect(shown(write(edit("figs: 2", "figs: 2\n  - black"), ["1 leek"]))).toEqual([
      "- [ ] leek: 1",
      "- black",
    ]);
  });

  test("does not repeat a typed line when a recipe comes to need it, nor take it away after", () => {
    const needed = write(edit("mace", "mace\n- [x] sorrel"), ["sorrel"]);
    expect(shown(needed)).toEqual(["- [x] sorrel"]);
    expect(shown(write(needed, []))).toEqual(["- [x] sorrel"]);
  });

  test("doubles nothing when its record of lines was deleted", () => {
    expect(shown(write(first.replace(/%% larder:lines.*%%/, "")))).toEqual(shown(first));
  });

  test.each([
    [" v1 ", " v9 ", /newer Larder/],
    ["%% larder:end %%", "", /marker/],
  ])("refuses when %j has become %j", (from, to, reason) => {
    expect(writeShoppingNote(edit(from, to), basket(WEEK), "", "us")).toEqual(refusal(reason));
  });

  test("keeps a name as text", () => {
    expect(shown(write(first, ["2 figs %% #ripe ones"]))).toEqual([
      String.raw`- [ ] figs \%\% \#ripe ones: 2`,
    ]);
  });
});

test("plain water is in stock, unless its note says otherwise", () => {
  const { items, inStock } = basket(["1 l water", "200 ml warm water", "1 tsp rose water"]);
  expect([items.map(({ name }) => name), inStock]).toEqual([["rose water"], ["water"]]);
  const dry = catalogueOf({ "20 Resources/Ingredients/Water.md": "---\nin_stock: false\n---\n" });
  const demand = { path: pathOf("Dish"), lines: [parseIngredient("1 l water")], factor: 1, servings: null };
  expect(shop([demand], dry).items.map(({ name }) => name)).toEqual(["Water"]);
});

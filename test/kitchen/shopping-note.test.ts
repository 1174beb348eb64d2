import { shop } from "../../src/kitchen/shopping/shopping";
import { writeShoppingNote } from "../../src/kitchen/shopping/shopping-note";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { catalogueOf, refusal, valueOf } from "../cookbook/fixtures";
import { FOODS, pathOf } from "./larder";

const basket = (lines) =>
  shop(
    [{ path: pathOf("Dish"), lines: lines.map((line) => parseIngredient(line)), factor: 1 }],
    catalogueOf(FOODS),
  );

// The catalogue knows none of these foods, so they share one section.
describe.each(["\n", "\r\n"])("the list note, with line ending %j", (eol) => {
  const WEEK = ["2 zbits", "1 zroot", "zspice"];
  const write = (text, lines = WEEK) =>
    valueOf(writeShoppingNote(text, basket(lines), { about: "For the week.", region: "us" }));
  const first = write(`Mine above${eol}`) + `Mine below${eol}`;
  const edit = (from, to) => first.replace(from, to.replaceAll("\n", eol));
  const shown = (text) =>
    text.split(eol).filter((line) => line && !/^(?:%%|Mine|For the|## To buy)/.test(line));

  test.each([
    ["a tick", "[ ] zroot", "[x] zroot"],
    ["an added line", "zspice", "zspice\n- [x] candles"],
    ["a reworded amount", "zroot: 1", "zroot: 1 fat one"],
    ["a reworded name", "zroot: 1", "1 big zroot"],
    ["a remark on a line with no amount", "zspice", "zspice (blades)"],
    ["a line under an item", "zbits: 2", "zbits: 2\n\t- the black ones"],
    ["a line under a reworded item", "zbits: 2", "2 soft zbits\n  - black"],
    ["a line under an added one", "zspice", "zspice\n- [ ] candles\n  - tall"],
    ["a paragraph", "zspice", "zspice\n\nThe market shuts at two."],
    ["a section", "zspice", "zspice\n\n## Chemist\n\n- [ ] plasters"],
  ])("keeps %s where it is", (_, from, to) => {
    const edited = edit(from, to);
    expect(edited).not.toBe(first);
    expect(write(edited)).toBe(edited);
  });

  test("works totals out afresh, and keeps ticks and the text around it", () => {
    const again = write(edit("[ ] zroot", "[x] zroot"), ["3 zroots", "2 eggs"]);
    expect(shown(again)).toEqual([
      "## Dairy",
      "- [ ] Egg: 2",
      "## Other",
      "- [x] zroots: 3",
      "  - [ ] Check that you have enough. When you ticked it, the list said 1.",
    ]);
    expect([again.startsWith(`Mine above${eol}`), again.endsWith(`Mine below${eol}`)]).toEqual([true, true]);
    expect(again.replaceAll(eol, "")).not.toMatch(/[\r\n]/);
    expect(write(again, ["3 zroots", "2 eggs"])).toBe(again);
  });

  test("a ticked item draws no remark when it shrinks, and only one however often it grows", () => {
    const ticked = edit("[ ] zbits", "[x] zbits");
    expect(shown(write(ticked, ["1 zbit"]))).toEqual(["- [x] zbit: 1"]);
    expect(shown(write(write(ticked, ["3 zbits"]), ["4 zbits"]))).toEqual([
      "- [x] zbits: 4",
      expect.stringContaining("said 2."),
    ]);
  });

  test("shows a new total beside a reworded line", () => {
    expect(shown(write(edit("zroot: 1", "1 big zroot"), ["4 zroots"]))).toEqual([
      "- [ ] zroots: 4",
      "- [ ] 1 big zroot",
    ]);
  });

  test("keeps a remark whose item has gone, under no other", () => {
    expect(shown(write(edit("zbits: 2", "zbits: 2\n  - black"), ["1 zroot"]))).toEqual([
      "- [ ] zroot: 1",
      "- black",
    ]);
  });

  test("does not repeat a typed line when a recipe comes to need it, nor take it away after", () => {
    const needed = write(edit("zspice", "zspice\n- [x] zleaf"), ["zleaf"]);
    expect(shown(needed)).toEqual(["- [x] zleaf"]);
    expect(shown(write(needed, []))).toEqual(["- [x] zleaf"]);
  });

  test("doubles nothing when its record of lines was deleted", () => {
    expect(shown(write(first.replace(/%% larder:lines.*%%/, "")))).toEqual(shown(first));
  });

  test.each([
    [" v1 ", " v9 ", /newer Larder/],
    ["%% larder:end %%", "", /marker/],
  ])("refuses when %j has become %j", (from, to, reason) => {
    expect(writeShoppingNote(edit(from, to), basket(WEEK), { about: "", region: "us" })).toEqual(
      refusal(reason),
    );
  });

  test("keeps a name as text", () => {
    expect(shown(write(first, ["2 zbits %% #ripe ones"]))).toEqual([
      String.raw`- [ ] zbits \%\% \#ripe ones: 2`,
    ]);
  });
});

test("a tick follows its item from the last release's list into an aisle, and to its recipes", () => {
  const style = { about: "For the week.", region: "us" };
  const old = valueOf(
    writeShoppingNote(
      "",
      { ...basket(["2 leeks"]), items: basket(["2 leeks"]).items.map((item) => ({ ...item, aisle: null })) },
      style,
    ),
  );
  const again = valueOf(
    writeShoppingNote(old.replace("[ ]", "[x]"), basket(["2 leeks"]), { ...style, linkTo: () => "[[Dish]]" }),
  );
  expect(again.match(/^(?:##|-) .*/gm)).toEqual(["## Fruit and vegetables", "- [x] leeks: 2 · [[Dish]]"]);
});

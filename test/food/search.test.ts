import { searchFoods } from "../../src/food/table/search";
import { tableFigures } from "../../src/food/table/table";

const ids = (query, limit = 10) => searchFoods(query, limit).map(({ id }) => id);

describe("searchFoods", () => {
  test.each([
    ["butter", "butter"],
    ["Eggs", "egg"],
    ["eggplant", "aubergine"],
    ["Zwiebel", "onion"],
    ["brocc", "broccoli"],
    ["chicken bre", "chicken-breast"],
    ["oil olive", "olive-oil"],
    ["quail egg", "quail-egg"],
  ])("puts the plain food first for %s", (query, id) => expect(ids(query)[0]).toBe(id));

  test("offers each form of a bean", () => {
    expect(ids("chickpeas")).toEqual(
      expect.arrayContaining(["chickpea", "chickpea-cooked", "chickpea-tinned"]),
    );
  });

  test("offers what only USDA has, with its figures", () => {
    expect(tableFigures(ids("emu")[0]).name).toMatch(/^Emu/);
  });

  test("keeps to the limit, and lists a food once", () => {
    expect(new Set(ids("cheese", 25)).size).toBe(25);
    expect(ids("cheese", 25)).toHaveLength(25);
    expect(ids("cheese", 0)).toEqual([]);
  });

  test.each(["", "  ", "(*", "moon dust"])("finds nothing for %j", (query) => expect(ids(query)).toEqual([]));
});

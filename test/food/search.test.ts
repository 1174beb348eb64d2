import { searchFoods } from "../../src/food/search";
import { usdaFoods } from "../../src/food/table/usda";

const names = (query, limit = 10) => searchFoods(query, limit).map(({ name }) => name);

describe("searchFoods", () => {
  test.each([
    ["butter", /^Butter, salted/],
    ["Eggs", /^Egg, whole, raw/],
    ["onion", /^Onions, raw/],
    ["flour", /^Wheat flour, white, all-purpose/],
    ["rice", /^Rice, white.*raw/],
    ["potato", /^Potatoes, flesh and skin, raw/],
    ["aubergine", /^Eggplant, raw/],
    ["Zwiebel", /^Onions, raw/],
    ["brocc", /^Broccoli, raw/],
    ["chicken bre", /breast.*raw/],
    ["oil olive", /^Oil, olive/],
    ["quail egg", /^Egg, quail/],
  ])("puts the plain food first for %s", (query, name) => expect(names(query)[0]).toMatch(name));

  test("offers each form of a bean", () => {
    const forms = names("chickpeas", 4).map((name) => /raw|cooked|canned/.exec(name)?.[0]);
    expect(forms).toEqual(expect.arrayContaining(["raw", "cooked", "canned"]));
  });

  test("keeps to the limit, and lists a food once", () => {
    const ids = searchFoods("cheese", 25).map(({ id }) => id);
    expect(new Set(ids).size).toBe(25);
    expect(ids).toHaveLength(25);
    expect(names("cheese", 0)).toEqual([]);
  });

  test.each(["", "  ", "(*", "moon dust"])("finds nothing for %j", (query) =>
    expect(names(query)).toEqual([]),
  );

  test("brings our weights along, under USDA's name too", () => {
    expect(searchFoods("onions raw", 1)).toMatchObject([{ id: "11282", gramsPerPiece: 110 }]);
  });

  test("gives USDA's own figures, since the number is recorded", () => {
    const foods = searchFoods("chicken wing", 20);
    expect(foods.length).toBeGreaterThan(1);
    for (const { id, name, macros } of foods) expect(usdaFoods().get(id)).toMatchObject({ name, macros });
  });
});

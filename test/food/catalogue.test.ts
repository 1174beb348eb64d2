import fs from "node:fs";
import { join } from "node:path";
import { FAT_GRADES, MADE_UP, PARTS, readings } from "../../src/food/catalogue/ambiguous";
import { identifyName } from "../../src/food/identify";
import { allFoods, foodById, isFlesh } from "../../src/food/known";
import { NAMES, spellingsOf } from "../../src/food/names";
import { tableFigures } from "../../src/food/table/table";
import { usdaFoods } from "../../src/food/table/usda";
import { LANGUAGES } from "../../src/language/vocabulary";

const ids = (foods) => foods.map(({ id }) => id);

describe("the catalogue", () => {
  test("keeps every id, since notes store them", () => {
    const released = fs.readFileSync(join(__dirname, "../fixtures/food-ids.txt"), "utf8").trim().split("\n");
    expect(released.length).toBeGreaterThan(1200);
    expect(released.filter((id) => !foodById(id))).toEqual([]);
  });

  test("has figures for all that is eaten", () => {
    expect(ids(allFoods().filter(({ id, kind }) => kind !== "supply" && !tableFigures(id)))).toEqual([]);
  });

  test("gives no name to two foods in one language, and has no empty one", () => {
    const clashes = [...NAMES.value.byKey].filter(
      ([key, all]) =>
        !/\p{L}/u.test(key) ||
        all.some((a) => all.some((b) => a.language === b.language && a.food !== b.food)),
    );
    expect(clashes.map(([key]) => key)).toEqual([]);
  });

  test("finds each food by its usual name", () => {
    expect(ids(allFoods().filter((food) => identifyName(food.name)?.food !== food))).toEqual([]);
  });

  test("names several hundred foods in every language", () => {
    const inAll = allFoods().filter((food) =>
      LANGUAGES.every(({ locale }) => spellingsOf(food).some(({ language }) => language === locale.tag)),
    );
    expect(inAll.length).toBeGreaterThan(400);
  });

  test("marks all flesh, dairy and eggs for diets", () => {
    const unmarked = allFoods().filter(
      (food) =>
        (isFlesh(food) && !food.traits.some((trait) => ["meat", "fish", "shellfish"].includes(trait))) ||
        (food.kind === "egg" && !food.traits.includes("egg")) ||
        (food.kind === "cheese" && !food.traits.includes("dairy") && !food.id.startsWith("vegan")),
    );
    expect(ids(unmarked)).toEqual([]);
  });

  test("has the foods that its other tables name", () => {
    const named = [
      ...readings().flatMap(({ spooned, bulk, bare }) => [spooned, bulk, bare].filter(Boolean)),
      ...Object.entries(PARTS).flatMap(([id, parts]) => [id, ...Object.values(parts)]),
      ...Object.entries(MADE_UP).flat(),
      ...Object.values(FAT_GRADES).flatMap(Object.keys),
    ];
    expect(named.filter((id) => !foodById(id))).toEqual([]);
  });
});

describe("the food table", () => {
  test("has USDA's figures per 100 g, and its household weights", () => {
    expect(usdaFoods().get("09003")).toMatchObject({
      name: "Apples, raw, with skin",
      per: { amount: 100, unit: "g" },
      macros: { calories: 52, protein_g: 0.3, carbs_g: 13.8, fat_g: 0.2 },
      nutrients: { fibre_g: 2.4, sugar_g: 10.4, saturated_fat_g: 0, sodium_mg: 1 },
      gramsPerMl: 125 / 240,
    });
    // A tablespoon of olive oil is 13.5 g.
    expect(usdaFoods().get("04053")?.gramsPerMl).toBeCloseTo(13.5 / 15);
  });

  test("leaves a figure that USDA lacks unknown", () => {
    expect(tableFigures("thyme").nutrients.sugar_g).toBeNull();
  });

  test("has the catalogue's weights by piece, size, unit and volume", () => {
    expect(tableFigures("onion")).toMatchObject({
      gramsPerPiece: 110,
      gramsPerUnit: { small: 70, large: 150 },
    });
    expect(tableFigures("garlic").gramsPerUnit.clove).toBe(3);
    expect(tableFigures("flour").gramsPerMl).toBeCloseTo(125 / 240);
  });

  test("has only figures that a food can have", () => {
    const foods = [...usdaFoods().values(), ...allFoods().flatMap(({ id }) => tableFigures(id) ?? [])];
    const impossible = foods.filter(({ macros, gramsPerMl, gramsPerPiece, gramsPerUnit }) => {
      const weights = [gramsPerMl ?? 1, gramsPerPiece ?? 1, ...Object.values(gramsPerUnit)];
      const solids = macros.protein_g + macros.carbs_g + macros.fat_g;
      return !(
        macros.calories <= 902 &&
        solids <= 101 &&
        (gramsPerMl ?? 1) < 1.6 &&
        weights.every((each) => each > 0)
      );
    });
    expect(foods.length).toBeGreaterThan(4000);
    expect(impossible.map(({ name }) => name)).toEqual([]);
  });

  test("is not decoded until it is used", async () => {
    const fflate = jest.requireActual("fflate");
    const Inflate = jest.fn((take) => new fflate.Inflate(take));
    jest.resetModules();
    jest.doMock("fflate", () => ({ ...fflate, Inflate }));
    await jest.isolateModulesAsync(async () => {
      const { searchFoods } = await import("../../src/food/table/search");
      expect(Inflate).not.toHaveBeenCalled();
      searchFoods("egg", 1);
      searchFoods("rice", 1);
      // The foods, their names and USDA's table.
      expect(Inflate).toHaveBeenCalledTimes(3);
    });
  });
});

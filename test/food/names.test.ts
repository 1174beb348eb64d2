import { TRANSLATIONS } from "../../src/food/common/translations";
import { commonFoods, foodNamed } from "../../src/food/names";
import { usdaFoods } from "../../src/food/table/usda";
import { foodWords } from "../../src/food/words";

describe("the food table", () => {
  test("has USDA's figures per 100 g, and its household weights", () => {
    expect(usdaFoods().get("09003")).toMatchObject({
      name: "Apples, raw, with skin",
      per: { amount: 100, unit: "g" },
      macros: { calories: 52, protein_g: 0.3, carbs_g: 13.8, fat_g: 0.2 },
      gramsPerMl: 125 / 240,
    });
    // A tablespoon of olive oil is 13.5 g.
    expect(usdaFoods().get("04053")?.gramsPerMl).toBeCloseTo(13.5 / 15);
  });

  test("has only figures that a food can have", () => {
    const foods = [...usdaFoods().values(), ...commonFoods().map(({ food }) => food)];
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

  test("gives no name to two common foods", () => {
    const taken = commonFoods().flatMap(({ food, names }) =>
      names.filter((name) => foodNamed(foodWords(name)) !== food),
    );
    expect(taken).toEqual([]);
  });

  test("translates only names that it has", () => {
    const names = commonFoods().flatMap((common) => common.names);
    expect(names).toEqual(expect.arrayContaining(TRANSLATIONS.match(/^[^:\n]+(?=:)/gm) ?? ["none"]));
  });

  test("is not decoded until it is used", async () => {
    const fflate = jest.requireActual("fflate");
    const Inflate = jest.fn((take) => new fflate.Inflate(take));
    jest.resetModules();
    jest.doMock("fflate", () => ({ ...fflate, Inflate }));
    await jest.isolateModulesAsync(async () => {
      const { searchFoods } = await import("../../src/food/search");
      expect(Inflate).not.toHaveBeenCalled();
      searchFoods("egg", 1);
      searchFoods("rice", 1);
      expect(Inflate).toHaveBeenCalledTimes(1);
    });
  });
});

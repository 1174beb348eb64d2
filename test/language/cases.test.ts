import { planFix } from "../../src/actions/fix-all";
import { shopFor } from "../../src/actions/shopping";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { openLibrary } from "../actions/memory-vault";
import { dataOf } from "../builders";

test.each([
  ["## Ингредиенты\n- 3 зубчика чеснока\n- 200 г муки\n", ["мука", "чеснок"]],
  ["## Składniki\n- 2 łyżki cukru\n- 100 g masła\n", ["cukier", "masło"]],
])("a list and a link name a food as a dictionary does: %j", async (text, names) => {
  const { library } = await openLibrary({ "Dish.md": text });
  const { items } = await shopFor(library, [{ path: "Dish.md", servings: null }]);
  expect(items.map(({ name }) => name.toLowerCase()).sort()).toEqual(names);
  const { ingredients } = dataOf((await planFix(library)).fixes[0].after);
  expect(ingredients.map(({ ref }) => /[^[|\]]+/.exec(ref)[0].toLowerCase()).sort()).toEqual(names);
});

test.each([
  ["Сок 1 лимона", 1, "лимона"],
  ["juice 2 limes", 2, "limes"],
  ["木耳（干） 5g", 5, "木耳"],
])("%s has its amount", (line, amount, name) => {
  expect(parseIngredient(line)).toMatchObject({ amount, name });
});

import { identify } from "../../src/food/identify";
import { joinQuantity, parseIngredient } from "../../src/measure/ingredient/ingredient";
import { read } from "../builders";

/** A note for four, with 200 g of one food, 2 tablespoons of another, and two steps. */
export function readsTheNote(text) {
  const { servings, ingredients, steps } = read(text);
  expect(servings).toBe(4);
  expect(ingredients).toMatchObject([
    { amount: 200, unit: "g" },
    { amount: 2, unit: "tbsp" },
  ]);
  expect(steps).toHaveLength(2);
}

/** For a language that puts the amount after the food, where a fix turns the line around. */
export function describeLine(text, amount, unit, name, food) {
  const line = parseIngredient(text);

  test("is read", () => {
    expect(line).toMatchObject({ amount, unit, name });
    expect(identify(line)?.food.id ?? null).toBe(food);
  });

  test("reads the same from its quantity and a link", () => {
    expect(parseIngredient(joinQuantity(line.quantity, `[[${name}]]`))).toMatchObject({ amount, unit, name });
  });
}

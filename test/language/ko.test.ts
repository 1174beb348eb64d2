import { identify } from "../../src/food/identify";
import { partsOf } from "../../src/food/several";
import { scaleIngredient } from "../../src/kitchen/scale";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { isDuration, mentionsIn } from "../../src/measure/mentions";
import { parseMinutes } from "../../src/measure/minutes";
import { findServings } from "../../src/measure/servings";
import { read } from "../builders";
import { describeLine } from "./checks";

describe.each([
  ["돼지고기 200g", 200, "g", "돼지고기", "pork"],
  ["간장2큰술", 2, "tbsp", "간장", "soy-sauce"],
  ["설탕 1/2 작은술", 0.5, "tsp", "설탕", "sugar"],
  ["설탕 1Ts", 1, "tbsp", "설탕", "sugar"],
  ["소금 1t", 1, "tsp", "소금", "salt"],
  ["다진 마늘 1큰술", 1, "tbsp", "다진 마늘", "garlic"],
  ["다진돼지고기 150g", 150, "g", "다진돼지고기", "pork-mince"],
  ["닭 가슴살 2개", 2, "piece", "닭 가슴살", "chicken-breast"],
  ["양파 반 개", 0.5, "piece", "양파", "onion"],
  ["양파반개", 0.5, "piece", "양파", "onion"],
  ["양파 1개 반", 1.5, "piece", "양파", "onion"],
  ["대파 한 대", 1, "stalk", "대파", "spring-onion"],
  ["달걀 두 개", 2, "piece", "달걀", "egg"],
  ["마늘 5~6쪽", 5, "clove", "마늘", "garlic"],
  ["두부 반 모", 0.5, "block", "두부", "tofu"],
  ["소금 한 꼬집", 1, "pinch", "소금", "salt"],
  ["후춧가루약간", null, null, "후춧가루", "black-pepper"],
  ["단호박 약간", null, null, "단호박", "kabocha"],
  ["곤약 200g", 200, "g", "곤약", "shirataki-noodle"],
  ["호두 한 줌", 1, "handful", "호두", "walnut"],
  ["두반장 1큰술", 1, "tbsp", "두반장", "doubanjiang"],
  ["돼지고기(앞다리살) 300g", 300, "g", "돼지고기", "pork"],
  ["물 1과 1/2컵", 1.5, "cup", "물", "water"],
  ["물 종이컵 2컵", 2, "rice cup", "물", "water"],
  ["사과 1개", 1, "piece", "사과", "apple"],
  ["2 대파", 2, null, "대파", "spring-onion"],
])("%s", describeLine);

test.each([
  ["간장 2큰술", 2, "간장 4큰술"],
  ["양파 1개 반", 2, "양파 3개"],
  ["청양고추 한두 개", 2, "청양고추 2–4 개"],
])("%s times %d is %s", (text, factor, scaled) => {
  expect(scaleIngredient(parseIngredient(text), { factor, units: null, region: "japan" }).text).toBe(scaled);
});

test.each([
  ["달걀 3개", "3개"],
  ["양파: 반 개", "반 개"],
])("the quantity of %s is %s", (text, quantity) => expect(parseIngredient(text).quantity).toBe(quantity));

test.each([
  ["1시간 30분", 90],
  ["1시간 반", 90],
  ["한 시간", 60],
  ["약 20분", 20],
])("%s is %d minutes", (text, minutes) => expect(parseMinutes(text)?.value).toBe(minutes));

test.each([
  ["재료 (2인분)", 2],
  ["재료(4인 기준)", 4],
])("%s serves %d", (text, servings) => expect(findServings(text)?.value).toBe(servings));

test("each food of a list has the amount", () => {
  const parts = partsOf(parseIngredient("간장, 설탕 각 1큰술")).map(({ line }) => [
    identify(line)?.food.id,
    line.amount,
    line.unit,
  ]);
  expect(parts).toEqual([
    ["soy-sauce", 1, "tbsp"],
    ["sugar", 1, "tbsp"],
  ]);
});

test("a word that only sounds like a time is none", () => {
  expect(
    mentionsIn("충분한 시간 재우고, 가열 시간은 10분으로 한다.")
      .filter(isDuration)
      .map(({ seconds }) => seconds),
  ).toEqual([600]);
});

test("a whole note is read", () => {
  const recipe = read(`조리 시간: 1시간 30분

## 재료 (2인분)

- 돼지고기 200g
- 간장 2큰술

## 만드는 법

- 썬다.
- 볶는다.

## 보관 방법

- 냉장한다.
`);
  expect(recipe).toMatchObject({ servings: 2, cookMinutes: 90 });
  expect(recipe.ingredients.map(({ amount, unit }) => [amount, unit])).toEqual([
    [200, "g"],
    [2, "tbsp"],
  ]);
  expect(recipe.steps).toHaveLength(2);
});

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
  ["しょうゆ 大さじ2", 2, "tbsp", "しょうゆ", "soy-sauce"],
  ["醤油大さじ1と1/2", 1.5, "tbsp", "醤油", "soy-sauce"],
  ["砂糖…小さじ1/2", 0.5, "tsp", "砂糖", "sugar"],
  ["みりん・・・大さじ１〜２", 1, "tbsp", "みりん", "mirin"],
  ["水 カップ1", 1, "cup", "水", "water"],
  ["水 1と1/2カップ", 1.5, "cup", "水", "water"],
  ["酒 大さじ1杯半", 1.5, "tbsp", "酒", "sake"],
  ["片栗粉 小さじ山盛り1", 1, "tsp", "片栗粉", "potato-starch"],
  ["砂糖 大さじ2分の1", 0.5, "tbsp", "砂糖", "sugar"],
  ["醤油 大2", 2, "tbsp", "醤油", "soy-sauce"],
  ["玉ねぎ 大1個", 1, "piece", "玉ねぎ", "onion"],
  ["タマネギ 半分", 0.5, null, "タマネギ", "onion"],
  ["ﾄﾏﾄ 2個", 2, "piece", "ﾄﾏﾄ", "tomato"],
  ["卵　２コ", 2, "piece", "卵", "egg"],
  ["★しょうゆ 大さじ1", 1, "tbsp", "しょうゆ", "soy-sauce"],
  ["◎ 酒 50cc", 50, "ml", "酒", "sake"],
  ["(A) 味噌 大さじ1", 1, "tbsp", "味噌", "miso"],
  ["Aごま油 小さじ1", 1, "tsp", "ごま油", "sesame-oil"],
  ["☆塩…少々", null, null, "塩", "salt"],
  ["塩 ひとつまみ", 1, "pinch", "塩", "salt"],
  ["にんにく 1片", 1, "clove", "にんにく", "garlic"],
  ["豚肉（薄切）200g", 200, "g", "豚肉", "pork"],
  ["ツナ缶(70g) 2缶", 2, "can", "ツナ缶", "tuna"],
  ["米 2合", 2, "rice cup", "米", "rice"],
  ["ご飯 茶碗2杯分", 2, "bowl", "ご飯", "rice-cooked"],
  ["三つ葉 1束", 1, "bunch", "三つ葉", "mitsuba"],
  ["九条ねぎ 2本", 2, "long piece", "九条ねぎ", "spring-onion"],
  ["エクストラバージンオリーブオイル 大さじ3", 3, "tbsp", "エクストラバージンオリーブオイル", "olive-oil"],
  ["2 玉ねぎ", 2, null, "玉ねぎ", "onion"],
])("%s", describeLine);

test.each([
  ["しょうゆ 大さじ1と1/2", 2, "しょうゆ 大さじ3"],
  ["みりん…大さじ1〜2", 2, "みりん…大さじ2–4"],
  ["酒 大さじ2", 0.5, "酒 大さじ1"],
  ["ご飯 茶碗2杯分", 2, "ご飯 茶碗4杯分"],
  ["バター 30g（大さじ2）", 2, "バター 60g（大さじ4）"],
  ["めんつゆ（3倍濃縮） 大さじ2", 2, "めんつゆ（3倍濃縮） 大さじ4"],
  ["砂糖 大さじ1", 0.25, "砂糖 小さじ¾"],
])("%s times %d is %s", (text, factor, scaled) => {
  expect(scaleIngredient(parseIngredient(text), { factor, units: null, region: "japan" }).text).toBe(scaled);
});

test.each([
  ["卵 3個", "3個"],
  ["卵：3個", "3個"],
  ["たらこ：2はら", "2はら"],
  ["☆砂糖…小さじ2", "小さじ2 (☆)"],
])("the quantity of %s is %s", (text, quantity) => expect(parseIngredient(text).quantity).toBe(quantity));

test.each([
  ["1時間半", 90],
  ["1時間30分", 90],
  ["約20分", 20],
  ["15分間", 15],
])("%s is %d minutes", (text, minutes) => expect(parseMinutes(text)?.value).toBe(minutes));

test.each([
  ["材料（2人分）", 2],
  ["材料 ４人前", 4],
  ["材料（2〜3人分）", 2],
])("%s serves %d", (text, servings) => expect(findServings(text)?.value).toBe(servings));

test("each food of a list has the amount", () => {
  const parts = partsOf(parseIngredient("酒・みりん 各大さじ1")).map(({ line }) => [
    identify(line)?.food.id,
    line.amount,
    line.unit,
  ]);
  expect(parts).toEqual([
    ["sake", 1, "tbsp"],
    ["mirin", 1, "tbsp"],
  ]);
});

test("a word that only sounds like a time is none", () => {
  expect(
    mentionsIn("十分に冷まし、3分の1を半分に切って5分煮る。")
      .filter(isDuration)
      .map(({ seconds }) => seconds),
  ).toEqual([300]);
});

test("a unit before its number converts", () => {
  const scaling = { factor: 1, units: "metric", region: "japan" } as const;
  expect(scaleIngredient(parseIngredient("水 カップ2"), scaling).text).toBe("水 400 ml");
});

test("Chinese keeps its own readings", () => {
  expect(parseIngredient("姜 3片").unit).toBe("slice");
  expect(parseIngredient("2 玉米").name).toBe("玉米");
  expect(mentionsIn("煮半分钟")).toMatchObject([{ seconds: 30 }]);
});

test("a whole note is read", () => {
  const recipe = read(`調理時間：1時間半

## 材料（2人分）

- 豚肉：200g
- しょうゆ 大さじ2

## 作り方

- 切る。
- 煮る。

## コツ

- 冷ます。
`);
  expect(recipe).toMatchObject({ servings: 2, cookMinutes: 90 });
  expect(recipe.ingredients.map(({ amount, unit }) => [amount, unit])).toEqual([
    [200, "g"],
    [2, "tbsp"],
  ]);
  expect(recipe.steps).toHaveLength(2);
});

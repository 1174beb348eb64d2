import { identify } from "../../src/food/identify";
import { pattern } from "../../src/language/pattern";
import { WORDS } from "../../src/language/vocabulary";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { mentionsIn } from "../../src/measure/mentions";
import { parseMinutes } from "../../src/measure/minutes";
import { parseServings } from "../../src/measure/servings";
import { readsTheNote } from "./checks";

test.each([
  "Порций: 4\n\n## Ингредиенты\n\n- Мука - 200 г\n- 2 ст. л. сахара\n\n## Приготовление\n\n- Смешать.\n- Выпекать.\n",
  "## Продукты (на 4 порции)\n\n### Для теста\n\n- Мука — 200 гр.\n\n### Для крема\n\n- Сахар — 2 ст.л.\n\n## Способ приготовления\n\nШаг 1. Смешайте.\n\nШаг 2. Выпекайте.\n\n## Советы\n\n- Хранится 2 дня.\n",
  "**Количество порций:** 4\n\n**Нам понадобится:**\n- мука 200 г\n- сахар 2 столовые ложки\n\n**Как готовить:**\n1. Смешиваем.\n2. Выпекаем.\n",
])("reads the note %j", readsTheNote);

test.each([
  ["Мука - 200 г", 200, "g", "Мука", "flour"],
  ["Яйца — 2 шт.", 2, "piece", "Яйца", "egg"],
  ["Яйцо куриное – 3 шт", 3, "piece", "Яйцо куриное", "egg"],
  ["2 ст. л. сахара", 2, "tbsp", "сахара", "sugar"],
  ["1 ч.л. соли", 1, "tsp", "соли", "salt"],
  ["Сахар: 3 ст.л.", 3, "tbsp", "Сахар", "sugar"],
  ["Сода - 0,5 ч. ложки", 0.5, "tsp", "Сода", "baking-soda"],
  ["Масло сливочное 82,5% - 100 гр.", 100, "g", "Масло сливочное 82,5%", "butter"],
  ["50г сливочного масла", 50, "g", "сливочного масла", "butter"],
  ["2 столовые ложки растительного масла", 2, "tbsp", "растительного масла", "oil"],
  ["Масло растительное для жарки", null, null, "Масло растительное", "oil"],
  ["1 ст. молока", 1, "cup", "молока", "milk"],
  ["1,5 стакана муки", 1.5, "cup", "муки", "flour"],
  ["пол стакана воды", 0.5, "cup", "воды", "water"],
  ["Молоко 3,2% — 0,5 л", 0.5, "l", "Молоко 3,2%", "milk"],
  ["Молоко 1 л", 1, "l", "Молоко", "milk"],
  ["Картофель 5-6 шт.", 5, "piece", "Картофель", "potato"],
  ["Лук репчатый (крупный) - 1 шт.", 1, "piece", "Лук репчатый", "onion"],
  ["2 средние луковицы", 2, null, "луковицы", "onion"],
  ["3 зубчика чеснока", 3, "clove", "чеснока", "garlic"],
  ["Чеснок - 2 зуб.", 2, "clove", "Чеснок", "garlic"],
  ["5 яиц", 5, null, "яиц", "egg"],
  ["3 желтка", 3, null, "желтка", "egg-yolk"],
  ["Соль - по вкусу", null, null, "Соль", "salt"],
  ["Перец чёрный молотый по вкусу", null, null, "Перец чёрный молотый", "black-pepper"],
  ["щепотка соли", null, "pinch", "соли", "salt"],
  ["Соль - 1 щепотка", 1, "pinch", "Соль", "salt"],
  ["Перец чили - 1 шт.", 1, "piece", "Перец чили", "chilli"],
  ["2 болгарских перца", 2, null, "болгарских перца", "bell-pepper"],
  ["1/2 ч. л. перца", 0.5, "tsp", "перца", "black-pepper"],
  ["200 мл сливок 33%", 200, "ml", "сливок 33%", "double-cream"],
  ["Сметана 20% — 150 г", 150, "g", "Сметана 20%", "sour-cream"],
  ["500 г куриного филе", 500, "g", "куриного филе", "chicken-breast"],
  ["Фарш говяжий - 0.5 кг", 0.5, "kg", "Фарш говяжий", "beef-mince"],
  ["100 г тёртого сыра", 100, "g", "сыра", "cheese"],
  ["300 г печенья", 300, "g", "печенья", "cookie"],
  ["300 г куриной печени", 300, "g", "куриной печени", "chicken-liver"],
  ["1 пучок укропа", 1, "bunch", "укропа", "dill"],
  ["Зелень петрушки - 1 пучок", 1, "bunch", "Зелень петрушки", "parsley"],
  ["Лавровый лист - 2 шт.", 2, "piece", "Лавровый лист", "bay-leaf"],
  ["2 лавровых листа", 2, null, "лавровых листа", "bay-leaf"],
  ["Горошек консервированный - 1 банка", 1, "can", "Горошек консервированный", "pea-tinned"],
  ["4 солёных огурца", 4, null, "солёных огурца", "gherkin"],
  ["Морковь-1 шт.", 1, "piece", "Морковь", "carrot"],
  ["Мука -200г", 200, "g", "Мука", "flour"],
  ["Кефир (или йогурт) - 200 мл", 200, "ml", "Кефир", "kefir"],
  ["пол-лимона", 0.5, null, "лимона", "lemon"],
  ["Рис, 200 г", 200, "g", "Рис", "rice"],
  ["Соус соевый, острый - 2 ст. л.", 2, "tbsp", "Соус соевый", "soy-sauce"],
  ["Вода тёплая - около 300 мл", 300, "ml", "Вода", "water"],
  ["Сок половины лимона", null, null, "Сок половины лимона", "lemon-juice"],
  ["Разрыхлитель - 1 ч. л. (5 г)", 1, "tsp", "Разрыхлитель", "baking-powder"],
])("reads the line %s", (text, amount, unit, name, food) => {
  const line = parseIngredient(text);
  expect([line.amount, line.unit, line.name, identify(line)?.food.id]).toEqual([amount, unit, name, food]);
});

test.each([
  ["30 минут", 30],
  ["1 ч 20 мин", 80],
  ["1 час 30 минут", 90],
  ["полчаса", 30],
  ["полтора часа", 90],
  ["40 мин.", 40],
  ["1 ч. 15 мин.", 75],
])("%s is %d minutes", (text, minutes) => expect(parseMinutes(text)?.value).toBe(minutes));

test.each([
  ["4 порции", 4],
  ["6 порций", 6],
  ["на 2 персоны", 2],
  ["Порций: 4", 4],
  ["на двоих", 2],
])("%s serves %d", (text, servings) => expect(parseServings(text)?.value).toBe(servings));

test.each([
  ["Добавить 1 ч. л. соли и варить 1 ч.", ["amount", "duration"]],
  ["Выпекать 40 минут при 180 градусах.", ["duration", "temperature"]],
])("tells the numbers of %j apart", (text, kinds) =>
  expect(mentionsIn(text).map(({ kind }) => kind)).toEqual(kinds),
);

test("a pattern finds whole words only", () => {
  const choice = pattern`${WORDS.or} (\p{L}+)`;
  expect(choice.test("перец чили острыи")).toBe(false);
  expect(choice.exec("чили или паприка")?.slice()).toEqual(["или паприка", "паприка"]);
  expect(choice.strip("чили или паприка")).toBe("чили ");
});

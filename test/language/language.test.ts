import { compareText, excerpt, fold, listed, squash, trimChars } from "../../src/base/text";
import { nameKey } from "../../src/language/inflection";
import { Phrases } from "../../src/language/phrases";
import { entries } from "../../src/language/vocabulary";

describe("fold", () => {
  test.each([
    ["Crème Brûlée", "creme brulee"],
    ["JALAPEÑO", "jalapeno"],
    ["d’Espelette", "d'espelette"],
    ["İÇLİ Köfte", "icli kofte"],
    ["番茄 2 个", "番茄 2 个"],
  ])("%s is %s, at the same length", (text, folded) => {
    expect(fold(text)).toBe(folded);
    expect(folded).toHaveLength(text.length);
  });
});

test.each(["prepTime", "Prep time", "prep_time", "PREP-TIME", "⏱ prep time:"])("squash(%j)", (key) => {
  expect(squash(key)).toBe("preptime");
});

describe("nameKey", () => {
  test.each([
    ["Tomatoes", "tomato"],
    ["berries", "Berry"],
    ["bay leaves", "Bay Leaf"],
    ["peaches", "peach"],
    ["cookies", "cookie"],
    ["chillies", "chilli"],
    ["olives", "olive"],
    ["radishes", "radish"],
    ["cheeses", "cheese"],
    ["peas", "pea"],
    ["Jalapen\u0303os", "jalapeno"],
    ["self-raising flour", "Self Raising Flour"],
  ])("%s is %s", (a, b) => expect(nameKey(a)).toBe(nameKey(b)));

  test.each([
    ["pea", "pear"],
    ["bass", "base"],
    ["red onion", "onion"],
    ["pasta", "paste"],
    ["盐", "糖"],
  ])("%s is not %s", (a, b) => expect(nameKey(a)).not.toBe(nameKey(b)));
});

test("texts sort by number, and regardless of case and accents", () => {
  const sorted = ["apple", "Éclair", "Fig", "Loaf 2", "Loaf 10"];
  expect([...sorted].reverse().sort(compareText)).toEqual(sorted);
});

test("texts for messages", () => {
  expect(listed(["a"])).toBe("a");
  expect(listed(["a", "b", "c"], "and")).toBe("a, b and c");
  expect(excerpt("two\n  lines")).toBe("two lines");
  expect(excerpt("abcdefghij", 5)).toBe("abcd…");
  expect(trimChars(", a, b ,", ", ")).toBe("a, b");
});

describe("Phrases", () => {
  const phrases = new Phrases(() => [
    ["side", 1],
    ["Side Dish", 2],
    ["SIDE", 3],
    ["汤", 4],
  ]);

  test.each([
    ["a side dish", [2]],
    ["side by side", [1, 1]],
    ["beside the sideboard", []],
    ["番茄汤", [4]],
  ])("finds the longest whole phrases in %j", (text, values) => {
    expect(phrases.all(text).map(({ value }) => value)).toEqual(values);
  });
});

describe("the word tables", () => {
  const tables = ["units", "time", "headings", "labels", "kinds", "numbers"] as const;

  test.each(tables)("no word among the %s is blank", (table) => {
    const found = entries<string>((language) => language[table]);
    expect(found.length).toBeGreaterThan(0);
    expect(found.filter(([word]) => word === "")).toEqual([]);
  });

  // The earlier language would silently win, and give the later one's cooks a wrong number.
  test.each(["units", "time", "numbers"] as const)("no word among the %s has two meanings", (table) => {
    const found = entries<string>((language) => language[table]).flatMap(([forms, meaning]) =>
      forms.split("/").map((form) => [form, meaning]),
    );
    const meanings = new Map(found.map(([word, meaning]) => [fold(word), meaning]));
    expect(found.filter(([word, meaning]) => meanings.get(fold(word)) !== meaning)).toEqual([]);
  });
});

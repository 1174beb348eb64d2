import { check, dataOf, fix, noteText, problems, read, validNote } from "../builders";

test("a severity decides whether a note passes", () => {
  expect(check(validNote("title: Stock"), { severities: { "title-mismatch": "error" } }).ok).toBe(false);
  expect(check(validNote("servings: 0"), { severities: { "invalid-value": "warning" } }).ok).toBe(true);
});

test("a rule that is off does not fix", () => {
  const text = validNote('servings: "4"');
  expect(fix(text, { severities: { "quoted-number": "off" } })).toBe(text);
});

test.each([
  ["strict", ["title"], "macros: <none>\nsteps: <none>", []],
  ["strict", ["cuisine"], "", ["error missing-field cuisine"]],
  ["strict", ["cook_time_min"], "cook_time_min:", ["error missing-field cook_time_min"]],
  ["relaxed", ["servings"], "servings: <none>\nsteps: <none>", ["error missing-field servings"]],
] as const)("in %s, requiring %j of %j", (profile, requiredFields, lines, found) => {
  expect(problems(validNote(lines), { profile, requiredFields })).toEqual(found);
});

describe("kinds", () => {
  const kinds = ["bread", "hot_drink"];

  test("one that was taken away is an ill-fitting value, and is no longer inferred", () => {
    expect(problems(validNote(), { kinds })).toEqual(["error invalid-value recipe_kind"]);
    expect(read(noteText("type: recipe\ntitle: Stew\ntags: [soup]"), { kinds }).kind).toBeNull();
  });

  test("one that was added is inferred and tagged", () => {
    expect(dataOf(fix(noteText("category: Hot Drinks"), { kinds }))).toMatchObject({
      recipe_kind: "hot_drink",
      tags: expect.arrayContaining(["recipe-kind/hot_drink"]),
    });
  });
});

test("extra headings", () => {
  const text = "## Suroviny\n- 2 pórky\n\n## Postup\nVařte.";
  expect(read(text)).toMatchObject({ ingredients: [], steps: [] });
  expect(read(text, { extraHeadings: { ingredients: ["Suroviny"], steps: ["postup"] } })).toMatchObject({
    ingredients: [{ amount: 2, name: "pórky" }],
    steps: [{ text: "Vařte." }],
  });
});

test("extra keys, in the frontmatter and the text", () => {
  const text = noteText("počet_porcí: 3", "Na ogniu: 20 min");
  expect(read(text)).toMatchObject({ servings: null, cookMinutes: null });
  expect(read(text, { extraKeys: { servings: ["Počet porcí"], cook: ["na ogniu"] } })).toMatchObject({
    servings: 3,
    cookMinutes: 20,
  });
});

test("managed tags can be turned off in strict and on in relaxed", () => {
  const text = validNote("tags: [winter]");
  expect(fix(text, { manageTags: false })).toBe(text);
  expect(dataOf(fix(text, { profile: "relaxed", manageTags: true })).tags).toContain("recipe-kind/soup");
});

test("key order can be changed, or turned off", () => {
  const text = validNote("rating: 5\ncuisine: Thai");
  const keys = Object.keys(dataOf(fix(text, { keyOrder: ["rating", "title"] })));
  expect(keys.slice(0, 3)).toEqual(["rating", "title", "recipe_kind"]);
  expect(fix(text, { orderKeys: false })).toBe(text);
});

test.each([
  ["legacy", ["serves", "cookTime"]],
  ["none", ["type", "prep_time", "serves", "cookTime"]],
  ["all", ["cookTime"]],
] as const)("removing old keys: %s leaves %j", (removeOldKeys, left) => {
  const text = noteText("type: recipe\nprep_time: 5\nserves: 2\ncookTime: 20-30 min");
  const fixed = dataOf(fix(text, { removeOldKeys }));
  expect(Object.keys(dataOf(text)).filter((key) => key in fixed)).toEqual(left);
});

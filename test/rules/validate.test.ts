import { resolveProblem } from "../../src/rules/fixer";
import { check, dataOf, noteText, open, problems, RECIPES, unwrap, validNote } from "../builders";

const BODY = "## Ingredients\n- 200 g [[Leek]]\n\n## Steps\n1. Simmer.\n";

test.each([
  ["servings: <none>", ["error missing-field servings"], []],
  ['description: ""', ["error missing-field description"], []],
  ["steps: <none>", ["error missing-field steps"], ["error missing-field steps"]],
  ["ingredients: []", ["error missing-field ingredients"], ["error missing-field ingredients"]],
  ["servings: 0", ["error invalid-value servings"], ["warning invalid-value servings"]],
  ['servings: "4"', ["warning quoted-number servings"], []],
  ["servings: 6*", ["error invalid-value servings"], []],
  ["servings: 4 dozen", ["error invalid-value servings"], []],
  ["servings: 1 loaf", ["error invalid-value servings"], []],
  ["servings: some", ["error invalid-value servings"], ["warning invalid-value servings"]],
  ["Cuisine: Thai", ["warning key-case cuisine"], []],
  ["cook_time_min:", ["warning empty-key cook_time_min"], []],
  ["tags: [type/recipe, status/draft]", ["error managed-tags tags"], []],
  ["title: BRÖTH!", [], []],
  ["title: [", ["error unreadable null"], ["error unreadable null"]],
])("%j in each profile", (lines, strict, relaxed) => {
  expect(problems(validNote(lines))).toEqual(strict);
  expect(problems(validNote(lines), { profile: "relaxed" })).toEqual(relaxed);
});

test("relaxed still reports a rule whose severity was set", () => {
  const setup = { profile: "relaxed", severities: { "quoted-number": "warning" } } as const;
  expect(problems(validNote('servings: "4"'), setup)).toEqual(["warning quoted-number servings"]);
});

test("lists in the body satisfy only relaxed", () => {
  expect(check(BODY, { profile: "relaxed" })).toMatchObject({ ok: true, problems: [] });
  expect(problems(BODY)).toContain("error missing-field ingredients");
});

test("warnings do not fail a note", () => {
  expect(check(validNote("title: Stock"))).toMatchObject({ ok: true, problems: [{ severity: "warning" }] });
});

test.each(["\n", "\r\n", "\r"])("a problem points at its value, with line ending %j", (eol) => {
  const text = validNote("steps:\n  - Simmer.\n  - 12").replaceAll("\n", eol);
  const [problem] = check(text).problems;
  expect(problem).toMatchObject({ field: "steps.1", line: text.split(eol).indexOf("  - 12") + 1 });
  expect(problem?.ranges.map(({ from, to }) => text.slice(from, to))).toEqual(["12"]);
});

test.each([
  ["[[leek#Baby|greens]]", []],
  ["[[Stock]]", []],
  ["[[Diary]]", ["warning misplaced-link ingredients.0.ref"]],
  ["[[Samphire]]", ["warning unresolved-link ingredients.0.ref"]],
])("the link %s", (ref, found) => {
  const files = { [`${RECIPES}/Stock.md`]: BODY, "Diary.md": "" };
  expect(problems(validNote(`ingredients: [{ref: "${ref}", quantity: ""}]`), { files })).toEqual(found);
});

test.each([
  ["- 200g leeks", false],
  ["- [x] **200 g** [[Leek|greens]]", false],
  ["- 250 g [[Leek]]", true],
  ["- 200 g [[Leek]]\n- 1 fig", true],
])("the list %j differs from the frontmatter's: %s", (list, differs) => {
  const found = problems(validNote("", `## Ingredients\n${list}`));
  expect(found).toEqual(differs ? ["warning list-drift ingredients"] : []);
});

test.each([
  ["ingredients: [{ref: '[[Leek]]', quantity: 1/2 cup}]", "## Ingredients\n- 1-2 cups [[Leek]]"],
  ["steps: [Simmer for 1.5 hours.]", "## Steps\n1. Simmer for 1-5 hours."],
])("another number is a difference from %s", (lines, body) => {
  expect(check(validNote(lines, body)).problems).toMatchObject([{ rule: "list-drift" }]);
});

describe("suggestions", () => {
  function choose(text, rule, field, label) {
    const { note, catalogue } = open(text);
    return dataOf(unwrap(resolveProblem(note, catalogue, { rule, field }, label)).text);
  }

  test("two kinds are offered, and choosing one sets its tag", () => {
    const text = noteText("tags: [soup, snack]");
    const problem = check(text).problems.find(({ field }) => field === "recipe_kind");
    expect(problem).toMatchObject({ fixable: false, suggestions: ["Soup", "Snack"] });
    expect(choose(text, "missing-field", "recipe_kind", "Snack")).toMatchObject({
      recipe_kind: "snack",
      tags: expect.arrayContaining(["soup", "snack", "recipe-kind/snack"]),
    });
  });

  test("choosing a status keeps the cook's own word", () => {
    expect(choose(validNote("status: to try"), "invalid-value", "status", "Active")).toMatchObject({
      status: "active",
      status_original: "to try",
      tags: ["type/recipe", "recipe-kind/soup", "status/active"],
    });
  });

  test("a list is updated from the note's text", () => {
    const text = validNote("", "## Steps\n1. Simmer.\n2. Strain.");
    expect(choose(text, "list-drift", "steps", "Update from the note's text").steps).toEqual([
      "Simmer.",
      "Strain.",
    ]);
  });

  test("text that YAML cut short is made whole", () => {
    const text = validNote("steps:\n  - Use pan #2");
    expect(choose(text, "cut-text", "steps.0", "Make it part of the text").steps).toEqual(["Use pan #2"]);
  });

  test("one that no longer applies is refused", () => {
    expect(() => choose(validNote(), "missing-field", "recipe_kind", "Snack")).toThrow(/no longer applies/);
  });
});

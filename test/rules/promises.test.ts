import { PLACEHOLDER } from "../../src/recipe/fields";
import {
  check,
  dataOf,
  fix,
  INGREDIENTS,
  noteText,
  open,
  PROFILES,
  split,
  tryFix,
  validNote,
} from "../builders";

const BODY = "Clear and mild.  \n\n## Ingredients\n- 2 leeks\n\n## Steps\n1. Simmer.\n\n---\n\tno last break";
const FLAT = "calories: 100\nprotein: 4\ncarbs: 12\nfat: 4";

describe.each(PROFILES)("in %s", (profile) => {
  const fixed = (yaml, body = "") => dataOf(fix(noteText(yaml, body), { profile }));

  describe("1. what a fix does not change stays as it is", () => {
    const kept = ["code: 007", "when: 2024-03-01", "price: 1.10 # each", "# who\nby: 'Gran'", "l: [ a,b ]"];
    const text = noteText([...kept, 'servings: "4" # hungry ones'].join("\n"), BODY);

    test("a comment within the macros stays with its figure", () => {
      const yaml = "macros:\n  calories: 100 # guessed\n  protein: 4\n  carbs_g: 12\n  fat_g: 4";
      expect(fix(noteText(yaml), { profile })).toContain("  calories: 100 # guessed\n");
    });

    test.each(["\n", "\r\n"])("with line ending %j", (eol) => {
      const after = fix(text.replaceAll("\n", eol), { profile });
      expect(split(after).body).toBe(BODY.replaceAll("\n", eol));
      expect(new Set(after.match(/\r?\n/g))).toEqual(new Set([eol]));
      for (const lines of [...kept, "servings: 4 # hungry ones"])
        expect(after).toContain(`\n${lines}\n`.replaceAll("\n", eol));
    });
  });

  describe("2. it invents nothing", () => {
    test.each([
      ["rating: 5", ""],
      ["yield: 24 cookies\ntotal_time: 45 min", ""],
      [FLAT, ""],
      ["rating: 5", "Serves: 2\n\nServes: 6"],
    ])("from %j and %j", (yaml, body) => {
      const defaults = { title: "Broth", description: PLACEHOLDER, status: "draft", para_type: "resource" };
      const added = profile === "strict" ? { ...defaults, tags: ["type/recipe", "status/draft"] } : {};
      expect(fixed(yaml, body)).toEqual({ ...dataOf(noteText(yaml)), ...added });
    });

    test("three macros do not become four", () => {
      expect(fixed("servings: 2\ncalories: 100\nprotein: 4\ncarbs: 12")).not.toHaveProperty("macros");
    });
  });

  describe("3. it drops nothing", () => {
    test.each([
      ['servings: "4"', "servings", 4, undefined],
      ["servings: 4 people", "servings", 4, undefined],
      ["prep_time_min: 15 mins", "prep_time_min", 15, undefined],
      ["recipe_kind: Main-Course", "recipe_kind", "main_course", undefined],
      ["status: Active", "status", "active", undefined],
      ["title: 1.10", "title", "1.10", undefined],
      ["aliases: Stock", "aliases", ["Stock"], undefined],
      ["programme: [[Winter]]", "programme", "[[Winter]]", undefined],
      ["steps:\n  - Tip: stir", "steps", ["Tip: stir"], undefined],
      ["servings: 4-6", "servings", 4, "4-6"],
      ["prep_time_min: 15 min plus soaking", "prep_time_min", 15, "15 min plus soaking"],
      ["prep_time_min: 7.5", "prep_time_min", 7.5, undefined],
      ["recipe_kind: stew", "recipe_kind", "soup", "stew"],
      ["status: to try", "status", "to try", undefined],
      ["servings: 24 cookies", "servings", "24 cookies", undefined],
      ["source: [Gran, Mum]", "source", ["Gran", "Mum"], undefined],
    ])("of %j", (yaml, key, value, original) => {
      const data = fixed(yaml);
      expect([data[key], data[`${key}_original`]]).toEqual([value, original]);
    });

    test.each(["tags: winter, quick", "tags: #winter #quick", "tags:\n  - #winter\n  - quick"])(
      "of %j",
      (yaml) => expect(fixed(yaml).tags).toEqual(expect.arrayContaining(["winter", "quick"])),
    );

    test("an earlier original is not overwritten", () => {
      const values = Object.values(fixed("servings: 4-6\nservings_original: 2-3"));
      expect(values).toEqual(expect.arrayContaining([4, "4-6", "2-3"]));
    });

    test("a well-formed list is not overwritten", () => {
      const text = validNote("", BODY);
      expect(fix(text, { profile })).toBe(text);
    });
  });

  describe("4. it removes keys only from the older form", () => {
    test("other plugins' keys are read and stay", () => {
      const yaml = `serves: 2\nprepTime: 5\nprep_time: 5\n${FLAT}`;
      const macros = { calories: 100, protein_g: 4, carbs_g: 12, fat_g: 4 };
      expect(fixed(yaml)).toMatchObject({ ...dataOf(noteText(yaml)), servings: 2, prep_time_min: 5, macros });
    });

    test("the older form loses them in strict alone", () => {
      const old = ["type", "prep_time", "calories", "protein", "carbs", "fat"];
      const data = fixed(`type: recipe\nservings: 2\nprep_time: 5\n${FLAT}`);
      expect(old.filter((key) => key in data)).toEqual(profile === "strict" ? [] : old);
      expect(data).toMatchObject({ recipe_kind: "main_course", prep_time_min: 5, macros: { fat_g: 4 } });
    });

    test.each([
      "servings: 2\ncalories: 100\nprotein: 4\ncarbs: 12",
      `servings: 2\nmacros: {calories: 100, protein_g: 4, carbs_g: 12, fat_g: 5}\n${FLAT}`,
      "prep_time: overnight",
      "prep_time: 5\nprep_time_min: 10",
    ])("what was not carried over from %j stays", (yaml) => {
      expect(fixed(`type: recipe\n${yaml}`)).toMatchObject(dataOf(noteText(yaml)));
    });

    test("a contract key in capitals is respelled", () => {
      const data = fixed("Cuisine: Thai");
      expect([data.cuisine, data.Cuisine]).toEqual(["Thai", undefined]);
    });
  });

  test.each([
    ["does not parse", noteText('servings: "4', BODY), /cannot be read/],
    ["starts late", `\n${noteText("serves: 4", BODY)}`, /first line/],
    ["starts below a heading", `# Broth\n${noteText("tags: [a]", BODY)}`, /first line/],
    ["is never closed", `---\nserves: 4\n${BODY.replace("---", "")}`, /never closed/],
  ])("5. it refuses a block that %s", (_, text, reason) => {
    expect(tryFix(text, { profile })).toEqual({ ok: false, reason: expect.stringMatching(reason) });
  });

  test("6. a second run has nothing to do", () => {
    const text = noteText(`Tags: a, b\ntype: recipe\nservings: 4-6\n${FLAT}`, BODY);
    const once = fix(text, { profile });
    expect(once).not.toBe(text);
    expect(fix(once, { profile })).toBe(once);
    expect(check(once, { profile }).fixable).toBe(false);
  });

  test("7. what it writes means the same in YAML 1.1", () => {
    const yaml = "tags: no, on\nsteps: [2, 'Wait.']\ningredients: [{ref: '[[Leek]]', quantity: 2}]";
    const text = fix(noteText(yaml), { profile });
    expect(dataOf(text, "1.1")).toEqual(dataOf(text));
    expect(dataOf(text)).toMatchObject({ steps: ["2", "Wait."], ingredients: [{ quantity: "2" }] });
  });
});

describe("a loose note", () => {
  const lines = "- 2 leeks, sliced\n- 1 l [[Stock|good stock]]\n- 3 scallions\n- mace";
  const body = `Clear and mild.\n\nServes 2\n\n## Ingredients\n${lines}\n## Tools\n- stockpot\n## Steps\n1. Simmer.`;
  const files = { [`${INGREDIENTS}/Spring Onion.md`]: noteText("aliases: [scallion]") };

  test("becomes a typed one in strict, in canonical order", () => {
    expect(Object.entries(dataOf(fix(noteText("rating: 5\ntags: [soup]", body), { files })))).toEqual([
      ["recipe_kind", "soup"],
      ["title", "Broth"],
      ["description", "Clear and mild."],
      ["tags", expect.arrayContaining(["soup", "type/recipe", "recipe-kind/soup", "status/draft"])],
      ["status", "draft"],
      ["para_type", "resource"],
      ["servings", 2],
      [
        "ingredients",
        [
          { ref: "[[Leek|leeks]]", quantity: "2, sliced" },
          { ref: "[[Stock|good stock]]", quantity: "1 l" },
          { ref: "[[Spring Onion|scallions]]", quantity: "3" },
          { ref: "[[mace]]", quantity: "" },
        ],
      ],
      ["equipment", ["[[Stockpot]]"]],
      ["steps", ["Simmer."]],
      ["rating", 5],
    ]);
  });

  test("gains only its kind and figures in relaxed", () => {
    expect(fix(noteText("rating: 5\ntags: [soup]", body), { profile: "relaxed" })).toBe(
      noteText("rating: 5\ntags: [soup]\nrecipe_kind: soup\nservings: 2", body),
    );
  });

  test.each([
    ["", "[[fig]]"],
    ["## Ingredients\n- 1 leek", "[[Leek]]"],
  ])("keeps its plain list as ingredients_original, beside the body %j", (text, ref) => {
    expect(dataOf(fix(noteText("ingredients: [1 fig]", text)))).toMatchObject({
      ingredients: [{ ref, quantity: "1" }],
      ingredients_original: ["1 fig"],
    });
  });

  test("gets its managed tags in the contract's order", () => {
    expect(dataOf(fix(noteText("category: Soup"))).tags).toEqual([
      "type/recipe",
      "recipe-kind/soup",
      "status/draft",
    ]);
  });

  test("does not gain a list that differs from its text when a line has no food", () => {
    expect(open(fix("## Ingredients\n- 200 g")).note.drift("ingredients")).toBeNull();
  });

  test("reads the same after a fix", () => {
    const after = open(fix(body)).note;
    expect([after.drift("ingredients"), after.drift("steps")]).toEqual([null, null]);
  });
});

test("a fix that would outgrow the frontmatter's limit is refused whole, with the cause", () => {
  const list = `- 1 ${"leek ".repeat(40)}\n`.repeat(1000);
  expect(tryFix(`## Ingredients\n\n${list}`)).toEqual({
    ok: false,
    reason: expect.stringContaining("would grow past"),
  });
});

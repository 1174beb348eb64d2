import { problemText } from "../../src/plugin/words";

test.each([
  [
    "missing-field",
    "prep_time_min is missing from the frontmatter. A fix fills it in from the note.",
    "Prep time is missing from the properties. A fix fills it in from the note.",
  ],
  [
    "missing-field",
    "macros is missing. It should be calories, protein_g, carbs_g and fat_g for one serving.",
    "Macros are missing. They should be calories, protein, carbs and fat for one serving.",
  ],
  ["invalid-value", "macros.fat_g is lots. It should be a number.", "Fat is lots. It should be a number."],
  [
    "value-drift",
    "prepTime says 5, but prep_time_min says 10, and Larder uses that.",
    "prepTime says 5, but prep time says 10, and Larder uses that.",
  ],
  [
    "list-drift",
    'The steps differ: the text has "see frontmatter prep_time_min" where the frontmatter has nothing.',
    'The steps differ: the text has "see frontmatter prep_time_min" where the properties have nothing.',
  ],
  ["unreadable", "The frontmatter is never closed.", "The block of properties is never closed."],
  ["managed-tags", "tags should include status/active.", "Tags should include status/active."],
  [
    "key-case",
    "The note has both Prep_Time_Min and prep_time_min. Keep only prep_time_min.",
    "The note has both Prep_Time_Min and prep_time_min. Keep only prep_time_min.",
  ],
])("%s: %s", (rule, message, said) => {
  expect(problemText({ rule, field: null, message })).toBe(said);
});

test("kinds to choose from are named without underscores", () => {
  const message = "recipe_kind is missing. It should be main_course or soup.";
  expect(problemText({ rule: "missing-field", field: "recipe_kind", message })).toBe(
    "Kind is missing. It should be main course or soup.",
  );
});

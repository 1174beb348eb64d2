import fc from "fast-check";

const oneOf = (...values: string[]) => fc.constantFrom(...values);

/** Contract keys, well and badly filled in, and the old keys that a fix may remove. */
const CHANGEABLE: Record<string, string[]> = {
  recipe_kind: ["", " soup", " Main-Course", " stew", " ramen", " [Soup]"],
  title: ["", " Broth", " 1905", " 'Gran''s'", " >-\n  Folded\n  title"],
  description: ["", " Mild.", " |\n  Two\n\n  lines", " Wrapped\n  text", ' "[UNTITLED RECIPE]"'],
  tags: ["", " []", " a, b", ' "#a #b"', " [a, soup]", " [\n  a,\n  b\n ]", "\n- a\n- 7", "\n  - a\n  -"],
  Tags: [" [a]", "\n    - status/active\n    - recipe-kind/snack"],
  status: ["", " Active", " archived", " to try"],
  para_type: ["", " Resources", " project"],
  servings: ["", " 4", ' "4"', " 4-6", " 24 cookies", "\n  - 2", " !!str 3"],
  prep_time_min: ["", " 0", " 1 hr 5 min", " about 10", " 7.5"],
  cook_time_min: ["", " '20'", " overnight"],
  macros: [
    "",
    " {calories: '100', protein: 4g, carbs: 12, fat: 4}",
    "\n  calories: 100.4\n  protein_g: 4\n  carbs_g: '12'\n  fat_g:",
  ],
  ingredients: [
    "",
    " [2 leeks, mace]",
    "\n- 2 leeks\n- '[[Fig]]'",
    "\n  - ref: [[Leek]]\n    quantity: 2\n  - ref: 1 fig",
    "\n  Base:\n    - 1 egg",
  ],
  equipment: ["", " wok, sieve", "\n  - [[Stockpot]]\n  - 2 pans"],
  steps: ["", " Simmer.", "\n  - Tip: stir\n  -\n  - 2", " |\n  1. Boil.\n  2. Toss."],
  source: ["", " 12", " [[Gran]]", " https://example.com/a#b"],
  aliases: ["", " Stock", " [Stock, 2]"],
  type: [" recipe"],
  prep_time: [" 5", " 5-10 min"],
  calories: [" 100\nprotein: 4\ncarbs: 12 g\nfat: 4", " 100"],
};

/** The cook's own keys, in spellings that a YAML writer would change. */
const OWN = [
  "code: 007",
  "price:   1.10",
  "made: 2024-03-01",
  "vegan: no",
  "serves: 2",
  "cookTime: 1:30",
  "'odd key': ~",
  "页: 12",
  "with: [ bread,'ale' ]",
  "log:\n- when: May\n  stars: 4",
  "story: |+\n  Once.\n  # not a comment\n",
  "tale: >\n    Twice\n    over.",
  'quote: "a\n  b"',
  "first: &x [1]\nagain: *x",
];

const awkward = oneOf(
  "no",
  "1:30",
  "2",
  "Tip: stir",
  "pan #2",
  '"hot"',
  "a\\b",
  "*x*",
  "[1]",
  "½",
  "🥕",
  "~",
);
const phrase = fc
  .array(fc.oneof(awkward, oneOf("leeks", "200 g", "[[Leek]]", ",", "(soft)"), fc.string({ maxLength: 6 })), {
    minLength: 1,
    maxLength: 4,
  })
  .map((words) => words.join(" "));

const list = (heading: string, bullet: string) =>
  fc
    .array(phrase, { maxLength: 4 })
    .map((lines) => [heading, ...lines.map((line) => bullet + line)].join("\n"));

const body = fc
  .array(
    fc.oneof(
      phrase.map((text) => `A ${text}`),
      oneOf("Serves 3", "Prep: 5 min  ", "#snack", "***", "%% aside %%", "```\n- 1 egg\n```"),
      oneOf("Per serving: 100 kcal, 4 g protein, 12 g carbs, 4 g fat"),
      list("## Ingredients", "- "),
      list("**Equipment**", "* "),
      list("### Method", "1. "),
    ),
    { maxLength: 5 },
  )
  .map((parts) => parts.join("\n\n"));

const changeable = fc.oneof(
  ...Object.entries(CHANGEABLE).map(([key, values]) => oneOf(...values.map((value) => `${key}:${value}`))),
);

const entries = fc.uniqueArray(
  fc.record({
    yaml: fc.oneof(changeable, changeable, oneOf(...OWN)),
    above: fc.boolean(),
    beside: fc.boolean(),
  }),
  { selector: ({ yaml }) => yaml.split(":")[0], maxLength: 10 },
);

/** A note whose frontmatter parses, with the parts of it that a fix has to keep. */
export const generatedNote = fc
  .record({ entries, body, eol: oneOf("\n", "\r\n"), bom: oneOf("", "", "\ufeff") })
  .map(({ entries, body, eol, bom }) => {
    const blocks = entries.map(({ yaml, above, beside }, i) => {
      // Within text that runs over lines, a comment would be part of the text or end it.
      const commented = beside && !/Wrapped|^quote/.test(yaml) ? yaml.replace(/$/m, ` # beside ${i}.`) : yaml;
      return { own: OWN.includes(yaml), lines: `${above ? `# above ${i}.\n` : ""}${commented}\n` };
    });
    const yaml = blocks.map(({ lines }) => lines).join("");
    const ended = (text: string) => text.replaceAll("\n", eol);
    return {
      text: bom + ended((yaml && `---\n${yaml}---\n`) + body),
      body: ended(body),
      own: blocks.filter(({ own }) => own).map(({ lines }) => ended(lines)),
      comments: yaml.match(/# (?:above|beside) \d+\./g) ?? [],
    };
  });

import { readRecipeMd } from "../../../src/import/apps/recipemd";
import { shown } from "./lines";

const SLAW = `# Slaw

Sharp and
crunchy.

*salad, 0,5 hours*

**4 servings**

---

- *1/2* cabbage
  - red
  - or white

## Dressing

1. *1,5 tbsp* [mustard](./mustard.md)
2. pepper

   freshly ground

---

1. Shred the cabbage
   finely.
2. Toss, as [shown][film].

[film]: https://films.example/toss
`;

test.each(["\n", "\r\n"])("reads every part, with lines that end in %j", (end) => {
  const draft = readRecipeMd(SLAW.replaceAll("\n", end));
  expect(draft).toMatchObject({
    title: "Slaw",
    description: "Sharp and crunchy.",
    servings: 4,
    categories: ["salad", "0,5 hours"],
  });
  expect(shown(draft?.ingredients)).toEqual([
    "1/2 cabbage, red, or white",
    "Dressing > 1,5 tbsp mustard",
    "Dressing > pepper freshly ground",
  ]);
  expect(shown(draft?.steps)).toEqual([
    "Shred the cabbage finely.",
    "Toss, as shown (https://films.example/toss).",
  ]);
});

test.each([
  ["no divider", "# Tea\n\n- *1* bag"],
  ["no title", "## Tea\n\n---\n\n- *1* bag"],
  ["frontmatter", "---\ntags: tea\n---\n# Tea\n\n---\n\n- *1* bag"],
  ["prose among the ingredients", "# Tea\n\n---\n\n- *1* bag\n\nSteep it."],
  ["named sections", "# Tea\n\n---\n\n## Ingredients\n- *1* bag\n## Method\n1. Steep."],
  ["its ingredients above the rule", "# Tea\n\n- 1 bag\n\n---\n\n1. Steep."],
  ["no ingredients", "# Tea\n\n---\n"],
])("a note with %s is left to the general reader", (_, text) => expect(readRecipeMd(text)).toBeNull());

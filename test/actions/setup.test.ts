import { propose } from "../../src/actions/setup";
import { openLibrary } from "./memory-vault";

const LIST = "## Ingredients\n\n- 200 g rice\n- 20 g butter\n- 1 onion\n";
const METHOD = "\n\n1. Boil the rice for 10 minutes.\n2. Stir in the butter and the onion.\n";
const WHOLE = `${LIST}\n## Steps${METHOD}`;
const notes = (folder: string, count: number, text: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`${folder}/Note ${i}.md`, text]));
const proposal = async (files) => (await propose((await openLibrary(files)).library))!;

test("archives and templates are ticked; a folder with a stray whole recipe is only offered", async () => {
  const { ignorable } = await proposal({
    ...notes("Food", 9, WHOLE),
    ...notes("4 Archive/2020", 2, WHOLE),
    ...notes("Food/Old Fashioned", 1, WHOLE),
    ...notes("Inbox", 6, "Call the plumber."),
    "Inbox/Pilaf.md": WHOLE,
    ...notes("Journal", 6, "Rain."),
    "Journal/Monday.md": "#recipe ideas",
    "Meta/Recipe.md": "---\ntags: [recipe]\n---\n# {{title}}\n",
  });
  expect(ignorable.map(({ folder, why, ticked }) => [folder, why, ticked])).toEqual([
    ["4 Archive", "archive", true],
    ["Inbox", "few recipes", false],
    ["Journal", "few recipes", true],
    ["Meta", "templates", true],
  ]);
});

test("a folder with most of the recipes is never offered", async () => {
  expect((await proposal({ ...notes("Archive", 3, WHOLE), "Pilaf.md": WHOLE })).ignorable).toEqual([]);
});

test("a heading is offered when it recurs, whatever its case", async () => {
  const { headings } = await proposal({
    "A.md": `${LIST}\n## Walkthrough${METHOD}`,
    "B.md": `${LIST}\n## WALKTHROUGH${METHOD}`,
    "C.md": `${LIST}\n## Off we go${METHOD}`,
  });
  expect(headings).toEqual([{ heading: "Walkthrough", role: "steps", notes: 2, ticked: true }]);
});

test("the name of a part of a dish is not offered as a heading for steps", async () => {
  const parts = notes("Pies", 2, `${LIST}\n## Pastry${METHOD}`);
  const headingsWith = async (files) =>
    (await proposal({ ...parts, ...files })).headings.map(({ heading }) => heading);
  expect(await headingsWith({})).toEqual(["Pastry"]);
  expect(await headingsWith(notes("Food", 30, WHOLE))).toEqual([]);
  expect(
    await headingsWith({ "Tart.md": `${LIST}\n### Pastry\n\n- 200 g flour\n\n## Steps${METHOD}` }),
  ).toEqual([]);
});

test("kinds come from folders and tags", async () => {
  const { kinds } = await proposal({
    ...notes("Drinks", 2, WHOLE),
    "A.md": `---\ntags: [sauce]\n---\n${WHOLE}`,
  });
  expect(kinds.map(({ kind, notes: count }) => [kind, count])).toEqual([
    ["drink", 2],
    ["sauce", 1],
  ]);
});

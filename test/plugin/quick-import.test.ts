/** @jest-environment jsdom */
import type { Host } from "../host";
import { CAPTION, PNG, recipePage } from "../import/samples";
import { ingredients, item, wxr } from "../import/wordpress/samples";
import { kitchen, RECIPES } from "./vault";

const URL = "https://cook.example/oats";
const TEMPLATE = `---
tags: [family]
servings: 99
made_for: "{{title}}"
created: {{date}}
---
# {{title}}

### Ingredients

- 1 cup something

### Directions

1. Do something

### Verdict
`;

const withSettings = (settings: object, files = {}) =>
  kitchen({
    ...files,
    ".obsidian/plugins/larder/data.json": JSON.stringify({
      setupDone: true,
      profile: "relaxed",
      ...settings,
    }),
  });

async function read(host: Host, text: string, ...ticks: RegExp[]) {
  await host.run("Import recipes");
  await host.fill(/^Web addresses/, text);
  for (const tick of ticks) await host.fill(tick, true);
  await host.click("Read");
}

test("a link's parameter without a value is no text", async () => {
  const host = await kitchen();
  await host.openLink("larder", { url: URL, text: "true" });
  expect(host.control(/^Web addresses/).value).toBe(URL);
});

test("a link fills in the dialog, and fetches and writes nothing by itself", async () => {
  const host = await kitchen();
  host.outside.pages[URL] = { body: recipePage("Oatcakes") };
  await host.openLink("larder", { url: URL, text: URL });
  await host.wait(5000);
  expect([host.control(/^Web addresses/).value, host.outside.requests, host.disk.writes]).toEqual([
    URL,
    [],
    [],
  ]);
  await host.click("Read");
  expect([host.outside.requests.length, host.disk.writes]).toEqual([1, []]);
});

test("the preview is corrected and sent to a folder, and an update keeps the correction", async () => {
  const host = await withSettings({}, { [`${RECIPES}/Baking/Read me.md`]: "" });
  const path = `${RECIPES}/Baking/Oat biscuits.md`;
  host.outside.pages[URL] = { body: recipePage("Oatcakes") };
  await read(host, URL);
  await host.fill(/^Folder/, `${RECIPES}/Baking`);
  await host.click("Edit");
  await host.fill("Title", "Oat biscuits");
  await host.fill("Servings", "a few");
  await host.fill(/^Ingredients/, "# Dough\n150 g oats\n1 leek");
  await host.click("Done");
  expect(host.texts(".larder-refusal")).toEqual(["Servings takes a whole number."]);
  await host.fill("Servings", "6");
  await host.click("Done");
  await host.click("Import");
  const before = host.text(path);
  expect(before).toMatch(/servings: 6\n[^]*### Dough\n\n- 150 g oats\n/);

  host.outside.pages[URL] = {
    body: recipePage("Oatcakes", { recipeInstructions: ["Mix.", "Bake for 25 minutes."] }),
  };
  await read(host, URL, /^Update recipes/);
  expect(host.texts(".larder-diff .is-added")).toEqual(["+ 2. Bake for 25 minutes."]);
  await host.click("Update");
  expect(host.text(path)).toBe(before.replace("20 minutes", "25 minutes"));
  await read(host, URL, /^Update recipes/);
  expect(host.modal?.getText()).toContain("is up to date");
});

test("an update saves the pictures of a recipe that is otherwise up to date", async () => {
  const host = await withSettings({});
  host.outside.pages[URL] = { body: recipePage("Oatcakes", { image: "https://cook.example/a.png" }) };
  host.outside.pages["https://cook.example/a.png"] = { body: PNG };
  await read(host, URL);
  await host.click("Import");
  await read(host, URL, /^Update recipes/, /^Save pictures/);
  expect(host.modal?.getText()).toContain("1 picture will be saved");
  await host.click("Update");
  expect(host.text(`${RECIPES}/Oatcakes.md`)).toContain("---\n\n![[Oatcakes.png]]\n\n## Ingredients");
});

test("an import takes no diet, rating or day of cooking from the template", async () => {
  const template = `---\ntags: [vegan, mine]\nGluten Free: true\nrating: ⭐⭐⭐\nlast: "{{date}}"\n---\n# {{title}}\n`;
  const host = await withSettings({ recipeTemplate: "Form.md" }, { "Form.md": template });
  host.outside.pages[URL] = { body: recipePage("Pie", { recipeIngredient: ["200 g beef"] }) };
  await read(host, URL);
  await host.click("Import");
  const text = host.text(`${RECIPES}/Pie.md`);
  expect(text).toMatch(/- mine\n[^]*Gluten Free:\nrating:\nlast:\n---\n\n# Pie\n/);
  expect(text).not.toContain("vegan");
});

test("an import takes the template's form and none of its sample values", async () => {
  const host = await withSettings(
    { recipeTemplate: "Forms/Recipe", ingredientCheckboxes: true },
    { "Forms/Recipe.md": TEMPLATE },
  );
  host.outside.pages[URL] = { body: recipePage("Oats: the best") };
  await read(host, URL);
  await host.click("Import");
  const text = host.text(host.view.file!.path);
  expect(text).toMatch(
    / {2}- family\n(?![^]*servings)[^]*made_for: "Oats: the best"\ncreated: "\d{4}-\d\d-\d\d"\n/,
  );
  expect(text).toContain(
    "---\n\n# Oats: the best\n\n### Ingredients\n\n- [ ] 200 g oats\n- [ ] 1 [[Leek|leek]]\n\n### Directions\n\n1. Mix.\n2. Bake for 20 minutes.\n\n### Verdict\n",
  );
});

test.each([
  ["Serves 99\n\nPrep time: 3 min\n", "would be read as part of the recipe"],
  ["---\na: [\n---\n", "cannot be used"],
  [null, "There is no such note"],
])("the template %j is named as unusable, and the import goes on", async (template, cause) => {
  const host = await withSettings(
    { recipeTemplate: "Form.md" },
    template === null ? {} : { "Form.md": template },
  );
  await read(host, CAPTION.replace("Makes 3 servings\n", ""));
  await host.click("Import");
  expect([host.notices().join(), host.text(host.view.file!.path)]).toEqual([
    expect.stringContaining(cause),
    expect.not.stringContaining("99"),
  ]);
});

test("a new recipe takes the template whole, which is itself no recipe", async () => {
  const host = await withSettings(
    { recipeTemplate: `${RECIPES}/Form.md` },
    { [`${RECIPES}/Form.md`]: TEMPLATE },
  );
  await host.run("New recipe");
  await host.fill("Title", "Pilaf");
  await host.click("Create");
  expect(host.text(`${RECIPES}/Pilaf.md`)).toMatch(
    /servings: 99\n[^]*# Pilaf\n\n### Ingredients\n\n- 1 cup something/,
  );
  await host.run("Regenerate cookbook index");
  expect(host.text(`${RECIPES}/Cookbook.md`)).not.toContain("Form");
});

test("one recipe's links to the old site are named too", async () => {
  const host = await withSettings({});
  const meta = { wprm_parent_post_id: "2", wprm_ingredients: ingredients({ amount: "5", name: "eggs" }) };
  const story = '<content:encoded><![CDATA[<a href="/trip/">Our trip</a>]]></content:encoded>';
  await read(host, wxr(item(1, "wprm_recipe", "Rye", meta), item(2, "post", "Rye", {}, story)));
  await host.click("Import");
  expect(host.notices().join()).toMatch(/stayed behind on the old site: \S+\/trip\//);
});

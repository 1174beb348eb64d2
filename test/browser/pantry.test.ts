import { loose } from "../cookbook/fixtures";
import { type Screen, visit } from "./harness";
import { inspect } from "./inspect";

const INGREDIENTS = "20 Resources/Ingredients";
const untidy = (about, ...lines) => `${about}\n\nServes 2\nPrep time: 10 min\n\n${loose(...lines)}`;
const UNTIDY = {
  "Leek Soup.md": untidy(
    "Pale and soft.",
    "2 leeks, sliced",
    "1 large egg",
    "1 l veg broth",
    "salt and pepper",
  ),
  "Bean Stew.md": untidy(
    "Thick.",
    "1 tin cannellini beans",
    "2 eggs",
    "3 scallions",
    "200 g Aunt Bea's mystery mix",
  ),
  "Brownies.md": untidy(
    "Dark.",
    "100 g butter or ghee",
    "1 cup sugar",
    "2 [[Eggs]]",
    "1 tsp zqx extract",
    "1 spring onion",
  ),
};

describe.each<Screen>(["desktop", "phone"])("on a %s", (screen) => {
  test("an untidy vault becomes valid through Fix all, Build my pantry and Estimate all, and is undone", async () => {
    const app = await visit({ screen, files: UNTIDY, settings: { version: 1, setupDone: true } });
    const faults = [];
    const look = async (name) => faults.push(...(await inspect(app, name)));
    await app.run("Fix all recipes");
    await app.click("Fix 3 notes");
    await app.click("Build my pantry…");

    await app.sees("In Bean Stew and Brownies, as scallions.");
    await app.click("Change Spring onion");
    await app.dialog.getByLabel("Name of the note").fill("Green onions");
    await look("pantry");
    await app.click("Not known (2)");
    expect(await app.dialog.getByRole("checkbox", { checked: true }).count()).toBe(0);
    await app.click("Change Aunt Bea's mystery mix");
    await app.click("Pick a food…");
    await app.page.locator(".prompt-input").fill("flour");
    await app.press("Enter");
    await app.sees("Counted as plain flour.");
    await look("pantry-unknown");
    await app.click("Create 10 notes");
    await app.sees(/^Created 10 notes/);
    expect(await app.text("Brownies.md")).toContain('"[[Green onions|spring onion]]"');
    expect(await app.text(`${INGREDIENTS}/Eggs.md`)).toContain("calories: 143");

    await app.click("Estimate all recipes…");
    await app.sees("too little to move it: zqx extract");
    await look("estimate-all");
    await app.click("Write 3 estimates");
    await app.click("Close");
    await app.run("Validate all recipes");
    await app.notice("3 recipes: 3 valid, 0 with errors.");

    for (const label of ["Restore 3 notes", "Restore 2 notes and remove 10 notes", "Restore 3 notes"]) {
      await app.run("Undo last fix");
      await app.click(label);
      await app.click("Close", app.dialog);
    }
    expect([await app.files(), faults]).toEqual([UNTIDY, []]);
  });

  test("a line's food, weight and leaving out are chosen in the nutrition dialog, and kept for the vault", async () => {
    const dish = untidy("Odd.", "100 g sugar", "2 jars zqx", "300 g zqy");
    const app = await visit({
      screen,
      files: { "Dish.md": dish, "Twin.md": dish.replace("2 jars", "1 jar").replace("Serves 2\n", "") },
      settings: { version: 1, setupDone: true },
    });
    const line = (text) => app.dialog.locator("li", { hasText: text });
    await app.open("Dish.md");
    await app.run("Add up nutrition");
    await app.sees("Incomplete: 2 lines could not be counted. This is an estimate.");
    expect(await inspect(app, "nutrition-choices")).toEqual([]);
    await app.click("Leave out", line("300 g zqy"));
    await app.sees("Incomplete: 1 line");
    await app.click("Pick a food…", line("2 jars zqx"));
    await app.page.locator(".prompt-input").fill("sugar");
    await app.press("Enter");
    await app.sees("The weight of one jar");
    await app.dialog.getByLabel("Grams in 2 jars zqx").fill("200");
    await app.press("Enter");
    await app.sees("Complete. This is an estimate.");
    await app.click("Close");
    expect(await app.text("Larder choices.md")).toContain(
      "| zqy | left out |  |\n| zqx | sugar | 1 jar = 100 g |\n",
    );

    await app.run("Estimate all recipes");
    await app.sees(/^581 kcal/);
    await app.click(/^Twin/, app.dialog);
    await app.dialog.getByLabel("Servings").fill("2");
    await app.click("Set servings");
    await app.sees("387 kcal", app.dialog);
    await app.click("Close", app.dialog);
    await app.click("Write 2 estimates");
    await app.written("Twin.md", "calories: 387");
  });
});

test("suggested tags are added from the panel, and to all recipes at once", async () => {
  const app = await visit({ files: UNTIDY, settings: { version: 1, setupDone: true } });
  await app.open("Leek Soup.md");
  await app.click("Larder");
  await app.click("Add #vegetarian");
  await app.written("Leek Soup.md", "- vegetarian");
  await app.run("Undo last fix");
  await app.click("Restore 1 note");
  await app.click("Close");
  await app.run("Suggest tags");
  await app.sees("These come from");
  expect(await inspect(app, "suggest-tags")).toEqual([]);
  await app.click("Tag 1 recipe");
  await app.written("Leek Soup.md", "- vegetarian");
});

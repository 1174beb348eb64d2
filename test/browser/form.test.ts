import { eventually, visit, type Screen, type Visit } from "./harness";
import { BROTH, KITCHEN, STEW, STEW_TEXT, TYPED } from "./vaults";

async function formOf(path: string, screen?: Screen): Promise<Visit> {
  const app = await visit({ files: KITCHEN, screen });
  await app.open(path);
  await app.run("Edit this recipe in the form");
  return app;
}

const caret = (app: Visit) =>
  app.page.evaluate(() => {
    const { value, selectionStart, selectionEnd } = document.activeElement as HTMLInputElement;
    return `${value?.slice(0, selectionStart!)}|${value?.slice(selectionEnd!)}`;
  });

test.each<Screen>(["desktop", "phone"])("a loose note is completed in the form on a %s", async (screen) => {
  const app = await formOf(STEW, screen);
  await app.field("Kind").selectOption("Soup");
  await app.field("Status").selectOption("Active");
  await app.field("Prep time (min)").click();
  await app.type("15");
  await app.field("Calories (kcal)").click();
  for (const figure of ["310", "18", "45", "6"]) {
    await app.type(figure);
    await app.press("Tab");
  }
  await app.written(STEW, "macros:\n  calories: 310\n  protein_g: 18\n  carbs_g: 45\n  fat_g: 6\n");
  await app.click("Fix properties");
  await app.sees(/^1 warning$/, app.panel);

  await app.tab("Note");
  await app.click("Link to Leek");
  await app.sees("All good", app.panel);
  const text = await app.text(STEW);
  for (const line of ["recipe_kind: soup", "status: active", "prep_time_min: 15", "# from the blue folder"])
    expect(text).toContain(`${line}\n`);
  expect(text.split("---\n").at(-1)).toBe(STEW_TEXT.replace("Leak", "Leek|Leak"));
});

test("focus, caret and typing stay while the note is revalidated", async () => {
  const app = await formOf(BROTH);
  await app.field("Servings").fill("6");
  await app.press("Enter");
  await app.written(BROTH, "servings: 6\n");
  expect(await caret(app)).toBe("6|");

  await app.field("Description").click();
  await app.press("Home", "ArrowRight", "ArrowRight");
  await app.type("very ");
  // A sync client takes a field away meanwhile.
  await app.page.evaluate(
    (path) => window.host.disk.put(path, window.host.text(path).replace("prep_time_min: 10\n", "")),
    BROTH,
  );
  await app.sees("1 error", app.panel);
  expect(await caret(app)).toBe("A very |clear broth.");
  await app.type("hot ");
  await app.press("Tab");
  await app.written(BROTH, "description: A very hot clear broth.\n");
  expect(await app.text(BROTH)).not.toContain("prep_time_min");
});

test("rows are added, reordered and removed from the keyboard", async () => {
  const app = await formOf(BROTH);
  await app.button("Add ingredient").press("Enter");
  await app.type("bay");
  await eventually(async () => expect(await app.suggestions()).toEqual(["Bay Leaf"]));
  await app.press("Enter", "Tab");
  await app.type("two");
  await app.press("Tab", "Enter", "Enter");
  await app.written(BROTH, 'ingredients:\n  - ref: "[[Bay Leaf]]"\n    quantity: two\n');
  expect(await app.page.locator(":focus").getAttribute("aria-label")).toBe("Move ingredient 1 up");

  await app.button("Remove ingredient 3").press("Enter");
  await app.click("Add step");
  await app.type("Strain: serve hot.");
  await app.click("Move step 3 up");
  const expected = TYPED.replace('  - ref: "[[Water]]"\n    quantity: 1 l\n', "")
    .replace("ingredients:\n", 'ingredients:\n  - ref: "[[Bay Leaf]]"\n    quantity: two\n')
    .replace("  - Simmer", '  - "Strain: serve hot."\n  - Simmer');
  await eventually(async () => expect(await app.text(BROTH)).toBe(expected));
});

test("a wrong value is refused in place, and what is being typed is kept when another note opens", async () => {
  const app = await formOf(BROTH);
  await app.field("Servings").fill("a few");
  await app.press("Tab");
  await app.panel.getByRole("alert").getByText("It should be").waitFor();
  expect(await app.text(BROTH)).toBe(TYPED);

  await app.field("Cuisine").click();
  await app.type("Welsh");
  await app.open(STEW);
  await app.written(BROTH, "cuisine: Welsh\n");
  expect(await app.text(BROTH)).toContain("servings: 4\n");
  expect(await app.text(STEW)).toBe(KITCHEN[STEW]);
});

test("missing fields are filled in at their problems, one after another", async () => {
  const text = TYPED.replace("servings: 4\nprep_time_min: 10\n", "").replace(/macros:\n( {2}.*\n)+/, "");
  const app = await visit({ files: { ...KITCHEN, [BROTH]: text } });
  await app.open(BROTH);
  await app.click("Larder");
  await app.field("Servings").fill("4");
  await app.field("Prep time (min)").click();
  await app.written(BROTH, "servings: 4\n");
  await app.type("10");
  await app.field("Calories (kcal)").click();
  await app.type("100");
  for (const figure of ["5", "11", "4"]) {
    await app.press("Tab");
    await app.type(figure);
  }
  await app.press("Enter");
  await app.sees("All good", app.panel);
  expect(await app.text(BROTH)).toBe(TYPED);
});

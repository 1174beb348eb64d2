import { eventually, visit } from "./harness";
import { BROTH, KITCHEN, recipe, STEW, TYPED } from "./vaults";

test("a typed error is underlined, reaches the status bar, and is fixed from its tooltip", async () => {
  const app = await visit({ files: KITCHEN });
  await app.open(BROTH, "Source");
  await app.sees("Recipe: no problems", app.statusBar);
  await app.endOfLine("servings: 4");
  await app.press("Backspace");
  await app.type('"6"');
  await app.press("Control+s");
  await app.sees(/Recipe: 1 (error|warning)/, app.statusBar);

  const tooltip = await app.hover('"6"');
  expect(await tooltip.innerText()).toMatch(/^(Error|Warning): The number of servings/);
  await tooltip.getByText("Fix", { exact: true }).click();
  await app.sees("Recipe: no problems", app.statusBar);
  await app.editor.locator(".larder-underline").waitFor({ state: "detached" });
  expect(await app.text(BROTH)).toBe(TYPED.replace("servings: 4", "servings: 6"));
});

test("a misspelt link in the text is mended in Live Preview", async () => {
  const app = await visit({ files: KITCHEN });
  await app.open(STEW);
  await (await app.hover("Leak")).getByText("Link to Leek").click();
  await app.editor.locator(".larder-underline", { hasText: "Leak" }).waitFor({ state: "detached" });
  expect(await app.text(STEW)).toBe(KITCHEN[STEW]!.replace("Leak", "Leek|Leak"));
});

test("kinds, statuses and ingredient links are completed", async () => {
  const app = await visit({ files: KITCHEN });
  const complete = async (typed: string, offered: string[]) => {
    await app.type(typed);
    await eventually(async () => expect(await app.suggestions()).toEqual(offered));
    await app.press("Enter");
  };
  await app.open(STEW, "Source");
  await app.endOfLine("serves: 2");
  await complete("\nrecipe_kind: sou", ["soup"]);
  await complete("\nstatus: dr", ["draft"]);
  await app.endOfLine("400 g");
  await complete("\n- 1 [[bay", ["Bay Leaf"]);
  await app.press("Control+s");
  await app.written(STEW, "serves: 2\nrecipe_kind: soup\nstatus: draft\n");
  await app.written(STEW, "- 400 g [[Beans]]\n- 1 [[Bay Leaf]]\n");
});

describe.each(["Live Preview", "Reading"] as const)("the card in %s", (mode) => {
  test("stands in for the raw properties, and its links work", async () => {
    const app = await visit({ files: KITCHEN });
    await app.open(BROTH, mode);
    const { card } = app;
    await app.sees("100 kcal", card);
    expect(await card.locator("dd").allInnerTexts()).toEqual(["Soup", "4", "10 min", "30 min", "40 min"]);
    expect(await card.getByRole("listitem").allInnerTexts()).toEqual([
      "200 g Leek",
      "1 l Water",
      "Pot",
      "Slice the Leek.",
      "Simmer for 30 minutes.",
    ]);
    await app.main.locator('[data-property-key="servings"]:visible').waitFor();
    for (const key of ["macros", "ingredients"])
      await app.main.locator(`[data-property-key="${key}"]:visible`).waitFor({ state: "detached" });

    await card.getByRole("link", { name: "Water" }).click();
    await app.sees("Water", app.main.locator(".inline-title"));
    await card.waitFor({ state: "detached" });
    expect(await app.files()).toEqual(KITCHEN);
  });

  test("shows markup in a note as text, and opens the panel from its problems", async () => {
    const markup = "Heat to <b>90</b> <img src=x> & stir.";
    const text = TYPED.replace("Simmer for 30 minutes.", markup).replace("servings: 4\n", "");
    const app = await visit({ files: { ...KITCHEN, [BROTH]: text } });
    await app.open(BROTH, mode);
    const { card } = app;
    await app.sees(/Heat to .*90.* & stir\./, card);
    expect(await card.locator("b, img").count()).toBe(0);
    await app.click(/1 error/, card);
    await app.sees("servings is missing", app.panel);
  });
});

test("text typed at the top of a note in Live Preview goes below the card", async () => {
  const app = await visit({ files: KITCHEN });
  await app.open(BROTH);
  await app.sees("100 kcal", app.editor);
  await app.endOfLine("Good on cold days.");
  await app.press("Home");
  await app.type("Hot.\n");
  await app.press("Control+s");
  await app.written(BROTH, "Hot.");
  expect(await app.text(BROTH)).toBe(TYPED.replace("Good on", "Hot.\nGood on"));
  expect(await app.editor.innerText()).toMatch(/100 kcal[^]*Hot\.\nGood on/);
});

test("New recipe asks for a title and a kind, and opens the note with the form", async () => {
  const app = await visit({ files: KITCHEN });
  await app.run("New recipe");
  await app.dialog.getByLabel("Title").waitFor();
  await app.type("Broth\n");
  await app.sees("is taken", app.dialog);
  await app.type(" of Peas");
  await app.dialog.getByLabel("Kind").selectOption("Soup");
  await app.click("Create");
  await app.sees("Broth of Peas", app.main.locator(".inline-title"));
  expect(await app.field("Title").inputValue()).toBe("Broth of Peas");
  expect(await app.text(recipe("Broth of Peas"))).toContain("recipe_kind: soup\n");
  expect(await app.text(BROTH)).toBe(TYPED);
});

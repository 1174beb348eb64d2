import { INGREDIENTS, loose } from "../cookbook/fixtures";
import { eventually, type Screen, visit } from "./harness";
import { inspect } from "./inspect";
import type { Visit } from "./visit";

const note = (name) => `${INGREDIENTS}/${name}.md`;
const BUTTER = "---\n# the salted one\nin_stock: false\n---\nKeep cool.\n";
const FILES = {
  "Leek Soup.md": `${loose("2 leeks", "50 g butter", "1 carrot", "1 jar zqx")}\n## Equipment\n\n- blender\n`,
  "Omelette.md": loose("3 [[Eggs]]", "10 g butter", "1 tbsp olive oil"),
  [note("Butter")]: BUTTER,
};
const LIST = { "Shopping list.md": "- [x] leeks: 2\n- [x] Butter: 60 g\n- [ ] carrot: 1\n" };

async function pantry(screen: Screen, files: Record<string, string>) {
  const app = await visit({ screen, files, settings: { version: 1, setupDone: true } });
  await app.click("Recipes, week and pantry");
  await app.main.getByRole("tab", { name: "Pantry" }).click();
  await app.main.getByLabel("Find a food").waitFor();
  return app;
}

const switchOf = (app: Visit, name: string) => app.main.getByRole("switch", { name });
const switches = (app: Visit) =>
  app.main.getByRole("switch").evaluateAll((all) => all.map((el) => el.ariaLabel));
const focused = (app: Visit) =>
  app.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

async function tabTo(app: Visit, name: RegExp) {
  for (let left = 40; !name.test(await focused(app)); left--) {
    if (left === 0) throw new Error(`Tab never reaches ${name}.`);
    await app.press("Tab");
  }
}

describe.each<Screen>(["desktop", "phone"])("on a %s", (screen) => {
  test("the pantry is kept by mouse", async () => {
    const app = await pantry(screen, FILES);
    await switchOf(app, "Butter").click();
    await app.written(note("Butter"), BUTTER.replace("false", "true"));

    await switchOf(app, "Carrot").click();
    expect(await inspect(app, "pantry-ask")).toEqual([]);
    await app.click("Cancel");
    expect([await switchOf(app, "Carrot").isChecked(), note("Carrot") in (await app.files())]).toEqual([
      false,
      false,
    ]);
    await switchOf(app, "Eggs").click();
    await app.dialog.getByRole("checkbox").check();
    await app.click("Create note");
    await app.written(note("Eggs"), "in_stock: true");
    await switchOf(app, "Olive oil").click();
    await switchOf(app, "Blender").click();
    await app.written("20 Resources/Kitchen Equipment/Blender.md", "available: false");
    await app.sees("3 of 6 foods in stock.");

    await app.click(/^Butter/, app.main);
    await app.click("Add a substitute…");
    await app.page.locator(".prompt-input").fill("olive oil");
    await app.press("Enter");
    await app.written(note("Butter"), "substitutes:");
    await app.sees("in stock", app.main.locator(".larder-chip"));
    expect(await inspect(app, "pantry-page")).toEqual([]);

    await app.main.getByLabel("In stock only").check();
    expect(await switches(app)).toEqual(["Butter in stock", "Eggs in stock", "Olive oil in stock"]);
    await app.main.getByLabel("Find a food").fill("butt");
    expect(await switches(app)).toEqual(["Butter in stock"]);
    await app.click("Omelette", app.main);
    await app.sees("Omelette", app.main.locator(".larder-recipe-view"));
  });

  test("the pantry is kept by keyboard, and the focus stays where it was", async () => {
    const app = await pantry(screen, FILES);
    await tabTo(app, /^Leeks in stock/);
    await app.press("Space");
    await app.sees("Create a note for Leeks?");
    await app.press("Enter");
    await app.written(note("Leeks"), "in_stock: true");
    await app.page.waitForTimeout(600);
    expect(await focused(app)).toBe("Leeks in stock");
    await app.press("Space");
    await app.written(note("Leeks"), "in_stock: false");

    await tabTo(app, /^Butter2 recipes/);
    await app.press("Enter");
    await tabTo(app, /^Add a substitute/);
    await app.press("Enter");
    await app.type("lard");
    await app.press("Enter");
    await switchOf(app, "Lard").waitFor();
    await app.press("Shift+Tab");
    expect(await focused(app)).toBe("Remove lard");
    await app.press("Enter");
    await switchOf(app, "Lard").waitFor({ state: "detached" });
    expect(await focused(app)).toBe("Add a substitute…");
  });

  test("what is ticked on a list is put in stock in one step, and undone in one", async () => {
    const app = await pantry(screen, { ...FILES, ...LIST });
    await app.sees("This creates 1 note");
    expect(await inspect(app, "pantry-ticked")).toEqual([]);
    await app.click("Put 2 in stock");
    await app.notice("Put 2 foods in stock.");
    await app.run("Undo last fix");
    await app.click("Restore 1 note and remove 1 note");
    await app.click("Close", app.dialog);
    expect(await app.files()).toEqual({ ...FILES, ...LIST });
    await app.sees("Put 2 in stock");
  });
});

test("a tick is not offered again once its food has run out, or it was dismissed", async () => {
  const app = await pantry("desktop", { ...FILES, ...LIST });
  await switchOf(app, "Butter").click();
  await switchOf(app, "Butter").click();
  await app.sees("Put 1 in stock");
  await app.click("Dismiss");
  await app.restart();
  await switchOf(app, "Butter").waitFor();
  expect(await app.main.getByText("Ticked on").count()).toBe(0);
});

test("a note that cannot be read is refused, and its switch goes back", async () => {
  const files = { ...FILES, [note("Butter")]: "---\naisle: [oops\n---\n" };
  const app = await pantry("desktop", files);
  await switchOf(app, "Butter").click();
  await app.notice(/Butter\.md: .* cannot be read/);
  expect([await switchOf(app, "Butter").isChecked(), await app.files()]).toEqual([false, files]);
});

test("a long aisle is drawn a page at a time, and a switch keeps the scroll", async () => {
  const notes = Array.from({ length: 500 }, (_, i) => [
    note(`Zqx ${1000 + i}`),
    "---\nin_stock: false\n---\n",
  ]);
  const app = await pantry("phone", Object.fromEntries(notes));
  await app.click(/^No aisle/);
  expect(await switches(app)).toHaveLength(12);
  await app.click("Show 48 more of 488");
  expect(await focused(app)).toBe("Zqx 1012 in stock");
  const last = switchOf(app, "Zqx 1059");
  await last.scrollIntoViewIfNeeded();
  const before = await last.boundingBox();
  await last.click();
  await app.sees("1 of 500 foods in stock.");
  // The page is drawn again once the note is written.
  await eventually(async () => expect((await last.boundingBox())?.y).toBeCloseTo(before.y, 0));
});

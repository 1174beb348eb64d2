import { eventually, type Screen, type Visit, visit } from "./harness";
import { inspect } from "./inspect";
import { recipe } from "./vaults";

const dish = (n: number) => ({
  kind: n % 2 ? "soup" : "snack",
  tag: n % 3 ? "plain" : "festive",
  minutes: 5 + (n % 50),
  calories: 100 + (n % 700),
  protein: n % 41,
  food: n % 7 ? "barley" : "saffron",
});
type Dish = ReturnType<typeof dish>;

const note = ({ kind, tag, minutes, calories, protein, food }: Dish, more = "") => `---
recipe_kind: ${kind}
tags: [${tag}]
prep_time_min: ${minutes}
cook_time_min: 0
macros: { calories: ${calories}, protein_g: ${protein} }
${more}---
## Ingredients

- 1 g ${food}

## Steps

1. Stir.
`;

const dishes = (count: number, more = (_: number) => "") =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [recipe(`Dish ${n}`), note(dish(n), more(n))]));

const field = (app: Visit, name: string) =>
  app.main.getByLabel(new RegExp(`^${name.replace(/[()]/g, "\\$&")}`)).and(app.page.locator("input, select"));
const card = (app: Visit, title: string) => app.main.getByRole("listitem").filter({ has: app.button(title) });
const scroller = (app: Visit) => app.page.locator(".larder-home .larder-scroll");
const scrollTo = (app: Visit, top: number) => scroller(app).evaluate((el, to) => (el.scrollTop = to), top);
const scrolled = (app: Visit) => scroller(app).evaluate((el) => el.scrollTop);
const isFirst = (app: Visit, title: string) =>
  eventually(async () =>
    expect(await app.main.locator(".larder-tile-title").first().innerText()).toBe(title),
  );
const hasFocus = (app: Visit, name: string) => app.button(name).and(app.page.locator(":focus")).waitFor();

async function browse(options: Parameters<typeof visit>[0]): Promise<Visit> {
  const app = await visit(options);
  await app.run("Browse recipes");
  await app.main.locator(".larder-tile").first().waitFor({ timeout: 150_000 });
  await app.main.getByText(/so far$/).waitFor({ state: "hidden", timeout: 150_000 });
  return app;
}

describe.each<Screen>(["desktop", "phone"])("on a %s", (screen) => {
  const isPhone = screen === "phone";

  test("by mouse: search, filter, sort, favourite, plan, cook, open, add and import", async () => {
    const app = await browse({ screen });
    const act = async (title: string, action: string) => {
      if (!isPhone) return app.click(action, card(app, title));
      await app.click("Cook, plan or favourite", card(app, title));
      await app.page.locator(".menu").getByText(action, { exact: true }).click();
    };
    const faults = await inspect(app, "gallery");

    await field(app, "Search recipes").fill("lentil");
    await isFirst(app, "Red Lentil Soup");
    await field(app, "Search recipes").fill("");
    await field(app, "Sort by").selectOption("Quickest");
    await isFirst(app, "Banana Oat Smoothie");
    await act("Banana Oat Smoothie", "Add to favourites");
    await app.written(recipe("Banana Oat Smoothie"), "favourite");

    await app.click("Filters");
    await field(app, "Only favourites").check();
    await field(app, "Diet").selectOption("Vegetarian");
    await app.sees(/^\d of \d+ recipes/, app.main);
    faults.push(...(await inspect(app, "gallery-filters")));
    await app.click("Filters, 2 on");
    await app.click("Clear filters");
    await app.click("Show as a list");
    await card(app, "Greek Salad").waitFor();
    faults.push(...(await inspect(app, "gallery-list")));

    await act("Greek Salad", "Add to meal plan");
    await app.sees("Add Greek Salad to the meal plan", app.dialog);
    await app.press("Escape");
    await act("Greek Salad", "Cook");
    await app.page.locator(".larder-cook .larder-stage").waitFor();
    await app.press("Escape");
    await app.click("New recipe", app.main);
    await app.button("Create", app.dialog).waitFor();
    await app.press("Escape");
    await app.click("Import", app.main);
    await app.sees(/^Import/, app.dialog);
    await app.press("Escape");
    await card(app, "Greek Salad").click({ position: { x: 20, y: 20 } });
    await app.sees("Greek Salad", app.main.locator(".larder-recipe-title"));
    expect(faults).toEqual([]);
  }, 120_000);

  test("by keyboard: arrows move among the cards, and the focus outlasts scrolling and changes", async () => {
    const app = await browse({ screen, files: dishes(300) });
    const columns = isPhone ? 2 : 4;
    await app.type("dish");
    await app.press("Enter");
    await hasFocus(app, "Dish 0");
    await app.press("ArrowRight", "ArrowDown");
    await hasFocus(app, `Dish ${columns + 1}`);
    expect(await app.main.locator(".larder-gallery button[tabindex='0']").count()).toBe(isPhone ? 2 : 4);
    await app.press("End");
    await hasFocus(app, "Dish 299");

    await scrollTo(app, 0);
    await card(app, "Dish 0").waitFor();
    await app.press("ArrowLeft");
    await hasFocus(app, "Dish 298");
    await app.press(...(isPhone ? ["Tab", "Enter", "ArrowUp", "Enter"] : ["Tab", "Tab", "Tab", "Enter"]));
    await app.written(recipe("Dish 298"), "[plain, favourite]");
    await hasFocus(app, isPhone ? "Cook, plan or favourite" : "Remove from favourites");

    await app.press("Home", "Shift+Tab", "Enter");
    await hasFocus(app, "Show as cards");
    await app.press("Shift+Tab", "q");
    await eventually(async () =>
      expect(await app.main.locator(".larder-tile-title").nth(1).innerText()).toBe("Dish 50"),
    );
    await app.press("Tab", "Tab", "ArrowDown", "Enter");
    await app.sees("Dish 50", app.main.locator(".larder-recipe-title"));
  }, 120_000);

  test("the search, the filters and the scroll outlast a recipe, another page and a note's change", async () => {
    const app = await browse({ screen, files: dishes(300) });
    await field(app, "Search recipes").fill("barley");
    await app.click("Filters");
    await field(app, "Kind").selectOption("Soup");
    await app.click("Filters, 1 on");
    await app.sees("129 of 300 recipes");
    await scrollTo(app, 3000);
    const isKept = async (count: number) => {
      await app.sees(`${count} of 300 recipes`);
      await eventually(async () => expect(Math.abs((await scrolled(app)) - 3000)).toBeLessThan(2));
      expect(await field(app, "Search recipes").inputValue()).toBe("barley");
    };
    await eventually(async () => expect(await card(app, "Dish 1").count()).toBe(0));
    // By the pointer alone: a click on a locator first scrolls a half-hidden card into view.
    const { x, y, width } = (await scroller(app).boundingBox())!;
    await app.page.mouse.click(x + width * 0.3, y + 280);
    await app.main.locator(".larder-recipe-title").waitFor();
    await app.mainTab("Larder");
    await isKept(129);
    for (const name of ["Week", "Recipes"]) await app.main.getByRole("tab", { name }).click();
    await isKept(129);
    await app.page.evaluate(
      ([path, text]) => window.host.disk.put(path!, text!),
      [recipe("Dish 299"), note(dish(0))],
    );
    await isKept(128);
  }, 120_000);
});

test("only pictures near the screen are asked for, and one that fails gives way to the cloth", async () => {
  const files = dishes(300, (n) => `image: https://pictures.example/${n}.jpg\n`);
  const app = await browse({ files, settings: { remotePictures: true }, remotePictures: "broken" });
  await eventually(async () => expect(await card(app, "Dish 0").locator("img").count()).toBe(0));
  expect(await card(app, "Dish 0").locator(".larder-cloth").getAttribute("data-initial")).toBe("D");
  expect(app.remotePictures).toContain("https://pictures.example/0.jpg");
  expect(app.remotePictures.length).toBeLessThan(40);
});

test("a larger font keeps the same cards on screen, and scrolling still fills it", async () => {
  const app = await browse({ files: dishes(600) });
  const atCentre = () =>
    scroller(app).evaluate((el) => {
      const { x, y } = el.getBoundingClientRect();
      return Number(
        document
          .elementFromPoint(x + 150, y + 300)
          ?.closest("li")
          ?.getAttribute("aria-posinset") ?? NaN,
      );
    });
  await app.click("Show as a list");
  await scrollTo(app, 20_000);
  await eventually(async () => expect(await atCentre()).toBeGreaterThan(300));
  const before = await atCentre();
  await app.page.evaluate(() => document.body.setCssProps({ "--font-text-size": "20px" }));
  await eventually(async () => expect(Math.abs((await atCentre()) - before)).toBeLessThan(3));
  await scrollTo(app, 35_000);
  await eventually(async () => expect(await atCentre()).toBeGreaterThan(before + 100));
});

test("Ctrl opens a card in a tab of its own", async () => {
  const app = await browse({ files: dishes(3) });
  await app.button("Dish 1").click({ modifiers: ["Control"] });
  await app.sees("Dish 1", app.main.locator(".larder-recipe-title"));
  expect(await app.mainTabs()).toEqual(["Larder", "Dish 1"]);
});

test("10,000 recipes are searched, filtered and scrolled to their end, and only a screenful is drawn", async () => {
  const COUNT = 10_000;
  const app = await browse({ files: dishes(COUNT) });
  let left = Array.from({ length: COUNT }, (_, n) => dish(n));
  const narrows = async (keep: (each: Dish) => boolean) => {
    left = left.filter(keep);
    await app.sees(`${left.length} of ${COUNT} recipes`, app.main);
    expect(await app.main.getByRole("listitem").count()).toBeLessThan(40);
  };

  await scrollTo(app, 1e7);
  await card(app, "Dish 9999").waitFor();
  const last = (await card(app, "Dish 9999").boundingBox())!;
  expect([last.y > 300, last.y + last.height < 800]).toEqual([true, true]);

  await field(app, "Search recipes").pressSequentially("saffron");
  await narrows(({ food }) => food === "saffron");
  await app.click("Filters");
  await field(app, "Kind").selectOption("Soup");
  await narrows(({ kind }) => kind === "soup");
  await field(app, "Tag").fill("festive");
  await narrows(({ tag }) => tag === "festive");
  await field(app, "Minutes, at most").fill("30");
  await narrows(({ minutes }) => minutes <= 30);
  await field(app, "Calories, at most").fill("400");
  await narrows(({ calories }) => calories <= 400);
  await field(app, "Protein (g), at least").fill("20");
  await narrows(({ protein }) => protein >= 20);

  await field(app, "Search recipes").fill("Dish 9975");
  await app.sees("No recipe matches");
  await app.click("Clear filters");
  await app.click("Dish 9975", app.main);
  await app.sees("saffron", app.main.locator(".larder-recipe"));
}, 240_000);

test("after a restart the gallery and the vault's counts come without reading a note, and a search then reads them", async () => {
  const app = await visit({ settings: { setupDone: true }, files: dishes(30) });
  const restarted = async () => {
    await app.page.evaluate(() => void window.host.disk.reads.splice(0));
    await app.restart();
    await app.sees("30 recipes", app.main);
    await app.tab("Vault");
    await app.sees(/^Add \d+ foods?/, app.panel);
    return app.page.evaluate(() => window.host.disk.reads.filter((path) => path.endsWith(".md")));
  };
  await app.run("Browse recipes");
  await app.run("Validate all recipes");
  await app.sees(/^Add \d+ foods?/, app.panel);
  // The cache is saved after a second's quiet.
  await eventually(async () => {
    await app.page.waitForTimeout(1500);
    expect(await restarted()).toEqual([]);
  }, 5);
  await field(app, "Search recipes").fill("barley");
  await app.sees(/\d of 30 recipes/, app.main);
}, 120_000);

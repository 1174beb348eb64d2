import { weekName } from "../../src/kitchen/plan/week";
import { eventually, visit } from "./harness";
import { inspect } from "./inspect";

const PLAN = `Meal plans/${weekName(new Date())}.md`;
const TYPED = [
  "| Day | Lunch | Dinner | Notes |",
  "|---|---|---|---|",
  "| Mon | out | pizza | Tom is late |",
  "| Tue | | [[Stew]] | |",
  "| Wed | | | |",
  "",
].join("\r\n");
const recipe = (food: string) =>
  `---\ntags: [recipe]\n---\n## Ingredients\n\n- 200 g ${food}\n\n## Steps\n\n1. Simmer.\n`;
const FILES = { [PLAN]: TYPED, "Stew.md": recipe("beef"), "Dal.md": recipe("lentils") };

test.each(["desktop", "phone"] as const)(
  "a typed table is shown whole and stays a table, on a %s",
  async (screen) => {
    const app = await visit({ screen, files: FILES, settings: { setupDone: true, people: 2 } });
    await app.run("Show meal plan");
    await app.sees("Dinner: pizza", app.main.getByRole("group", { name: "Monday" }));
    expect(await inspect(app, "week-typed")).toEqual([]);

    await app.click("Change or move Stew");
    await app.click("More batches");
    // Another device plans an earlier meal while the dialog is open.
    const synced = TYPED.replace("pizza", "[[Dal]]");
    await app.page.evaluate(
      ([path, text]) => window.host.app.vault.modify(window.host.app.vault.getFileByPath(path!)!, text!),
      [PLAN, synced],
    );
    await app.click("Wed", app.dialog);
    await app.written(PLAN, "| Tue | |  | |\r\n| Wed | | [[Stew]] (2 batches) | |\r\n");
    await app.click("Undo");
    await eventually(async () => expect(await app.text(PLAN)).toBe(synced));
  },
);

test("servings that a recipe cannot be scaled to are named, and batches settle it", async () => {
  const files = { ...FILES, [PLAN]: "## Monday\n- [[Stew]] for 6\n" };
  const app = await visit({ files, settings: { setupDone: true, people: 2 } });
  await app.run("Show meal plan");
  await app.sees("The recipe states no servings");
  await app.click("Change or move Stew");
  await app.click("Save");
  await app.written(PLAN, "- [[Stew]] (1 batch) for 6\n");
  await app.click("Shopping list");
  await app.written(PLAN.replace(".md", " shopping list.md"), "beef: 200 g");
});

test("a meal that is no recipe is added in its own words, and removed", async () => {
  const app = await visit({ files: FILES, settings: { setupDone: true, people: 2 } });
  await app.run("Show meal plan");
  await app.click("Add a meal to Wednesday");
  await app.page.getByLabel(/^Wednesday: search/).fill("Eat at Gran's");
  await app.sees("Add “Eat at Gran's”");
  await app.press("Enter");
  await app.written(PLAN, "| Wed | | Eat at Gran's | |\r\n");
  await app.click("Remove “Dinner: pizza”");
  await app.written(PLAN, "| Mon | out | | Tom is late |\r\n");
});

test.each(["Add a meal to Wednesday", "Change or move Stew"])(
  "the focus comes back to “%s” although the week was drawn again behind its dialog",
  async (name) => {
    const app = await visit({ files: FILES, settings: { setupDone: true, people: 2 } });
    await app.run("Show meal plan");
    await app.click(name);
    await app.dialog.waitFor();
    await app.page.evaluate(
      ([path, text]) => window.host.disk.put(path!, text!),
      [PLAN, TYPED.replace("pizza", "curry")],
    );
    await app.sees("Dinner: curry");
    await app.press("Escape");
    await app.button(name).and(app.page.locator(":focus")).waitFor();
  },
);

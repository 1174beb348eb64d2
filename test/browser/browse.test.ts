import { eventually, visit } from "./harness";
import { recipe } from "./vaults";

const COUNT = 10_000;
const numbers = Array.from({ length: COUNT }, (_, n) => n);

const dish = (n: number) => ({
  kind: n % 2 ? "soup" : "snack",
  tag: n % 3 ? "plain" : "festive",
  minutes: 5 + (n % 50),
  calories: 100 + (n % 700),
  protein: n % 41,
  food: n % 7 ? "barley" : "saffron",
});
type Dish = ReturnType<typeof dish>;

const note = ({ kind, tag, minutes, calories, protein, food }: Dish) => `---
recipe_kind: ${kind}
tags: [${tag}]
prep_time_min: ${minutes}
cook_time_min: 0
macros: { calories: ${calories}, protein_g: ${protein} }
---
## Ingredients

- 1 g ${food}
`;

test("Browse searches and filters 10,000 recipes, and draws only a page of them", async () => {
  const files = Object.fromEntries(numbers.map((n) => [recipe(`Dish ${n}`), note(dish(n))]));
  const app = await visit({ files });
  let left = numbers.map(dish);
  const narrows = async (keep: (each: Dish) => boolean) => {
    left = left.filter(keep);
    await app.sees(`${left.length} of ${COUNT} recipes`, app.panel);
    expect(await app.panel.locator("*").count()).toBeLessThan(500);
  };
  const rows = app.panel.getByRole("listitem");

  await app.run("Browse recipes");
  await app.panel.getByText(`${COUNT} recipes`).waitFor({ timeout: 120_000 });
  expect(await rows.count()).toBe(40);
  await app.click(/^Show more/);
  expect(await rows.count()).toBe(80);

  await app.field("Search by name or ingredient").pressSequentially("saffron");
  await narrows(({ food }) => food === "saffron");
  await app.panel.getByText("Filters").click();
  await app.field("Kind").selectOption("Soup");
  await narrows(({ kind }) => kind === "soup");
  await app.field("Tag").fill("festive");
  await narrows(({ tag }) => tag === "festive");
  await app.field("Minutes, at most").fill("30");
  await narrows(({ minutes }) => minutes <= 30);
  await app.field("Calories, at most").fill("400");
  await narrows(({ calories }) => calories <= 400);
  await app.field("Protein (g), at least").fill("20");
  await narrows(({ protein }) => protein >= 20);

  await app.field("Search by name or ingredient").fill("Dish 9975");
  await eventually(async () => expect(await rows.count()).toBe(0));
  await app.field("Protein (g), at least").fill("");
  await app.field("Minutes, at most").fill("");
  await app.click(/^Dish 9975/, app.panel);
  await app.sees("1 g saffron", app.editor);
}, 180_000);

import { keysOf } from "../cookbook/fixtures";
import { FOODS, pathOf, recipe } from "../kitchen/larder";
import { couldNotRun, tempVault } from "./run";

const FILES = {
  ...FOODS,
  ...recipe("Porridge", { servings: 2 }, "1 cup [[Oats]]", "1 tsp [[Salt]]"),
  ...recipe("Candy", { servings: 2 }, "100 g sugar"),
  ...recipe("Salad", { servings: 2 }, "1-2 (400 g) tins figs", "a few capers"),
  ...recipe("Toast", {}, "2 slices [[Bread]]"),
  "Week.md": "Monday: [[Porridge]] x4\nTuesday: [[Gone]]\n",
};
const vault = tempVault(FILES);

test("show scales and converts", async () => {
  expect((await vault.json(["show", "Porridge", "--servings", "3", "--units", "metric"])).json).toMatchObject(
    {
      servings: 3,
      ingredients: [{ text: "360 ml Oats", amount: 360, unit: "ml" }, { text: "1½ tsp Salt" }],
    },
  );
  expect((await vault.run(["show", "Salad", "--servings", "4"])).stdout).toContain(
    "a few capers (not scaled)",
  );
});

test.each([
  [["show", "Toast", "--servings", "2"], "servings"],
  [["show", "Salad", "--servings", "0"], "above 0"],
  [["show", "Salad", "--servings", "-1"], "servings"],
  [["show", "Salad", "--units", "stone"], "metric"],
  [["shop", "Salad=0"], "above 0"],
  [["shop", "Gone"], "Gone"],
])("%j cannot run", async (args, cause) => {
  expect(await vault.run(args)).toEqual(couldNotRun(cause));
});

test("nutrition exits 1 for an incomplete sum, and says why", async () => {
  expect(await vault.json(["nutrition", "Porridge", "Candy"])).toMatchObject({
    status: 1,
    json: {
      notes: expect.arrayContaining([
        expect.objectContaining({
          complete: true,
          per_serving: { calories: 180, protein_g: 4.5, carbs_g: 9, fat_g: 2.3 },
        }),
        expect.objectContaining({
          total: null,
          missing: [{ text: "100 g sugar", reason: expect.stringContaining("no ingredient note") }],
        }),
      ]),
    },
  });
});

test("nutrition labels an estimate", async () => {
  const { status, stdout } = await vault.run(["nutrition", "Candy", "--estimate"]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/estimated: sugar[^]*Total \(estimate\): 387 kcal/i),
  ]);
});

test("nutrition writes only complete sums, on request, and undo takes them back", async () => {
  const own = tempVault(FILES);
  const before = own.snapshot();
  await own.run(["nutrition", "--estimate"]);
  expect(own.snapshot()).toEqual(before);
  await own.run(["nutrition", "--estimate", "--write"]);
  expect(keysOf(own.read(pathOf("Candy")))).toMatchObject({
    macros: { calories: 194 },
    macros_estimated: true,
  });
  expect(keysOf(own.read(pathOf("Porridge")))).not.toHaveProperty("macros_estimated");
  const after = own.snapshot();
  expect(
    Object.keys(after)
      .filter((path) => after[path] !== before[path])
      .sort(),
  ).toEqual(["Candy", "Porridge"].map(pathOf));
  await own.run(["undo"]);
  expect(own.snapshot()).toEqual(before);
});

test("shop adds plans and recipes up, and names what it left out", async () => {
  expect(await vault.json(["shop", "Week", "Porridge=1", "Salad"])).toMatchObject({
    status: 1,
    json: {
      items: [
        { name: "capers", amounts: [], unread: ["a few capers"] },
        {
          name: "figs (tinned)",
          amounts: [{ amount: 2, amount_min: 1, unit: "tin", pack: { amount: 400, unit: "g" } }],
        },
        { name: "Oats", amounts: [{ amount: 2.5, unit: "cup" }], recipes: [pathOf("Porridge")] },
      ],
      in_stock: ["Salt"],
      skipped: [{ path: "Gone" }],
    },
  });
  expect(await vault.run(["shop", "Porridge"])).toMatchObject({
    status: 0,
    stdout: "Cereals\n- Oats: 1 cup\n\nIn stock: Salt\n",
  });
});

test("show scales by a factor a recipe that states no servings", async () => {
  expect((await vault.run(["show", "Toast", "--factor", "1.5"])).stdout).toContain("3 slices Bread");
});

test("a misspelt note draws a suggestion", async () => {
  expect((await vault.run(["show", "Poridge"])).stderr).toContain(`Did you mean "${pathOf("Porridge")}"?`);
});

test("an estimate names what has no amount, and is not written without its main food", async () => {
  const own = tempVault({
    ...recipe("Steak", { servings: 2 }, "beef", "20 g sugar"),
    ...recipe("Syrup", { servings: 2 }, "20 g sugar", "mace", "rice, to serve"),
  });
  const { stdout, status } = await own.run(["nutrition", "--estimate", "--write"]);
  expect(stdout).toContain("Not in the sum, for lack of an amount: mace; rice.");
  expect(stdout).toContain('"beef" has no amount and may be much of the dish');
  const written = Object.entries(own.snapshot()).filter(
    ([path, text]) => path.endsWith(".md") && String(text).includes("macros"),
  );
  expect([status, written.map(([path]) => path)]).toEqual([1, [pathOf("Syrup")]]);
});

test("shop warns of a recipe whose text has other ingredients than its properties", async () => {
  const typed = (quantity) => ({ ingredients: [{ ref: "[[Oats]]", quantity }] });
  const own = tempVault({
    ...recipe("Edited", typed("100 g"), "200 g [[Oats]]"),
    ...recipe("Same", typed("200 g"), "200 g [[Oats]]"),
  });
  expect((await own.json(["shop", "Edited", "Same"])).json.warnings).toEqual([
    { path: pathOf("Edited"), reason: expect.stringContaining("differ") },
  ]);
});

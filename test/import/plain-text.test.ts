import fc from "fast-check";
import { readPlainText } from "../../src/import/plain-text";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";

const read = (text: string) => readPlainText(text, DEFAULT_OPTIONS);

const joined = (lines) => lines.map(({ text, group }) => (group ? `[${group}] ${text}` : text)).join(" | ");

/** A draft, with each list on one line. */
function outline(text: string) {
  const draft = read(text);
  return (
    draft && {
      ...draft,
      ingredients: joined(draft.ingredients),
      equipment: joined(draft.equipment),
      steps: joined(draft.steps),
    }
  );
}

const RECIPES: [string, string, object][] = [
  [
    "emoji bullets, macros and hashtags",
    "Harissa Chicken Trays 🔥\n\nMakes 4 servings\n512 Calories | 48g P | 41g C | 16g F\n\nIngredients:\n🍗 600 g chicken thighs\n🥔 1½ lb potatoes\nFor the drizzle:\n🥛 1/2 cup yoghurt\n\nMethod 👇🏼\n1️⃣ Roast at 200°C for 35 mins.\n2️⃣ Drizzle 😍\n.\n.\n#mealprep #traybake",
    {
      title: "Harissa Chicken Trays",
      servings: 4,
      macros: { calories: 512, protein_g: 48, carbs_g: 41, fat_g: 16 },
      ingredients: "600 g chicken thighs | 1½ lb potatoes | [For the drizzle] 1/2 cup yoghurt",
      steps: "Roast at 200°C for 35 mins. | Drizzle",
      notes: [],
    },
  ],
  [
    "no headings",
    "Gran's drop scones\n\n125 g flour\n1 egg\n150 ml milk\npinch of salt\nbutter for the pan\n\nWhisk it all to a thick batter.\nFry spoonfuls for 2 minutes a side.",
    {
      title: "Gran's drop scones",
      ingredients: "125 g flour | 1 egg | 150 ml milk | pinch of salt | butter for the pan",
      steps: "Whisk it all to a thick batter. | Fry spoonfuls for 2 minutes a side.",
    },
  ],
  [
    "a message with no capitals or full stops",
    "dal\n200g red lentils\n1 onion\n2 tsp cumin\nsalt\n\nfry the onion with the cumin\nadd lentils and 700ml water\nsimmer 20 mins",
    {
      ingredients: "200g red lentils | 1 onion | 2 tsp cumin | salt",
      steps: "fry the onion with the cumin | add lentils and 700ml water | simmer 20 mins",
    },
  ],
  [
    "a list that starts without an amount",
    "Tomato toast\nMy lunch all summer.\n\n- Sourdough\n- Olive oil\n- 2 tomatoes\n- 1 clove garlic\n\n- Toast the bread.\n- Rub it with the garlic and pile on the rest.",
    {
      description: "My lunch all summer.",
      ingredients: "Sourdough | Olive oil | 2 tomatoes | 1 clove garlic",
      steps: "Toast the bread. | Rub it with the garlic and pile on the rest.",
    },
  ],
  [
    "bullets that touch their amounts",
    "Oat bars\nIngredients\n-2 cups oats\n-1/2 cup honey\n*3 dates\n•.5 tsp salt\n➡️ 1-2 tbsp water\nSteps\n1.Mix.\n2)Freeze at -18°C.",
    {
      ingredients: "2 cups oats | 1/2 cup honey | 3 dates | .5 tsp salt | 1-2 tbsp water",
      steps: "Mix. | Freeze at -18°C.",
    },
  ],
  [
    "keycaps that are amounts",
    "Omelette\nYou will need:\n3️⃣ eggs\n1️⃣0️⃣ g butter\n2️⃣ 🍅\nMethod:\n1️⃣ Beat.\n2️⃣ Fry.",
    { ingredients: "3 eggs | 10 g butter | 2 🍅", steps: "Beat. | Fry." },
  ],
  [
    "numbered ingredients",
    "Lassi\nIngredients\n1. 250 ml yoghurt\n2. Mango\n3. 2 tsp sugar\nDirections\nStep 1\nBlend.\nStep 2: Chill for 1.5 hours.",
    { ingredients: "250 ml yoghurt | Mango | 2 tsp sugar", steps: "Blend. | Chill for 1.5 hours." },
  ],
  [
    "one paragraph",
    "Quick pea soup! Ingredients: 1 onion, finely chopped, 500 g peas, 1,5 l stock (hot, low salt), chopped mint, salt, to taste. Method: 1. Soften the onion. 2. Add the rest and boil for 5 minutes. #soup",
    {
      title: "Quick pea soup",
      ingredients:
        "1 onion, finely chopped | 500 g peas | 1,5 l stock (hot, low salt) | chopped mint | salt, to taste",
      steps: "Soften the onion. | Add the rest and boil for 5 minutes.",
    },
  ],
  [
    "one paragraph with emoji between its items",
    "Feta eggs 🍳 Ingredients: 🥚 2 eggs 🧀 40 g feta, crumbled 🌶️ chilli oil Instructions: 1️⃣ Melt the feta 2️⃣ Crack in the eggs",
    {
      title: "Feta eggs",
      ingredients: "2 eggs | 40 g feta, crumbled | chilli oil",
      steps: "Melt the feta | Crack in the eggs",
    },
  ],
  [
    "a caption whose line breaks became spaces",
    "Miso noodles Ingredients: - 200 g noodles - 1 - 2 tbsp miso - spring onions Method: Boil the noodles. Stir in the miso.",
    {
      title: "Miso noodles",
      ingredients: "200 g noodles | 1 - 2 tbsp miso | spring onions",
      steps: "Boil the noodles. Stir in the miso.",
    },
  ],
  [
    "groups without colons",
    "LEMON TART\n\nINGREDIENTS\nPASTRY\n200 g flour\n100 g butter\n\nFilling\n4 lemons\n\nSalt\n5 eggs\n\nMETHOD\nBake blind, fill and bake again.",
    {
      ingredients:
        "[PASTRY] 200 g flour | [PASTRY] 100 g butter | [Filling] 4 lemons | [Filling] Salt | [Filling] 5 eggs",
    },
  ],
  [
    "groups on one line",
    "Slaw\nIngredients:\n½ cabbage\nFor the dressing: 2 tbsp mayo, 1 tsp mustard\nFor serving, lime and coriander\nMethod:\nToss.",
    {
      ingredients:
        "½ cabbage | [For the dressing] 2 tbsp mayo | [For the dressing] 1 tsp mustard | [For the dressing] For serving, lime and coriander",
    },
  ],
  [
    "parts that each have their own steps",
    "Crumble\n\nFruit:\n4 apples\n2 tbsp sugar\nStew the apples until they are soft.\n\nTopping:\n100 g flour\n50 g butter\nRub together and bake for 30 minutes.",
    {
      ingredients: "[Fruit] 4 apples | [Fruit] 2 tbsp sugar | [Topping] 100 g flour | [Topping] 50 g butter",
      steps: "Stew the apples until they are soft. | Rub together and bake for 30 minutes.",
    },
  ],
  [
    "a page's wrapped lines",
    "Barley Broth\nServes 6\nPrep time: 15 minutes\n\nIngredients\n100 g pearl barley, rinsed well under the cold tap and drained\nsalt and pepper\n2 litres lamb stock, or the same of water with\n2 stock cubes\n\nMethod\n1. Put the barley in a casserole and heat the oven to gas mark\n4. Pour on the stock, cover and leave it in the oven for about\n90 minutes, stirring now and then.\n2. Season, and serve with plenty of grated cheese, preferably\nCheddar.",
    {
      servings: 6,
      prepMinutes: 15,
      ingredients:
        "100 g pearl barley, rinsed well under the cold tap and drained | salt and pepper | 2 litres lamb stock, or the same of water with 2 stock cubes",
      steps:
        "Put the barley in a casserole and heat the oven to gas mark 4. Pour on the stock, cover and leave it in the oven for about 90 minutes, stirring now and then. | Season, and serve with plenty of grated cheese, preferably Cheddar.",
    },
  ],
  [
    "macros one a line, at the end",
    "Protein oats\nIngredients\n50 g oats\n30 g protein powder\n200 ml milk\nMethod\nStir and leave overnight.\nMacros per serving:\nCalories: 410\nProtein: 35g\nCarbs: 44g\nFat: 9g\nFibre: 6g",
    {
      ingredients: "50 g oats | 30 g protein powder | 200 ml milk",
      macros: { calories: 410, protein_g: 35, carbs_g: 44, fat_g: 9 },
      macrosUnsure: false,
      notes: ["Fibre: 6g"],
    },
  ],
  [
    "facts that say more than a number",
    "Focaccia\nPrep: 20 min plus 2 hours rising\nCook time: 20-25 minutes\n300 kcal | 8g protein | 3g fibre\nIngredients (serves 8):\n500 g flour\n7 g yeast",
    {
      servings: 8,
      ingredients: "500 g flour | 7 g yeast",
      notes: [
        "Prep: 20 min plus 2 hours rising",
        "Cook time: 20-25 minutes",
        "300 kcal | 8g protein | 3g fibre",
      ],
    },
  ],
  [
    "plugs beside the recipe's own words",
    "SAVE this recipe for later! 📌\nCrispy chickpeas\nAdapted from @beanqueen\n\n1 tin chickpeas\n1 tbsp oil\n\nRoast for 25 minutes at 220°C. Follow me for more!\n\nTag a friend who needs this\n#snack#vegan",
    {
      title: "Crispy chickpeas",
      description: "Adapted from @beanqueen",
      steps: "Roast for 25 minutes at 220°C.",
      notes: [],
    },
  ],
  [
    "a title that starts with a number",
    "3 ingredient pancakes\n1 banana\n2 eggs\n40 g oats\nBlend, then fry in a hot pan.\nTip: they freeze for 3 months.",
    {
      title: "3 ingredient pancakes",
      ingredients: "1 banana | 2 eggs | 40 g oats",
      notes: ["Tip: they freeze for 3 months."],
    },
  ],
  [
    "amounts after their foods",
    "Jeera rice\nRice - 1 cup\nGhee - 2 tbsp\nCumin: 1 tsp\nSalt - to taste\n\nFry the cumin, add the rice and cook.",
    { title: "Jeera rice", ingredients: "Rice - 1 cup | Ghee - 2 tbsp | Cumin: 1 tsp | Salt - to taste" },
  ],
  [
    "only a method heading, and equipment",
    "**Pesto**\n\n50 g basil\nparmesan\n\n**Equipment**\nMortar\n\n**Method**\nPound the ingredients\nAdd oil\n\n**Notes**\nFor the freezer:\nLeave out the cheese.",
    {
      title: "Pesto",
      ingredients: "50 g basil | parmesan",
      equipment: "Mortar",
      steps: "Pound the ingredients | Add oil",
      notes: ["For the freezer:", "Leave out the cheese."],
    },
  ],
  [
    "steps that look like headings or facts",
    "Muffins\nIngredients\n2 eggs\n200 g flour\nMethod\nDry ingredients:\nSift the flour\nCook 20 minutes\nServe 2 per person",
    {
      ingredients: "2 eggs | 200 g flour",
      steps:
        "[Dry ingredients] Sift the flour | [Dry ingredients] Cook 20 minutes | [Dry ingredients] Serve 2 per person",
    },
  ],
  [
    "bold letters from a font generator",
    "𝐂𝐨𝐥𝐝 𝐛𝐫𝐞𝐰\n𝗜𝗻𝗴𝗿𝗲𝗱𝗶𝗲𝗻𝘁𝘀\n⠀\n▪️𝟖𝟎 g coffee\n▪️1½ l water\n— 𝗠𝗲𝘁𝗵𝗼𝗱 —\nSteep overnight",
    { title: "Cold brew", ingredients: "80 g coffee | 1½ l water", steps: "Steep overnight" },
  ],
  [
    "German",
    "Kaiserschmarrn 🇦🇹\nZutaten für 2 Personen:\n3 Eier\n0,25 l Milch\n1 Prise Salz\nZubereitung:\n1. Eier trennen.\n2. Ca. 10 Min. backen.",
    {
      title: "Kaiserschmarrn",
      servings: 2,
      ingredients: "3 Eier | 0,25 l Milch | 1 Prise Salz",
      steps: "Eier trennen. | Ca. 10 Min. backen.",
    },
  ],
  [
    "French",
    "Crêpes\nPréparation : 10 min\nIngrédients :\n– 250 g de farine\n– 4 œufs\nPour la garniture :\n– 2 c. à soupe de sucre\nPréparation :\nÉtape 1\nMélanger.\nÉtape 2\nCuire 1 min.",
    {
      prepMinutes: 10,
      ingredients: "250 g de farine | 4 œufs | [Pour la garniture] 2 c. à soupe de sucre",
      steps: "Mélanger. | Cuire 1 min.",
    },
  ],
  [
    "Spanish",
    "Tortilla\n📝 INGREDIENTES\n✅ 4 huevos\n✅ 500 g de patatas\n✅ Sal\n👩‍🍳 PREPARACIÓN\n1.- Freír las patatas.\n2.- Cuajar 3 minutos.",
    { ingredients: "4 huevos | 500 g de patatas | Sal", steps: "Freír las patatas. | Cuajar 3 minutos." },
  ],
  [
    "Chinese",
    "番茄炒蛋\n食材：鸡蛋3个、番茄2个、盐适量\n做法：\n1、鸡蛋打散。\n2、炒2分钟。",
    { title: "番茄炒蛋", ingredients: "鸡蛋3个 | 番茄2个 | 盐适量", steps: "鸡蛋打散。 | 炒2分钟。" },
  ],
  [
    "a language that Larder has no words for",
    "Bramboráky\n\nSuroviny:\n500 g brambor\n2 vejce\nsůl\n\nPostup:\nNastrouhejte brambory na struhadle.\nSmažte 3 minuty z každé strany.",
    {
      ingredients: "[Suroviny] 500 g brambor | [Suroviny] 2 vejce | [Suroviny] sůl",
      steps: "[Postup] Nastrouhejte brambory na struhadle. | [Postup] Smažte 3 minuty z každé strany.",
    },
  ],
  [
    "keycaps that may be either",
    "Soup\nIngredients:\n1️⃣ onion\n2️⃣ carrots\n3️⃣ 1 l stock",
    {
      ingredients: "onion | carrots | 1 l stock",
      notes: [expect.stringContaining("1️⃣ onion, 2️⃣ carrots")],
      warnings: [expect.stringContaining("not taken as amounts")],
    },
  ],
  [
    "a caption that opens with a paragraph",
    "TOMATO ORZO 🍅 this one has been on repeat all month, and you need only one pan, which is the dream on a weeknight\n\nWhat you need (serves 2)\n• 150g orzo\n• S&P\n\nHow to\n• Toast the orzo\n• Add 300ml water",
    {
      title: "TOMATO ORZO",
      servings: 2,
      ingredients: "150g orzo | S&P",
      steps: "Toast the orzo | Add 300ml water",
    },
  ],
  [
    "columns that were copied as lines",
    "Ingredients\n1 cup\nflour\n2\neggs\nsalt\n\nInstructions\n1\nMix.\n2\nBake.",
    { ingredients: "1 cup flour | 2 eggs | salt", steps: "Mix. | Bake." },
  ],
  [
    "a blog's recipe card",
    "Cookies\nIngredients 1x 2x 3x\n▢ 2 ¼ cups flour\nCook Mode Prevent your screen from going dark\nInstructions\nBake.\nNutrition\nServing: 1cookie | Calories: 180kcal | Fat: 9g",
    {
      ingredients: "2 ¼ cups flour",
      yield: undefined,
      macros: { calories: 180, fat_g: 9 },
      macrosUnsure: false,
    },
  ],
  [
    "two macros below the steps",
    "Eggs\nIngredients\n2 eggs\nMethod\nBoil.\nPer serving: 150 cals / 12g protein",
    { macros: { calories: 150, protein_g: 12 }, notes: [] },
  ],
  [
    "no amounts at all",
    "Fridge salad\nIngredients\nlettuce\ncucumber\nfeta\nMethod\nChop and toss.",
    { ingredients: "lettuce | cucumber | feta", steps: "Chop and toss." },
  ],
];

test.each(RECIPES)("reads %s", (_, text, expected) => {
  expect(outline(text)).toMatchObject(expected);
});

test.each([
  "The creamiest pasta ever 😍 Full recipe on my blog, link in bio! #pasta",
  "Best brownies\nIngredients: in the comments 👇",
  "Best brownies\nIngredients and method:\nOn my website!\nGo and have a look",
  "Dinner sorted!\n5 ingredients\n20 minutes\n1 pan\nComment PASTA and I'll send it",
  "My new bowl\n450 calories\n40g protein\n12g fat\nRecipe in my ebook",
  "What I did this week\n3 gym sessions\n2 long walks\n1 very lazy Sunday",
  "We had 2 leeks left, so I softened them in 30 g of butter, added 500 ml of stock and let it simmer.",
  "",
])("finds no recipe in %j", (text) => {
  expect(read(text)).toBeNull();
});

test("keeps every measured line, whatever stands around it", () => {
  const around = fc.constantFrom(...RECIPES.flatMap(([, text]) => text.split("\n")), "", "Sauce:");
  const lines = fc.array(around, { maxLength: 6 });
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const text = [...before, "Ingredients", "1 egg", "Method", ...before, "- 137 g quince", ...after];
      expect(JSON.stringify(read(text.join("\n")))).toContain("137 g quince");
    }),
  );
});

const recipeText = (title, facts = "") =>
  `${title}\n${facts}\nIngredients\n200 g spelt\n2 leeks\n\nMethod\n1. Boil.\n`;

test("a text with a second recipe draws a warning", () => {
  expect(read(recipeText("Pot")).warnings).toEqual([]);
  expect(read(`${recipeText("Pot")}\n${recipeText("Pan")}`).warnings).toEqual([
    expect.stringContaining("more than one recipe"),
  ]);
});

test.each([
  ["Calories: 2400 (whole pot)", 300],
  ["Total calories: 2400", 300],
  ["Total calories: 240\nTotal fat: 9 g", 240],
  ["Total calories per serving: 240", 240],
])("%j for eight is %d kcal a serving", (line, calories) => {
  expect(read(recipeText("Pot", `Serves 8\n${line}\n`)).macros.calories).toBe(calories);
});

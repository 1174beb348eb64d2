import { catalogueOf, EQUIPMENT, INGREDIENTS, loose, RECIPES, typed, withKeys } from "./fixtures";

const FOLDERS = { [`${RECIPES}/About.md`]: "", [`${INGREDIENTS}/Leek.md`]: "", [`${EQUIPMENT}/Pot.md`]: "" };
const HERE = `${RECIPES}/Dish.md`;

const isRecipe = (path, text, options = {}, others: object = FOLDERS) =>
  catalogueOf({ ...others, [path]: text }, options).isRecipe(path);

describe("in the recipe folder", () => {
  test.each([
    "recipe_kind: soup",
    "recipe_kind:",
    "type: recipe",
    "tags: [recipe]",
    "tags: [Recipe/thai]",
    "tags: [type/recipe]",
    "tags: [type/recipe/side-dish]",
    "tags: dinner, recipe",
    "ingredients: [2 leeks]",
  ])("%s makes a recipe", (line) => expect(isRecipe(HERE, `---\n${line}\n---\n`)).toBe(true));

  test.each(["recipe_kind: soup", "type: recipe", "tags: [recipe]", "tags:\n  - type/recipe"])(
    "%j counts in frontmatter that does not parse",
    (line) => expect(isRecipe(HERE, `---\n${line}\ntitle: [oops\n---\n`)).toBe(true),
  );

  test("a list of ingredients makes a recipe, also in a subfolder", () => {
    expect(isRecipe(`${RECIPES}/Winter/Soups/Dish.md`, loose("2 leeks"))).toBe(true);
  });

  test.each([
    ["an empty note", ""],
    ["prose about recipes", "My best recipe needs few ingredients.\n"],
    ["a tag that only starts alike", withKeys({ tags: ["recipe-ideas"] })],
    ["another type", withKeys({ type: "restaurant" })],
    ["broken frontmatter without a marker", "---\ntitle: [oops\n---\n"],
    ["a list in a code block", `\`\`\`\n${loose("2 leeks")}\`\`\`\n`],
    ["a note that opts out", typed("Dish", { larder: "ignore" })],
    ["a broken note that opts out", "---\nlarder: ignore\nrecipe_kind: [soup\n---\n"],
    ["a generated note", `%% larder:start %%\n${loose("2 leeks")}%% larder:end %%\n`],
  ])("%s is none", (_, text) => expect(isRecipe(HERE, text)).toBe(false));

  test("a recipe that mentions a marker is still one", () => {
    expect(isRecipe(HERE, typed("Dish", {}, "See `%% larder:start %%` in the index.\n"))).toBe(true);
  });
});

describe("elsewhere", () => {
  test("only recipe_kind makes a recipe", () => {
    expect(isRecipe("Inbox/Dish.md", typed("Dish"))).toBe(true);
    expect(isRecipe("Inbox/Dish.md", withKeys({ tags: ["recipe"] }, loose("2 leeks")))).toBe(false);
    expect(isRecipe("Inbox/Dish.md", `Remember to set recipe_kind.\n\n${loose("2 leeks")}`)).toBe(false);
  });

  test("a folder whose name only starts like the recipe folder's is not it", () => {
    expect(isRecipe(`${RECIPES} Science/Dish.md`, loose("2 leeks"))).toBe(false);
  });

  test("the whole vault is searched where the recipe folder is missing, or set to nothing", () => {
    expect(isRecipe("Inbox/Dish.md", loose("2 leeks"), {}, {})).toBe(true);
    expect(isRecipe("Inbox/Dish.md", loose("2 leeks"), { recipeFolder: "" })).toBe(true);
  });
});

describe("never a recipe", () => {
  test.each([
    `${INGREDIENTS}/Stock.md`,
    `${EQUIPMENT}/Pans/Wok.md`,
    "Templates/Dish.md",
    `${RECIPES}/_templates/Dish.md`,
    "90 Templates/Food/Dish.md",
    ".trash/Dish.md",
    `${RECIPES}/Cookbook.md`,
    `${RECIPES}/Dish.txt`,
  ])("%s", (path) => expect(isRecipe(path, typed("Dish"))).toBe(false));

  test("a note in an ignored folder, but not one beside it", () => {
    const options = { ignoredFolders: ["Old/", ""] };
    expect(isRecipe("Old/2019/Dish.md", typed("Dish"), options)).toBe(false);
    expect(isRecipe("Older/Dish.md", typed("Dish"), options)).toBe(true);
  });

  test("an ingredient note whose folder lies in the recipe folder", () => {
    const options = { recipeFolder: "Food", ingredientFolder: "Food/Pantry" };
    expect(isRecipe("Food/Pantry/Stock.md", loose("bones"), options, {})).toBe(false);
    expect(isRecipe("Food/Stock.md", loose("bones"), options, {})).toBe(true);
  });

  test("the overview of a folder of ingredient notes", () => {
    const text = "# Ingredients\n\n- [[Leek]]\n- [[Salt]]\n";
    expect(isRecipe("Ingredients/Ingredients.md", text, {}, { "Ingredients/Leek.md": "" })).toBe(false);
  });
});

describe("folders", () => {
  test("a configured folder is found whatever its case and slashes", () => {
    const { scope } = catalogueOf({ "Food/Meals/A.md": "" }, { recipeFolder: "/food/meals/" });
    expect(scope).toMatchObject({ recipeFolder: "Food/Meals", indexPath: "Food/Meals/Cookbook.md" });
  });

  test.each([
    [FOLDERS, "", `${RECIPES}/Cookbook.md`, `${RECIPES}/Recipe Library.base`],
    [{}, "", "Cookbook.md", "Recipe Library.base"],
    [FOLDERS, "Home/Menu", "Home/Menu.md", "Home/Recipe Library.base"],
  ])("the index and the Base sit together (%#)", (files, chosen, indexPath, basePath) => {
    expect(catalogueOf(files, { indexPath: chosen }).scope).toMatchObject({ indexPath, basePath });
  });

  test("a folder named for ingredients stands in until the configured one exists", () => {
    const own = { "Food/Ingredients/Salt.md": "" };
    const paths = (files) =>
      catalogueOf(files)
        .pantry.all("ingredient")
        .map(({ path }) => path);
    expect(paths(own)).toEqual(["Food/Ingredients/Salt.md"]);
    expect(paths({ ...own, ...FOLDERS })).toEqual([`${INGREDIENTS}/Leek.md`]);
    expect(catalogueOf(own).scope.folderFor("ingredient")).toBe("Food/Ingredients");
    expect(catalogueOf(own).scope.folderFor("equipment")).toBe(EQUIPMENT);
  });
});

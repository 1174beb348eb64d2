// These bring large modules with them, which `import()` leaves unevaluated in main.js until they are used.
import type { Larder } from "./larder";

export async function showNutrition(larder: Larder, path: string): Promise<void> {
  const { NutritionDialog } = await import("./kitchen/nutrition-dialog");
  new NutritionDialog(larder, path).open();
}

export async function showFoodPicker(larder: Larder, path: string): Promise<void> {
  const { pickFood } = await import("./kitchen/food-picker");
  await pickFood(larder, path);
}

export async function showImport(larder: Larder): Promise<void> {
  const { ImportDialog } = await import("./import/dialog");
  new ImportDialog(larder).open();
}

export async function showPublish(larder: Larder, form: "site" | "book"): Promise<void> {
  const { PublishDialog } = await import("./publish/dialog");
  new PublishDialog(larder, form).open();
}

export async function copyAs(larder: Larder, path: string, form: "text" | "JSON-LD"): Promise<void> {
  const { copyRecipe } = await import("./publish/copy");
  await copyRecipe(larder, path, form);
}

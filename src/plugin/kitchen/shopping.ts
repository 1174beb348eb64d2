import { shopFor, shopForTicked, writeShoppingList } from "../../actions/shopping";
import { runInSlices } from "../../base/task";
import { counted } from "../../base/text";
import type { Summary } from "../../cookbook/summary";
import { recipeFilter, searchable } from "../../kitchen/filter";
import type { Shopping } from "../../kitchen/shopping/shopping";
import { Dialog } from "../dialogs/dialog";
import { saveTyping, showNote } from "../editors";
import type { Larder } from "../larder";
import { button, checkbox, hint, recipeSearch, refusalLine } from "../ui/controls";
import { PagedList } from "../ui/paged-list";
import { canServe, typedServings } from "../ui/servings";

async function show(larder: Larder, shopping: Shopping, plan: string | null): Promise<void> {
  const { planFolder, listRecipes } = larder.settings;
  const path = await writeShoppingList(larder.library, shopping, planFolder, plan, listRecipes);
  if (!path.ok) return larder.warn(path.reason);
  const { items, skipped } = shopping;
  larder.say(
    `${counted(items.length, "item")} to buy.${skipped.length > 0 ? ` ${counted(skipped.length, "note was", "notes were")} left out; the list says why.` : ""}`,
  );
  await showNote(larder.app, path.value);
}

export async function shopForPlan(larder: Larder, path: string): Promise<void> {
  await saveTyping(larder.app);
  const shopping = await shopFor(larder.library, [{ path, servings: null }], larder.settings.aisleOrder);
  const [skipped] = shopping.skipped;
  if (skipped?.path === path)
    larder.warn(`${path} is neither a meal plan nor a recipe to shop for. ${skipped.reason}`);
  else await show(larder, shopping, path);
}

export async function shopForTicks(larder: Larder): Promise<void> {
  await saveTyping(larder.app);
  const shopping = await shopForTicked(larder.library, { signal: larder.signal }, larder.settings.aisleOrder);
  if (shopping?.items.length === 0) larder.say("No ingredient is ticked in any recipe.");
  else if (shopping) await show(larder, shopping, null);
}

/** Asks which recipes to shop for, and for how many. */
export class ShoppingDialog extends Dialog {
  /** What was typed as each chosen recipe's servings. */
  private readonly chosen = new Map<string, string>();

  constructor(larder: Larder) {
    super(larder, "Shopping list from recipes");
  }

  protected async start(): Promise<void> {
    const { library, overview, active } = this.larder;
    await saveTyping(this.app);
    const checked = await this.busy("Reading recipes", (task) => overview.recipes(task));
    if (!checked) return this.close();
    const first = ({ path }: Summary): number => Number(path !== active.path);
    const recipes = (await runInSlices(library.vault, searchable(checked))).sort(
      (a, b) => first(a) - first(b),
    );
    if (recipes[0] && first(recipes[0]) === 0) this.chosen.set(recipes[0].path, "");

    const { body, buttons } = this.page();
    body.addClass("larder-page");
    const search = recipeSearch(body);
    const refusal = refusalLine(body);
    const results = body.createDiv();
    const confirm = button(buttons, "", () => this.attempt(() => this.write(refusal)), { cls: "mod-cta" });
    const count = (): void => {
      confirm.setText(`Shop for ${counted(this.chosen.size, "recipe")}`);
      confirm.disabled = this.chosen.size === 0;
    };
    const list = (): void => {
      const found = recipes.filter(recipeFilter({ search: search.value }, library.catalogue));
      results.empty();
      if (found.length === 0) hint(results, "No recipe matches.");
      new PagedList().draw(results, found, (el, recipe) => this.drawRow(el, recipe, count));
    };
    search.addEventListener("input", list);
    button(buttons, "Cancel", () => this.close());
    list();
    count();
    search.focus();
  }

  private drawRow(el: HTMLElement, { path, title, servings }: Summary, changed: () => void): void {
    el.addClass("larder-share");
    const box = checkbox(el, title, this.chosen.has(path), (on) => {
      if (on) this.chosen.set(path, input?.value ?? "");
      else this.chosen.delete(path);
      changed();
    });
    box.addClass("larder-row-text");
    const input = servings
      ? el.createEl("input", {
          cls: "larder-servings",
          type: "text",
          value: this.chosen.get(path) || String(servings),
          attr: { "aria-label": `Servings of ${title}`, inputmode: "decimal" },
        })
      : null;
    if (input) el.createSpan({ cls: "larder-row-aside", text: "servings" });
    input?.addEventListener("input", () => {
      this.chosen.set(path, input.value);
      Object.assign(box.querySelector("input") ?? {}, { checked: true });
      changed();
    });
  }

  private async write(refusal: HTMLElement): Promise<void> {
    const notes = [...this.chosen].map(([path, typed]) => ({
      path,
      servings: typedServings(typed),
    }));
    const wrong = notes.find(({ servings }) => servings !== null && !canServe(servings));
    if (wrong) return refusal.setText(`${wrong.path}: The servings should be a number above 0.`);
    const shopping = await shopFor(this.larder.library, notes, this.larder.settings.aisleOrder);
    this.close();
    await show(this.larder, shopping, null);
  }
}

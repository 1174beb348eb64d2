import type { Command } from "commander";
import { type NoteToShopFor, shopFor } from "../../actions/shopping";
import { noteName } from "../../base/paths";
import { itemAmounts, type ShoppingItem } from "../../kitchen/shopping/shopping";
import { parseNumber } from "../../measure/amount";
import { unitName } from "../../measure/quantity";
import { answer, type CommonFlags } from "../command";
import { openVault, type OpenVault } from "../open-vault";
import { namedNote } from "../selection";
import { paint, safe, skippedLines } from "../terminal";

function noteToShopFor(vault: OpenVault, argument: string): NoteToShopFor {
  const [, name = argument, servings] = /^(.+)=(-?[\p{N}.,/ ]+)$/u.exec(argument) ?? [];
  const number = servings === undefined ? null : (parseNumber(servings) ?? 0);
  if (number === 0) throw new Error(`${argument}: The servings should be a number above 0.`);
  return { path: namedNote(vault, name), servings: number };
}

function itemJson({
  name,
  food,
  aisle,
  totals,
  unread,
  optional,
  alternatives,
  standIns,
  recipes,
}: ShoppingItem): object {
  // One shops for the upper end of a range.
  const amounts = totals.map(({ amount, max, pack, ...named }) => ({
    amount: max ?? amount,
    unit: unitName(named),
    ...(max === null ? {} : { amount_min: amount }),
    ...(pack ? { pack: { amount: pack.amount, unit: unitName(pack) } } : {}),
  }));
  return {
    name,
    food,
    amounts,
    unread,
    optional,
    alternatives,
    substitutes_in_stock: standIns,
    aisle,
    recipes,
  };
}

export function addShop(program: Command): void {
  const command = program
    .command("shop")
    .description("build a shopping list from recipes or meal plans")
    .argument("<notes...>", "each as NOTE or NOTE=SERVINGS")
    .option("--recipes", "name each item's recipes");
  answer<CommonFlags & { readonly recipes?: boolean }>(command, async (flags, args) => {
    const vault = await openVault(flags);
    const {
      items,
      inStock,
      skipped,
      warnings = [],
    } = await shopFor(
      vault.library,
      args.map((argument) => noteToShopFor(vault, argument)),
      vault.settings.aisleOrder,
    );
    const showsRecipes = flags.recipes ?? vault.settings.listRecipes;
    return {
      ok: skipped.length === 0,
      json: () => ({ items: items.map(itemJson), in_stock: inStock, skipped, warnings }),
      text: () => [
        ...items.flatMap((item, i) => [
          ...(item.aisle === (items[i - 1]?.aisle ?? null) ? [] : [paint("bold", item.aisle ?? "Other")]),
          safe(`- ${[item.name, itemAmounts(item, vault.settings.region)].filter(Boolean).join(": ")}`) +
            (showsRecipes ? paint("dim", ` · ${item.recipes.map(noteName).join(", ")}`) : ""),
        ]),
        ...(items.length + skipped.length === 0 ? ["Nothing to buy."] : []),
        ...(inStock.length > 0 ? ["", safe(`In stock: ${inStock.join(", ")}`)] : []),
        ...skippedLines(skipped),
        ...warnings.map(
          ({ path, reason }) => `${paint("bold", path)}: ${paint("yellow", "warning")}: ${reason}`,
        ),
      ],
    };
  });
}

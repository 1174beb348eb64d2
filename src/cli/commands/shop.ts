import type { Command } from "commander";
import { shopFor, type NoteToShopFor } from "../../actions/shopping";
import { itemAmounts, type ShoppingItem } from "../../kitchen/shopping/shopping";
import { answer } from "../command";
import { openVault, type OpenVault } from "../open-vault";
import { namedNote } from "../selection";
import { paint, safe, skippedLines } from "../terminal";

function noteToShopFor(vault: OpenVault, argument: string): NoteToShopFor {
  const [, name = argument, servings] = /^(.+)=(-?[\d.]+)$/.exec(argument) ?? [];
  if (servings !== undefined && !(Number(servings) > 0))
    throw new Error(`${argument}: The servings should be a number above 0.`);
  return { path: namedNote(vault, name), servings: servings === undefined ? null : Number(servings) };
}

function itemJson({ name, aisle, totals, unread, optional, recipes }: ShoppingItem): object {
  // One shops for the upper end of a range.
  const amounts = totals.map(({ amount, max, unit, pack }) => ({
    amount: max ?? amount,
    unit,
    ...(max === null ? {} : { amount_min: amount }),
    ...(pack ? { pack: { amount: pack.amount, unit: pack.unit } } : {}),
  }));
  return { name, amounts, unread, optional, aisle, recipes };
}

export function addShop(program: Command): void {
  const command = program
    .command("shop")
    .description("build a shopping list from recipes or meal plans")
    .argument("<notes...>", "each as NOTE or NOTE=SERVINGS");
  answer(command, async (flags, args) => {
    const vault = await openVault(flags);
    const {
      items,
      inStock,
      skipped,
      warnings = [],
    } = await shopFor(
      vault.library,
      args.map((argument) => noteToShopFor(vault, argument)),
    );
    return {
      ok: skipped.length === 0,
      json: () => ({ items: items.map(itemJson), in_stock: inStock, skipped, warnings }),
      text: () => [
        ...items.flatMap((item, i) => [
          ...(item.aisle === (items[i - 1]?.aisle ?? null) ? [] : [paint("bold", item.aisle ?? "Other")]),
          safe(`- ${[item.name, itemAmounts(item, vault.settings.region)].filter(Boolean).join(": ")}`),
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

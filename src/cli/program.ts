import { Command } from "commander";
import manifest from "../../manifest.json";
import { addExport } from "./commands/export";
import { addFix } from "./commands/fix";
import { addImport } from "./commands/import";
import { addIndex } from "./commands/index";
import { addInstall } from "./commands/install";
import { addLinks } from "./commands/links";
import { addList } from "./commands/list";
import { addNutrition } from "./commands/nutrition";
import { addPantry } from "./commands/pantry";
import { addParseIngredients } from "./commands/parse-ingredients";
import { addShop } from "./commands/shop";
import { addShow } from "./commands/show";
import { addUndo } from "./commands/undo";
import { addValidate } from "./commands/validate";

const COMMANDS = [
  addValidate,
  addFix,
  addUndo,
  addLinks,
  addPantry,
  addIndex,
  addList,
  addShow,
  addParseIngredients,
  addNutrition,
  addShop,
  addImport,
  addExport,
  addInstall,
];

export function createProgram(): Command {
  const program = new Command("larder")
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride();
  for (const add of COMMANDS) add(program);
  return program;
}

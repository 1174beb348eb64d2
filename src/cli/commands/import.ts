import { type Command, Option } from "commander";
import { Importer, type ImportReport, PICTURE_LEFT } from "../../actions/importer";
import { counted } from "../../base/text";
import { answer, type CommonFlags, repeated } from "../command";
import { importSources } from "../import-sources";
import { importTools, type ModelFlags } from "../import-tools";
import { openVault } from "../open-vault";
import { recipeJson } from "../recipe-json";
import { complain, interruptible, paint, safe } from "../terminal";

interface Flags extends CommonFlags, ModelFlags {
  readonly dryRun?: boolean;
  readonly images?: boolean;
  readonly video?: boolean;
  readonly wordpress?: string[];
}

function reportLines({ imported, skipped, failed }: ImportReport, dry: boolean): string[] {
  const pictured = imported.filter(({ warnings }) => warnings.includes(PICTURE_LEFT)).length;
  return [
    ...imported.flatMap(({ path, recipe, warnings }) => [
      `${paint("bold", path)}: ${counted(recipe.ingredients.length, "ingredient")}, ${counted(recipe.steps.length, "step")}`,
      ...warnings
        .filter((warning) => warning !== PICTURE_LEFT)
        .map((warning) => `  ${paint("yellow", "warning")}: ${safe(warning)}`),
    ]),
    ...skipped.map(
      ({ source, reason }) => `${paint("bold", source)}: ${paint("yellow", "skipped")}: ${safe(reason)}`,
    ),
    ...failed.map(
      ({ source, code, message }) =>
        `${paint("bold", source)}: ${paint("red", "failed")}: ${safe(message)} ${paint("dim", `(${code})`)}`,
    ),
    `${imported.length} ${dry ? "would be imported" : "imported"}, ${skipped.length} skipped, ${failed.length} failed.`,
    ...(pictured > 0
      ? [`${counted(pictured, "picture was", "pictures were")} left out: --images saves pictures.`]
      : []),
  ];
}

export function addImport(program: Command): void {
  const command = program
    .command("import")
    .description("import recipes as draft notes")
    .argument("[sources...]", "files, folders, web addresses, or - for standard input")
    .option("--wordpress <url>", "every recipe of a WordPress site", repeated)
    .option("--dry-run", "report, and write nothing")
    .option("--images", "save pictures into the vault")
    .option("--video", "treat every address as a video's")
    .option("--model", "use the language model where nothing else can read a source")
    .option("--model-name <name>", "the model, instead of that in the settings")
    .option("--model-url <url>", "its API's base address; the key is read from LARDER_API_KEY")
    .addOption(new Option("--model-protocol <name>", "its API").choices(["openai", "anthropic"]))
    .option("--translate <language>", "have the model translate each recipe")
    .option("--estimate-amounts", "let the model estimate amounts that a source leaves open");
  answer<Flags>(command, async (flags, args) => {
    const dry = flags.dryRun === true;
    const { library, settings } = await openVault(flags, { writes: !dry });
    const sites = (flags.wordpress ?? []).map((url) => ({ kind: "wordpress", name: url, url }) as const);
    const sources = [...(await importSources(args, flags.video === true)), ...sites];
    if (sources.length === 0)
      throw new Error("Name a file, a folder or a web address to import, or - for standard input.");
    const { report, cancelled } = await interruptible("Imported", async ({ signal, onProgress }) => {
      const importer = new Importer(library, importTools(flags, settings, signal), { ...flags, signal });
      for await (const ready of importer.read(sources)) {
        await importer.save(ready, dry);
        onProgress?.(importer.report.imported.length, Infinity);
      }
      onProgress?.(0, 0);
      return { report: importer.report, cancelled: signal.aborted };
    });
    if (cancelled) complain("The import was interrupted. Run it again for the rest.");
    return {
      ok: report.failed.length + report.skipped.length === 0 && !cancelled,
      json: () => ({
        ...report,
        imported: report.imported.map((each) => ({ ...each, recipe: recipeJson(each.recipe) })),
      }),
      text: () => reportLines(report, dry),
    };
  });
}

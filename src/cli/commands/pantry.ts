import type { Command } from "commander";
import { buildPantry, pantryRows, planPantry } from "../../actions/pantry";
import { noteName } from "../../base/paths";
import { orThrow } from "../../base/result";
import { counted } from "../../base/text";
import { answer, type CommonFlags } from "../command";
import { openVault } from "../open-vault";
import { interruptible, paint, progress, safe, skippedLines } from "../terminal";

const INTERRUPTED = "It was interrupted. No note was changed.";

export function addPantry(program: Command): void {
  const command = program
    .command("pantry")
    .description("make a filled-in note for each food that the recipes use, and link to it")
    .option("--dry-run", "say what would be done, and write nothing");
  answer<CommonFlags & { readonly dryRun?: boolean }>(command, async (flags) => {
    const dry = flags.dryRun === true;
    const { library } = await openVault(flags, { writes: !dry });
    const rows = await pantryRows(library, progress("Reading"));
    const plan =
      rows &&
      (await planPantry(
        library,
        rows.filter(({ food, path }) => food ?? path),
        progress("Linking"),
      ));
    if (!plan) throw new Error(INTERRUPTED);
    const outcome = dry
      ? null
      : orThrow(await interruptible("Writing", (task) => buildPantry(library, plan, task)));
    const written = new Set(outcome?.written);
    const isDone = ({ path }: { path: string }): boolean => dry || written.has(path);
    const created = plan.created.filter(isDone);
    const [filled = [], relinked = []] = [plan.filled, plan.relinked].map((list) =>
      list.filter(isDone).map(({ path }) => path),
    );
    const left = rows
      .filter(({ food, path }) => !food && !path)
      .map(({ spellings, usedBy }) => ({ name: spellings[0] ?? "", used_by: usedBy }));
    const unopened = library
      .failed()
      .map(({ path, problems }) => ({ path, reason: problems[0]?.message ?? "" }));
    const skipped = [...unopened, ...plan.skipped, ...(outcome?.skipped ?? [])];
    return {
      ok: skipped.length === 0 && !outcome?.cancelled,
      json: () => ({
        created: created.map(({ path, food, usedBy }) => ({ path, food, used_by: usedBy })),
        filled,
        relinked,
        left,
        skipped,
      }),
      text: () => [
        ...created.map(
          ({ path, usedBy }) =>
            `${paint("bold", noteName(path))} ${paint("dim", `(${counted(usedBy.length, "recipe")})`)}`,
        ),
        ...(left.length > 0 ? ["", safe(`Not known: ${left.map(({ name }) => name).join("; ")}`), ""] : []),
        ...skippedLines(skipped),
        `${counted(created.length, "note")} ${dry ? "would be " : ""}created, ${filled.length} filled in, and ${counted(relinked.length, "recipe")} linked to them. ${counted(left.length, "name is", "names are")} not known.`,
        ...(written.size > 0 ? ['"larder undo" takes this back.'] : []),
      ],
    };
  });
}

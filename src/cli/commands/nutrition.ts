import type { Command } from "commander";
import { applyBatch, type Rewrite } from "../../actions/batch";
import { remarksOn, rollUp, withMacros } from "../../actions/nutrition";
import { eachSelected } from "../../actions/select";
import { orThrow } from "../../base/result";
import type { Skipped } from "../../base/task";
import { counted, excerpt } from "../../base/text";
import { nutrientsLine, roundNutrients } from "../../food/figures";
import type { RollUp, Share } from "../../kitchen/nutrition/nutrition";
import { MACRO_KEYS, macrosLine, roundMacro, roundMacros } from "../../recipe/recipe";
import { answer } from "../command";
import { openVault } from "../open-vault";
import { select, type SelectionFlags } from "../selection";
import { interruptible, paint, progress, safe, skippedLines, table } from "../terminal";

interface Flags extends SelectionFlags {
  readonly estimate?: boolean;
  readonly write?: boolean;
}

function shareJson(share: Share): object {
  const { line, state, need } = share;
  return state === "counted"
    ? {
        text: line.text,
        macros: roundMacros(share.macros),
        grams: share.grams,
        matched: share.source,
        estimated: share.estimated,
        food: need.identity?.food.id ?? null,
        assumption: share.assumption ?? null,
      }
    : { text: line.text, reason: share.reason };
}

function noteJson(
  path: string,
  { shares, complete, estimated, total, perServing, nutrientsPerServing, unread }: RollUp,
  written: boolean,
): object {
  const only = (wanted: Share["state"]): object[] =>
    shares.filter(({ state }) => state === wanted).map(shareJson);
  const none = shares.length === 0 ? [{ text: "", reason: "The recipe lists no ingredients." }] : [];
  return {
    path,
    complete,
    estimated,
    total: total && roundMacros(total),
    per_serving: perServing && roundMacros(perServing),
    nutrients: roundNutrients(nutrientsPerServing),
    missing: [...only("missing"), ...none, ...unread.map((reason) => ({ text: "", reason }))],
    counted: only("counted"),
    left_out: only("left-out"),
    written,
  };
}

function noteLines(path: string, result: RollUp): string[] {
  const { shares, complete, estimated, total, perServing } = result;
  const nutrients = nutrientsLine(result.nutrientsPerServing);
  const rows = shares.map((share) => [
    excerpt(share.line.text),
    ...MACRO_KEYS.map((key) => (share.state === "counted" ? String(roundMacro(key, share.macros[key])) : "")),
    share.state === "counted"
      ? `${share.estimated ? "estimated: " : ""}${share.source}`
      : `${share.state === "missing" ? "MISSING" : "left out"}: ${share.reason}`,
  ]);
  const label = [estimated ? "estimate" : "", complete ? "" : "incomplete"].filter(Boolean).join(", ");
  const sum = (name: string, macros: RollUp["total"]): string[] =>
    macros ? [`${name}${label && ` (${label})`}: ${macrosLine(macros)}`] : [];
  return [
    paint("bold", path),
    ...(rows.length > 0
      ? table([["Line", "kcal", "Protein", "Carbs", "Fat", "From"], ...rows], [1, 2, 3, 4])
      : []),
    ...(total ? [...sum("Total", total), ...sum("Per serving", perServing)] : ["Nothing could be counted."]),
    ...(nutrients ? [`Also per serving: ${nutrients}`] : []),
    ...remarksOn(result).map(safe),
    "",
  ];
}

export function addNutrition(program: Command): void {
  const command = program
    .command("nutrition")
    .description("add macros up from ingredient notes")
    .argument("[notes...]", "notes or folders (default: every recipe)")
    .option("--estimate", "let the built-in food table fill in")
    .option("--write", "set macros wherever the sum is complete");
  answer<Flags>(command, async (flags, args) => {
    const vault = await openVault(flags, { writes: flags.write });
    const selection = select(vault, args, flags);
    const { library } = vault;
    const results = new Map<string, RollUp>();
    const rewrites: Rewrite[] = [];
    const refused: Skipped[] = [];
    const unopened = await eachSelected(library, selection, progress("Adding up"), (note) => {
      const { path, text, frontmatter } = note;
      const result = rollUp(library, note, flags.estimate === true);
      results.set(path, result);
      const after = flags.write ? withMacros(library, note, result) : null;
      if (frontmatter.error) refused.push({ path, reason: frontmatter.error.message });
      else if (after?.ok === false) refused.push({ path, reason: after.reason });
      else if (after && after.value.text !== text)
        rewrites.push({ path, before: text, after: after.value.text });
    });
    const outcome = orThrow(
      await interruptible("Writing", (task) => applyBatch(library, "Write macros", rewrites, task)),
    );
    const written = new Set(outcome.written);
    const skipped = [...(unopened ?? []), ...refused, ...outcome.skipped];
    const complete = [...results.values()].filter((result) => result.complete).length;
    return {
      ok: complete === results.size && skipped.length === 0 && !outcome.cancelled,
      json: () => ({
        notes: [...results].map(([path, result]) => noteJson(path, result, written.has(path))),
        skipped,
      }),
      text: () => [
        ...[...results].flatMap(([path, result]) => noteLines(path, result)),
        ...skippedLines(skipped),
        `${counted(results.size, "recipe")}: ${complete} complete${flags.write ? `, ${written.size} written` : ""}.`,
        ...(complete < results.size && !flags.estimate
          ? ["--estimate lets the built-in food table fill in."]
          : []),
      ],
    };
  });
}

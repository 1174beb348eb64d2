import type { Command } from "commander";
import { noteName } from "../../base/paths";
import { counted, listed } from "../../base/text";
import { finish } from "../../base/work";
import { groupUnresolved } from "../../cookbook/links";
import { suggestNotes } from "../../cookbook/suggest";
import { answer } from "../command";
import { openVault } from "../open-vault";
import { problemLines } from "../problems";
import { complain, paint, progress, safe } from "../terminal";

export function addLinks(program: Command): void {
  answer(
    program.command("links").description("list the links in recipes that lead to no note"),
    async (flags) => {
      const { library } = await openVault(flags);
      const recipes = (await library.recipes(progress("Checking"))) ?? [];
      const failed = library.failed();
      failed.flatMap(problemLines).forEach(complain);
      const unresolved = finish(groupUnresolved(recipes.map(({ report }) => report))).map(
        ({ target, kind, food, targets, usedBy }) => ({
          target,
          kind,
          food,
          targets,
          used_by: usedBy,
          suggestions: suggestNotes(library.catalogue, { target, kind }),
        }),
      );
      return {
        ok: unresolved.length === 0 && failed.length === 0,
        json: () => ({ unresolved }),
        text: () => [
          ...unresolved.flatMap(({ targets, kind, used_by, suggestions }) => [
            `${paint("bold", targets.map((target) => `[[${target}]]`).join(" "))} ${paint("dim", `(${kind})`)}` +
              (suggestions.length > 0 ? safe(`: did you mean ${listed(suggestions.map(noteName))}?`) : ""),
            ...used_by.map((path) => safe(`  ${path}`)),
          ]),
          `${counted(unresolved.length, "unresolved link")} in ${counted(recipes.length, "recipe")}.`,
          ...(unresolved.some(({ food }) => food)
            ? ['"larder pantry" makes the notes for the foods that it knows.']
            : []),
        ],
      };
    },
  );
}

import type { Command } from "commander";
import { undoLast } from "../../actions/undo";
import { orThrow } from "../../base/result";
import { counted } from "../../base/text";
import { answer } from "../command";
import { openVault } from "../open-vault";
import { interruptible, safe, skippedLines } from "../terminal";

export function addUndo(program: Command): void {
  answer(
    program.command("undo").description("take back the last fix, made here or in the plugin"),
    async (flags) => {
      const { library } = await openVault(flags, { writes: true });
      const outcome = orThrow(await interruptible("Restoring", (task) => undoLast(library, task)));
      const { written = [], removed = [], skipped = [], cancelled = false } = outcome ?? {};
      return {
        ok: skipped.length === 0 && !cancelled,
        json: () => ({ restored: written, removed, skipped }),
        text: () =>
          outcome
            ? [
                ...written.map((path) => `Restored ${safe(path)}`),
                ...removed.map((path) => `Removed ${safe(path)}`),
                ...skippedLines(skipped),
                `${counted(written.length, "note")} restored, ${removed.length > 0 ? `${removed.length} removed, ` : ""}${skipped.length} left alone.`,
                ...(cancelled ? ["The undo was interrupted. Run it again for the rest."] : []),
              ]
            : ["There is nothing to undo."],
      };
    },
  );
}

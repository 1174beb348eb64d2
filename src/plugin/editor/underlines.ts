import { type Diagnostic, linter } from "@codemirror/lint";
import { type Extension, StateEffect } from "@codemirror/state";
import { type EditorView, ViewPlugin } from "@codemirror/view";
import { wholeNoteOf } from "../editors";
import type { Larder } from "../larder";
import { problemChoices } from "../note-actions";
import { problemText } from "../words";

/** Beyond this many, more underlines tell nobody anything. */
const SHOWN = 200;
const vaultChanged = StateEffect.define();

/** Every plugin's messages share CodeMirror's tooltip, so Larder marks its own and styles only those. */
function drawMessage(text: string): HTMLElement {
  const el = createSpan({ text });
  queueMicrotask(() => el.closest(".cm-diagnostic")?.addClass("larder-diagnostic"));
  return el;
}

async function diagnose(larder: Larder, view: EditorView): Promise<Diagnostic[]> {
  const { library } = larder;
  const { doc } = view.state;
  const path = wholeNoteOf(view);
  if (!path || !larder.settings.underlineProblems) return [];
  await larder.ready;
  const note = library.catalogue.asRecipe(path, doc.toString());
  if (!note) return [];
  await library.loadFor(note);
  return library
    .shownCheck(note)
    .problems.slice(0, SHOWN)
    .flatMap((problem) => {
      const actions = problemChoices(larder, path, problem).map(({ label, run }) => ({
        name: label,
        apply: run,
      }));
      const message = `${problem.severity === "error" ? "Error" : "Warning"}: ${problemText(problem)}`;
      return problem.ranges.map(({ from, to }) => ({
        from: Math.min(from, doc.length),
        to: Math.min(to, doc.length),
        severity: problem.severity,
        message,
        renderMessage: () => drawMessage(message),
        markClass: `larder-underline is-${problem.severity}`,
        actions,
      }));
    });
}

/** Underlines problems as a person types, with the message and quick fixes on hover. */
export function underlines(larder: Larder): Extension {
  const watcher = ViewPlugin.define((view) => {
    const recheck = larder.afterQuiet(200, () => view.dispatch({ effects: vaultChanged.of(null) }));
    const stop = larder.onChange(() => void recheck());
    return {
      destroy() {
        stop();
        recheck.cancel();
      },
    };
  });
  return [
    watcher,
    // No `delay`: before @codemirror/lint 6.9, two plugins that set different ones stop every editor from opening.
    linter((view) => diagnose(larder, view), {
      needsRefresh: ({ transactions }) =>
        transactions.some(({ effects }) => effects.some((effect) => effect.is(vaultChanged))),
    }),
  ];
}

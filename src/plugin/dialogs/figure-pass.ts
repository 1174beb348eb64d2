import { Platform } from "obsidian";
import { changeOne, type Edited } from "../../actions/edit-note";
import { slotChanges } from "../../actions/form";
import { lacksServings, lacksTimes } from "../../actions/gaps";
import { orThrow, type Result } from "../../base/result";
import { counted } from "../../base/text";
import type { Summary } from "../../cookbook/summary";
import { plainText } from "../../markdown/markup";
import type { Note } from "../../note/note";
import { readRecipe } from "../../note/read-recipe";
import type { Larder } from "../larder";
import { button, hint, labelled, onEnter, refusalLine } from "../ui/controls";
import { Pass, type Question } from "./pass";

interface Figure {
  readonly slot: "servings" | "prep_time_min" | "cook_time_min";
  readonly name: string;
  readonly stated: (recipe: Summary) => number | null;
  /** One tap each. None is chosen beforehand: only the cook knows. */
  readonly usual: readonly number[];
}

interface FigureQuestion extends Question {
  readonly figures: readonly Figure[];
  /** What of a recipe helps to answer. */
  readonly evidence: (note: Note) => string[];
}

type Typed = ReadonlyMap<Figure["slot"], string>;

export const SERVINGS: FigureQuestion = {
  title: "Add servings",
  lacks: lacksServings,
  undoLabel: "Add servings",
  none: "Every recipe states its servings.",
  done: (count) => `${counted(count, "recipe")} got servings.`,
  figures: [
    { slot: "servings", name: "Servings", stated: ({ servings }) => servings, usual: [1, 2, 3, 4, 6, 8, 12] },
  ],
  evidence(note) {
    const recipe = readRecipe(note);
    return [
      ...(recipe.yield ? [`Makes ${recipe.yield}`] : []),
      ...recipe.ingredients.map(({ text }) => text),
    ];
  },
};

export const TIMES: FigureQuestion = {
  title: "Add times",
  lacks: lacksTimes,
  undoLabel: "Add times",
  none: "Every recipe states how long it takes.",
  done: (count) => `${counted(count, "recipe")} got times.`,
  figures: [
    {
      slot: "prep_time_min",
      name: "Prep time (min)",
      stated: ({ prepMinutes }) => prepMinutes,
      usual: [5, 10, 15, 20, 30, 45, 60],
    },
    {
      slot: "cook_time_min",
      name: "Cook time (min)",
      stated: ({ cookMinutes }) => cookMinutes,
      usual: [0, 10, 15, 20, 30, 45, 60],
    },
  ],
  evidence(note) {
    const { steps, ingredients } = readRecipe(note);
    return (steps.length > 0 ? steps : ingredients).map(({ text }) => text);
  },
};

/** Servings or times, one recipe at a time: a number and Enter, or a tap on a usual one. */
export class FigurePass extends Pass<Typed> {
  constructor(
    larder: Larder,
    private readonly asked: FigureQuestion,
    folder = "",
  ) {
    super(larder, asked, folder);
  }

  protected write(path: string, typed: Typed): Promise<Result<Edited>> {
    return changeOne(this.larder.library, path, (note) =>
      [...typed].flatMap(([slot, text]) => orThrow(slotChanges(note, slot, text))),
    );
  }

  protected ask(about: HTMLElement, body: HTMLElement, recipe: Summary): HTMLElement | null {
    const note = this.larder.library.catalogue.recipeNote(recipe.path);
    if (!note) {
      hint(about, "This note is no longer a recipe.");
      return null;
    }
    const evidence = about.createEl("ul", {
      cls: "larder-evidence",
      attr: { tabindex: 0, "aria-label": "From the recipe" },
    });
    for (const line of this.asked.evidence(note)) evidence.createEl("li", { text: plainText(line) });

    const figures = this.asked.figures.filter(({ stated }) => stated(recipe) === null);
    const inputs = new Map<Figure["slot"], HTMLInputElement>();
    const save = (): void => refusal.setText(this.save(note, inputs));
    for (const figure of figures) {
      const input = drawFigure(body, figure, save, figure === figures.at(-1));
      input.value = this.answers.get(recipe.path)?.get(figure.slot) ?? "";
      inputs.set(figure.slot, input);
    }
    const refusal = refusalLine(body);
    const next = body.createDiv("larder-pass-save");
    button(next, "Save", save, { cls: "mod-cta" });
    if (Platform.isMobile) return null;
    hint(next, "Enter saves, or skips when nothing is typed.");
    const [first = null] = inputs.values();
    first?.select();
    return first;
  }

  /** Returns why what was typed is refused, or nothing. */
  private save(note: Note, inputs: ReadonlyMap<Figure["slot"], HTMLInputElement>): string {
    const typed = new Map<Figure["slot"], string>();
    for (const [slot, input] of inputs) {
      if (!input.value.trim()) continue;
      const changes = slotChanges(note, slot, input.value);
      input.setAttr("aria-invalid", changes.ok ? null : "true");
      if (!changes.ok) return changes.reason;
      typed.set(slot, input.value);
    }
    if (typed.size > 0) this.answer(typed);
    else this.move(1);
    return "";
  }
}

function drawFigure(
  parent: HTMLElement,
  figure: Figure,
  save: () => void,
  isLast: boolean,
): HTMLInputElement {
  const row = parent.createDiv("larder-pass-figure");
  const input = labelled(row, figure.name).createEl("input", {
    type: "text",
    attr: { inputmode: "decimal" },
  });
  onEnter(input, save);
  const usual = row.createDiv("larder-usual");
  for (const value of figure.usual) {
    const take = (): void => {
      input.value = String(value);
      if (isLast) save();
    };
    // Tab leads from one field straight to the next.
    button(usual, String(value), take).setAttrs({ tabindex: -1, "aria-label": `${figure.name}: ${value}` });
  }
  return input;
}

import { type Edited, recordEdits } from "../../actions/edit-note";
import type { Gap } from "../../actions/gaps";
import { folderOf, isInFolder } from "../../base/paths";
import { reasonOf, type Result } from "../../base/result";
import { compareText } from "../../base/text";
import type { Summary } from "../../cookbook/summary";
import type { Larder } from "../larder";
import { settle } from "../note-actions";
import { button, hint } from "../ui/controls";
import { Dialog } from "./dialog";

export interface Question {
  readonly title: string;
  readonly lacks: Gap;
  readonly undoLabel: string;
  /** Said when no recipe lacks it. */
  readonly none: string;
  readonly done: (count: number) => string;
}

/** Asks one thing of each recipe that lacks it. Answers are written at once, and undone together. */
export abstract class Pass<Answer> extends Dialog {
  protected override readonly writes = true;
  /** Those of one folder follow one another. */
  protected recipes: readonly Summary[] = [];
  protected at = 0;
  protected readonly answers = new Map<string, Answer>();
  private readonly edits: Edited[] = [];
  /** Keys may come faster than notes are written. */
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    larder: Larder,
    private readonly question: Question,
    private readonly folder: string,
  ) {
    super(larder, question.title);
  }

  /** Draws below the recipe's title. Returns what should have the focus, unless that is Skip. */
  protected abstract ask(about: HTMLElement, body: HTMLElement, recipe: Summary): HTMLElement | null;

  protected abstract write(path: string, answer: Answer): Promise<Result<Edited>>;

  protected async start(): Promise<void> {
    const { library } = this.larder;
    const all = await this.busy("Reading recipes", (task) => library.recipes(task));
    if (!all) return this.close();
    this.recipes = all
      .filter((recipe) => this.question.lacks(recipe, library.options))
      .map(({ summary }) => summary)
      .filter(({ path }) => isInFolder(path, this.folder))
      .sort((a, b) => compareText(folderOf(a.path), folderOf(b.path)));
    if (this.recipes.length === 0) this.finish(this.question.none);
    else this.move(0);
  }

  override onClose(): void {
    super.onClose();
    this.writing
      .then(() => recordEdits(this.larder.library, this.question.undoLabel, this.edits.splice(0)))
      .catch((error: unknown) =>
        this.larder.warn(`The notes were changed, but their undo data cannot be saved: ${reasonOf(error)}`),
      );
  }

  /** Gives this recipe the answer, or so many from this one on, and goes to the next. */
  protected answer(answer: Answer, count = 1): void {
    for (const { path } of this.recipes.slice(this.at, this.at + count)) {
      this.answers.set(path, answer);
      this.writing = this.writing.then(async () => {
        const edited = await settle(this.larder, this.write(path, answer));
        if (edited) this.edits.push(edited);
        else this.answers.delete(path);
      });
    }
    this.move(count);
  }

  protected move(step: number): void {
    this.at = Math.max(0, this.at + step);
    const recipe = this.recipes[this.at];
    if (recipe) return this.draw(recipe);
    // The last question must not be answered twice while its note is written.
    hint(this.page().body, "Writing…");
    this.attempt(async () => {
      await this.writing;
      const { buttons } = this.finish(this.question.done(this.answers.size));
      button(buttons, "Back", () => this.move(-1));
    });
  }

  private draw(recipe: Summary): void {
    const { body, buttons } = this.page();
    const about = body.createDiv({ cls: "larder-pass", attr: { role: "status" } });
    hint(about, `${this.at + 1} of ${this.recipes.length} · ${recipe.path}`);
    about.createDiv({ cls: "larder-title", text: recipe.title });
    const first = this.ask(about, body, recipe);
    buttons.addClass("larder-pass-buttons");
    button(buttons, "← Back", () => this.move(-1)).disabled = this.at === 0;
    const skip = button(buttons, "Skip →", () => this.move(1));
    (first ?? skip).focus();
  }
}

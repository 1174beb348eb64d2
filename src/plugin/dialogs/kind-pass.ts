import { type Edited, recordEdits, setKind } from "../../actions/edit-note";
import { isInFolder } from "../../base/paths";
import { reasonOf } from "../../base/result";
import { counted, excerpt } from "../../base/text";
import type { Summary } from "../../cookbook/summary";
import type { Checked } from "../../library/check-cache";
import { kindLabel } from "../../recipe/recipe";
import { unreadable } from "../../rules/checks/unreadable";
import type { Larder } from "../larder";
import { settle } from "../note-actions";
import { button, hint } from "../ui/controls";
import { Dialog } from "./dialog";

const KEYS = [..."123456789abcdefghijklmnopqrstuvwxyz"];

/** A recipe whose kind no fix can tell. */
export function lacksKind({ summary, report }: Checked): boolean {
  return summary.kind === null && !report.problems.some(({ rule }) => rule === unreadable.id);
}

/** One recipe at a time, and one key for each. */
export class KindPass extends Dialog {
  protected override readonly writes = true;
  private recipes: readonly Summary[] = [];
  private at = 0;
  private readonly chosen = new Map<string, string>();
  private readonly edits: Edited[] = [];
  /** Keys may come faster than notes are written. */
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    larder: Larder,
    private readonly folder = "",
  ) {
    super(larder, "Choose missing kinds");
    const bind = (key: string, run: () => void): void => {
      this.scope.register([], key, ({ repeat }) => {
        // A key that is held down would run through the whole collection.
        if (!repeat && this.recipes[this.at]) run();
        return false;
      });
    };
    larder.settings.kinds
      .slice(0, KEYS.length)
      .forEach((kind, i) => bind(KEYS[i] ?? "", () => this.choose(kind)));
    bind("ArrowRight", () => this.move(1));
    bind("ArrowLeft", () => this.move(-1));
  }

  protected async start(): Promise<void> {
    const all = await this.busy("Reading recipes", (task) => this.larder.library.recipes(task));
    if (!all) return this.close();
    this.recipes = all
      .filter(lacksKind)
      .map(({ summary }) => summary)
      .filter(({ path }) => isInFolder(path, this.folder));
    if (this.recipes.length === 0) this.finish("Every recipe has a kind, or gets one from a fix.");
    else this.move(0);
  }

  override onClose(): void {
    super.onClose();
    this.writing
      .then(() => recordEdits(this.larder.library, "Choose kinds", this.edits.splice(0)))
      .catch((error: unknown) =>
        this.larder.warn(`The kinds were set, but their undo data cannot be saved: ${reasonOf(error)}`),
      );
  }

  private choose(kind: string): void {
    const path = this.recipes[this.at]?.path;
    if (!path) return;
    this.chosen.set(path, kind);
    this.writing = this.writing.then(async () => {
      const edited = await settle(this.larder, setKind(this.larder.library, path, kind));
      if (edited) this.edits.push(edited);
      else this.chosen.delete(path);
    });
    this.move(1);
  }

  private move(step: number): void {
    this.at = Math.max(0, this.at + step);
    const recipe = this.recipes[this.at];
    if (recipe) return this.draw(recipe);
    this.attempt(async () => {
      await this.writing;
      const { buttons } = this.finish(`${counted(this.chosen.size, "recipe")} got a kind.`);
      button(buttons, "Back", () => this.move(-1));
    });
  }

  private draw({ path, title, description, ingredients }: Summary): void {
    const { body, buttons } = this.page();
    const about = body.createDiv({ cls: "larder-pass", attr: { role: "status" } });
    hint(about, `${this.at + 1} of ${this.recipes.length} · ${path}`);
    about.createDiv({ cls: "larder-title", text: title });
    if (description) about.createDiv({ text: excerpt(description, 160) });
    hint(about, excerpt(ingredients.map(({ name }) => name).join(", "), 160));
    const kinds = body.createDiv("larder-kinds");
    this.larder.settings.kinds.forEach((kind, i) => {
      const el = button(kinds, kindLabel(kind), () => this.choose(kind), {
        cls: this.chosen.get(path) === kind ? "mod-cta" : "",
      });
      if (KEYS[i]) el.createEl("kbd", { text: KEYS[i], prepend: true });
    });
    button(buttons, "← Back", () => this.move(-1)).disabled = this.at === 0;
    button(buttons, "Skip →", () => this.move(1)).focus();
  }
}

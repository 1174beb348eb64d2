import { type Edited, setKind } from "../../actions/edit-note";
import { lacksKind } from "../../actions/gaps";
import { baseName, folderOf } from "../../base/paths";
import type { Result } from "../../base/result";
import { counted, excerpt } from "../../base/text";
import type { Summary } from "../../cookbook/summary";
import { kindLabel } from "../../recipe/recipe";
import type { Larder } from "../larder";
import { button, checkbox, hint } from "../ui/controls";
import { Pass, type Question } from "./pass";

const KEYS = [..."123456789abcdefghijklmnopqrstuvwxyz"];
const FOLDER_KEY = "0";

const KINDS: Question = {
  title: "Choose missing kinds",
  lacks: lacksKind,
  undoLabel: "Choose kinds",
  none: "Every recipe has a kind, or gets one from a fix.",
  done: (count) => `${counted(count, "recipe")} got a kind.`,
};

/** One key for each recipe, or two for the rest of its folder. */
export class KindPass extends Pass<string> {
  private wholeFolder: HTMLInputElement | null = null;

  constructor(larder: Larder, folder = "") {
    super(larder, KINDS, folder);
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
    bind(FOLDER_KEY, () => this.wholeFolder?.click());
    bind("ArrowRight", () => this.move(1));
    bind("ArrowLeft", () => this.move(-1));
  }

  protected write(path: string, kind: string): Promise<Result<Edited>> {
    return setKind(this.larder.library, path, kind);
  }

  protected ask(about: HTMLElement, body: HTMLElement, { path, description, ingredients }: Summary): null {
    if (description) about.createDiv({ text: excerpt(description, 160) });
    hint(about, excerpt(ingredients.map(({ name }) => name).join(", "), 160));
    const kinds = body.createDiv("larder-kinds");
    this.larder.settings.kinds.forEach((kind, i) => {
      const el = button(kinds, kindLabel(kind), () => this.choose(kind), {
        cls: this.answers.get(path) === kind ? "mod-cta" : "",
      });
      if (KEYS[i]) el.createEl("kbd", { text: KEYS[i], prepend: true });
    });
    this.offerFolder(body.createDiv("larder-pass-folder"), folderOf(path));
    return null;
  }

  /** The recipes after this one in its folder. */
  private get neighbours(): Summary[] {
    const [first, ...rest] = this.recipes.slice(this.at);
    return rest.filter(({ path }) => folderOf(path) === folderOf(first?.path ?? ""));
  }

  private offerFolder(el: HTMLElement, folder: string): void {
    const { neighbours } = this;
    this.wholeFolder = null;
    if (neighbours.length === 0) return;
    const others = neighbours.length === 1 ? "the other one" : `the other ${neighbours.length}`;
    const label = checkbox(
      el,
      `Also ${others} in ${baseName(folder) || "this folder"}`,
      false,
      () => undefined,
    );
    label.createEl("kbd", { text: `(press ${FOLDER_KEY})` });
    hint(el, excerpt(neighbours.map(({ title }) => title).join(", "), 120));
    this.wholeFolder = label.querySelector("input");
  }

  private choose(kind: string): void {
    this.answer(kind, this.wholeFolder?.checked ? this.neighbours.length + 1 : 1);
  }
}

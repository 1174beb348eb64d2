import { targetKey } from "../../cookbook/links";
import { noteName } from "../../note/paths";
import type { Problem, Report } from "../../rules/rule";
import { showNote } from "../editors";
import { linkChoices } from "../link-actions";
import { fixRecipe, problemChoices, WHAT_MAKES_A_RECIPE } from "../note-actions";
import { button, choiceButtons, emptyState, heading, hint } from "../ui/controls";
import { PagedList } from "../ui/paged-list";
import { redraw } from "../ui/redraw";
import { levelIcon, levelOf, tally } from "../verdict";
import { Tab } from "./tab";

/** The open note: its verdict, its problems and its unresolved links. */
export class NoteTab extends Tab {
  private readonly problems = new PagedList();
  private readonly links = new PagedList();

  override onload(): void {
    const draw = (): void => redraw(this.el, () => this.draw());
    this.register(this.larder.active.onChange(draw));
    draw();
  }

  private draw(): void {
    const { el, larder } = this;
    const { verdict } = larder.active;
    if (!verdict)
      return void emptyState(
        el,
        "file",
        "No note is open",
        "Open a recipe to see how it meets the contract.",
      );
    const { path, report, stale } = verdict;
    if (!report) return void emptyState(el, "file-question", "Not a recipe", WHAT_MAKES_A_RECIPE);

    el.createDiv({ cls: "larder-title", text: noteName(path) });
    const line = el.createDiv("larder-verdict");
    levelIcon(line, levelOf(report));
    line.createSpan({ text: tally(report) });
    if (report.fixable)
      button(line, "Fix frontmatter", () => larder.whenReady(() => fixRecipe(larder, path)), {
        cls: "mod-cta",
      });
    if (stale) {
      hint(el, "The note has changed since this check.");
      button(el, "Check again", () => larder.whenReady(() => larder.active.checkNow()));
    }
    if (report.problems.length + report.unresolved.length === 0) {
      emptyState(
        el,
        "check-circle-2",
        "All good",
        report.fixable
          ? "A fix can still copy what the text states into its properties."
          : "This recipe meets the contract, and its links lead to notes.",
      );
    }
    this.drawProblems(report);
    this.drawLinks(report);
  }

  private drawProblems({ path, problems }: Report): void {
    const others = problems.filter(({ link }) => !link);
    if (others.length === 0) return;
    heading(this.el, "Problems");
    this.problems.draw(this.el, others, (el, problem) => {
      const key = `${problem.rule}:${problem.field ?? ""}`;
      this.locator(el, path, problem, problem.message, key);
      choiceButtons(el, problemChoices(this.larder, path, problem), key);
    });
  }

  private drawLinks({ path, problems, unresolved }: Report): void {
    if (unresolved.length === 0) return;
    heading(this.el, "Unresolved links");
    this.links.draw(this.el, unresolved, (el, link) => {
      const key = targetKey(link);
      const text = `${link.target} (${link.kind})`;
      const problem = problems.find((each) => each.link && targetKey(each.link) === key);
      // With its rule turned off, a link is still listed, but is no problem.
      if (problem) this.locator(el, path, problem, text, key);
      else el.createDiv({ cls: "larder-name", text });
      choiceButtons(el, linkChoices(this.larder, link), key);
    });
  }

  private locator(
    parent: HTMLElement,
    path: string,
    { line, severity }: Problem,
    text: string,
    key: string,
  ): void {
    const { larder } = this;
    const el = button(parent, "", () => larder.whenReady(() => showNote(larder.app, path, { line })), {
      cls: "larder-row",
      key,
    });
    levelIcon(el, severity);
    el.createSpan({ cls: "larder-row-text", text });
    el.createSpan({ cls: "larder-row-aside", text: `line ${line}` });
  }
}

import { editNote } from "../../actions/edit-note";
import { slotsFor } from "../../actions/form";
import { suggestedTags, withTags } from "../../actions/suggest-tags";
import { targetKey } from "../../cookbook/links";
import type { Note } from "../../note/note";
import { invalidValue } from "../../rules/checks/invalid-value";
import { missingField } from "../../rules/checks/missing-field";
import { placeholder } from "../../rules/checks/placeholder";
import type { Problem, Report } from "../../rules/rule";
import { showNote } from "../editors";
import { SlotControl } from "../form/slot-control";
import { Writer } from "../form/writer";
import { linkChoices } from "../link-actions";
import { problemChoices, settle } from "../note-actions";
import { showPantry } from "../on-demand";
import { button, choiceButtons, emptyState, heading, hint } from "../ui/controls";
import { LINKS_PAGE, PagedList } from "../ui/paged-list";
import { redraw } from "../ui/redraw";
import { Tab } from "../ui/tab";
import { levelIcon } from "../verdict";
import { problemText } from "../words";
import { drawHead } from "./head";
import { showPanel } from "./show";

const TYPED_IN = [missingField.id, invalidValue.id, placeholder.id];
/** Tags for a longer list are left to "Suggest tags", since asking which food each line is would hold the tab up. */
const MOST_LINES = 200;

/** The open note: its verdict, its problems and its unresolved links. */
export class NoteTab extends Tab {
  private readonly problems = new PagedList();
  private readonly links = new PagedList(LINKS_PAGE);
  private controls: SlotControl[] = [];
  private writer: Writer | null = null;

  override onload(): void {
    const update = this.deferWhilePressed(() => this.update());
    this.register(this.larder.active.onChange(update));
    this.register(() => this.controls.forEach((control) => control.commit()));
    update();
  }

  private update(): void {
    const { el, larder } = this;
    const { verdict } = larder.active;
    // What is being typed ends in a write, and that in another update.
    if (verdict?.path === this.writer?.path && this.controls.some((control) => control.isBeingTyped)) return;
    if (verdict?.path !== this.writer?.path) this.writer = verdict && new Writer(larder, verdict.path);
    this.controls = [];
    redraw(el, () => {
      drawHead(el, larder, verdict);
      const report = verdict?.report;
      if (!report) return;
      if (report.toWrite) {
        hint(el, "Write them in the note, or in the form. Servings, times and the rest can wait.");
        button(el, "Open the form", () => showPanel(larder, "edit"));
      } else if (report.problems.length + report.unresolved.length === 0) {
        emptyState(
          el,
          "check-circle-2",
          "All good",
          report.fixable
            ? "Larder reads it as it is. If you like, what the text states can be copied into its properties."
            : "Nothing is missing, and its links lead to notes.",
        );
      }
      this.drawProblems(report, verdict.note);
      this.drawLinks(report);
      if (verdict.note && verdict.note.body.ingredients.length <= MOST_LINES) this.drawTags(verdict.note);
    });
  }

  private drawProblems({ path, problems }: Report, note: Note | null): void {
    const others = problems.filter(({ link }) => !link);
    if (others.length === 0) return;
    heading(this.el, "Problems");
    // The four macros stay together, so that Tab leads from one to the next while they are filled in.
    const macros = others.filter(
      ({ rule, field }) => TYPED_IN.includes(rule) && field?.startsWith("macros."),
    );
    this.problems.draw(this.el, others, (el, problem) => {
      const key = `${problem.rule}:${problem.field ?? ""}`;
      const choices = problemChoices(this.larder, path, problem);
      this.locator(el, path, problem, problemText(problem), key);
      choiceButtons(el, choices, key);
      if (!note || !TYPED_IN.includes(problem.rule)) return;
      if (problem === macros.at(-1)) this.drawInputs(el, note, "macros", key);
      else if (choices.length === 0 && !macros.includes(problem))
        this.drawInputs(el, note, problem.field ?? "", key);
    });
  }

  private drawInputs(parent: HTMLElement, note: Note, field: string, key: string): void {
    const { writer, larder } = this;
    const slots = slotsFor(field);
    if (!writer || slots.length === 0) {
      return choiceButtons(parent, [{ label: "Open the form", run: () => showPanel(larder, "edit") }], key);
    }
    const el = parent.createDiv("larder-form-line");
    for (const slot of slots) this.controls.push(new SlotControl(el, writer, slot, note));
  }

  private drawLinks({ path, problems, unresolved }: Report): void {
    if (unresolved.length === 0) return;
    heading(this.el, "Unresolved links");
    if (unresolved.some(({ kind }) => kind === "ingredient"))
      button(this.el, "Build my pantry…", () => this.larder.whenReady(() => showPantry(this.larder)));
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

  private drawTags(note: Note): void {
    const { larder } = this;
    const { library } = larder;
    const add = (tag: string): void =>
      larder.whenReady(() =>
        settle(
          larder,
          editNote(library, note.path, (now) => withTags(library, now, [tag]), `Add the tag ${tag}`),
        ),
      );
    const choices = suggestedTags(library, note).map((tag) => ({
      label: `Add #${tag}`,
      run: () => add(tag),
    }));
    if (choices.length > 0) heading(this.el, "Suggested tags");
    choiceButtons(this.el, choices, "tags");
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

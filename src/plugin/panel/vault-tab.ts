import { isInFolder, noteName } from "../../base/paths";
import { counted } from "../../base/text";
import type { Work } from "../../base/work";
import { groupUnresolved, targetKey, type UnresolvedLink } from "../../cookbook/links";
import type { Checked } from "../../library/check-cache";
import { missingField } from "../../rules/checks/missing-field";
import type { Report } from "../../rules/rule";
import { CreateNotesDialog } from "../dialogs/create-notes";
import { fixAll } from "../dialogs/fix-all";
import { KindPass, lacksKind } from "../dialogs/kind-pass";
import { showNote } from "../editors";
import { regenerate } from "../index-upkeep";
import { linkChoices } from "../link-actions";
import { WHAT_MAKES_A_RECIPE } from "../note-actions";
import { showEstimates, showPantry } from "../on-demand";
import { button, choiceButtons, emptyState, hint, iconButton } from "../ui/controls";
import { LINKS_PAGE, PagedList } from "../ui/paged-list";
import { redraw } from "../ui/redraw";
import { levelIcon, levelOf, tally } from "../verdict";
import { showPanel } from "./show";
import { Tab } from "./tab";

const NAMED_USERS = 3;
/** Before a folder's path, it narrows the tab to that folder. */
export const FOLDER_PART = "folder:";

function* withLinks(
  recipes: readonly Checked[],
): Work<{ recipes: readonly Checked[]; links: UnresolvedLink[] }> {
  return { recipes, links: yield* groupUnresolved(recipes.map(({ report }) => report)) };
}

/** The whole collection: counts, the notes with problems, and unresolved links by food. */
export class VaultTab extends Tab {
  private readonly problemList = new PagedList();
  private readonly linkList = new PagedList(LINKS_PAGE);
  private recipes: readonly Checked[] = [];
  private links: readonly UnresolvedLink[] = [];
  private folder = this.part?.startsWith(FOLDER_PART) ? this.part.slice(FOLDER_PART.length) : "";

  override onload(): void {
    this.watchRecipes(this.el, withLinks, ({ recipes, links }) => {
      [this.recipes, this.links] = [recipes, links];
      this.draw();
    });
  }

  private draw(): void {
    const { el, larder } = this;
    const reports = [...this.recipes.map(({ report }) => report), ...larder.library.failed()].filter(
      ({ path }) => isInFolder(path, this.folder),
    );
    const flawed = [
      ...reports.filter(({ ok }) => !ok),
      ...reports.filter(({ ok, problems }) => ok && problems.length > 0),
    ];
    const within = (link: UnresolvedLink): UnresolvedLink => ({
      ...link,
      usedBy: link.usedBy.filter((path) => isInFolder(path, this.folder)),
    });
    const links = this.folder ? this.links.map(within).filter(({ usedBy }) => usedBy.length > 0) : this.links;
    redraw(el, () => {
      if (larder.library.catalogue.scope.recipeFolder === null) {
        hint(el, `There is no folder "${larder.settings.recipeFolder}", so the whole vault was searched.`);
      }
      if (this.folder) {
        iconButton(
          el.createDiv().createSpan({ cls: "larder-chip", text: `In ${this.folder}` }),
          "x",
          "Show the whole vault",
          () => {
            this.folder = "";
            this.draw();
          },
        );
      }
      if (reports.length === 0) return void emptyState(el, "search", "No recipes yet", WHAT_MAKES_A_RECIPE);
      this.drawSummary(reports);
      const parts = el.createDiv("larder-segments");
      const showsLinks = this.part === "links";
      for (const [part, label] of [
        ["problems", `Problems (${flawed.length})`],
        ["links", `Unresolved links (${links.length})`],
      ] as const) {
        const show = (): void => {
          this.part = part;
          this.problemList.reset();
          this.linkList.reset();
          this.draw();
        };
        button(parts, label, show, { key: part }).setAttr("aria-pressed", showsLinks === (part === "links"));
      }
      if (showsLinks) this.drawLinks(links);
      else this.drawProblems(flawed);
    });
  }

  private drawSummary(reports: readonly Report[]): void {
    const { el, larder } = this;
    const valid = reports.filter(({ ok }) => ok).length;
    const counts = el.createDiv("larder-counts");
    for (const [count, name] of [
      [reports.length, reports.length === 1 ? "recipe" : "recipes"],
      [valid, "valid"],
      [reports.length - valid, "with errors"],
    ] as const) {
      const cell = counts.createDiv();
      cell.createDiv({ cls: "larder-count", text: `${count} ` });
      hint(cell, name);
    }
    const fixable = reports.filter((report) => report.fixable).length;
    const kindless = this.recipes.filter(
      (each) => lacksKind(each) && isInFolder(each.summary.path, this.folder),
    ).length;
    const actions = el.createDiv("larder-choices");
    if (fixable > 0)
      button(actions, `Fix ${counted(fixable, "note")}…`, () => fixAll(larder, this.folder), {
        cls: "mod-cta",
        key: "fix",
      });
    if (kindless > 0)
      button(
        actions,
        `Choose ${counted(kindless, "kind")}…`,
        () => new KindPass(larder, this.folder).open(),
        {
          key: "kinds",
        },
      );
    if (
      reports.some(({ problems }) =>
        problems.some(({ rule, field }) => rule === missingField.id && field === "macros"),
      )
    )
      button(actions, "Estimate macros…", () => larder.whenReady(() => showEstimates(larder)));
    button(actions, "Regenerate index", () => larder.whenReady(() => regenerate(larder)));
  }

  private drawProblems(reports: readonly Report[]): void {
    if (reports.length === 0)
      return void emptyState(this.el, "check-circle-2", "All good", "Every recipe meets the contract.");
    this.problemList.draw(this.el, reports, (el, report) => {
      const row = button(el, "", (event) => this.open(report.path, event), {
        cls: "larder-row",
        key: report.path,
      });
      levelIcon(row, levelOf(report));
      const text = row.createSpan("larder-row-text");
      text.createSpan({ cls: "larder-name", text: noteName(report.path) });
      text.createSpan({ cls: "larder-hint", text: ` ${tally(report)}` });
    });
  }

  private drawLinks(links: readonly UnresolvedLink[]): void {
    const { larder } = this;
    if (links.length === 0)
      return void emptyState(
        this.el,
        "link",
        "All links resolve",
        "Every ingredient and equipment link leads to a note.",
      );
    const actions = this.el.createDiv("larder-choices");
    if (links.some(({ kind }) => kind === "ingredient"))
      button(actions, "Build my pantry…", () => larder.whenReady(() => showPantry(larder)), {
        cls: "mod-cta",
      });
    if (links.length > 1)
      button(actions, "Create missing notes…", () => new CreateNotesDialog(larder, links).open());
    this.linkList.draw(this.el, links, (el, link) => {
      const key = targetKey(link);
      el.createDiv({ cls: "larder-name", text: link.targets.join(" · ") });
      const users = hint(el, `${link.kind} in `);
      link.usedBy.slice(0, NAMED_USERS).forEach((path, i) => {
        if (i > 0) users.appendText(", ");
        button(users, noteName(path), (event) => this.open(path, event), {
          cls: "larder-link",
          key: `${key}:${path}`,
        });
      });
      if (link.usedBy.length > NAMED_USERS) users.appendText(` and ${link.usedBy.length - NAMED_USERS} more`);
      choiceButtons(el, linkChoices(larder, link), key);
    });
  }

  private open(path: string, event: MouseEvent): void {
    const { larder } = this;
    larder.whenReady(async () => {
      await showNote(larder.app, path, { event });
      if (this.part !== "links") showPanel(larder, "note");
    });
  }
}

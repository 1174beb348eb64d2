import { type NearMiss, nearMisses } from "../../actions/near-misses";
import { countProspects, type ProspectCounts } from "../../actions/whats-left";
import { isInFolder, noteName } from "../../base/paths";
import { runInSlices } from "../../base/task";
import { targetKey, type UnresolvedLink } from "../../cookbook/links";
import { type ShownReport } from "../../rules/unwritten";
import { CreateNotesDialog } from "../dialogs/create-notes";
import { showNote } from "../editors";
import { regenerate } from "../index-upkeep";
import { linkChoices } from "../link-actions";
import { findProspects, showPantry } from "../on-demand";
import { button, choiceButtons, emptyState, hint, iconButton, namedRow } from "../ui/controls";
import { LINKS_PAGE, PagedList } from "../ui/paged-list";
import { redraw } from "../ui/redraw";
import { Tab } from "../ui/tab";
import { levelIcon, levelOf, tally } from "../verdict";
import { withProperties } from "../words";
import { type Health, healthOf } from "./health";
import { drawNoRecipes } from "./no-recipes";
import { showPanel } from "./show";
import { drawSteps } from "./steps";

const NAMED_USERS = 3;
/** Before a folder's path, it narrows the tab to that folder. */
export const FOLDER_PART = "folder:";

/** The whole collection: counts, what is left to do, the notes with problems, and unresolved links by food. */
export class VaultTab extends Tab {
  private readonly problemList = new PagedList();
  private readonly linkList = new PagedList(LINKS_PAGE);
  private readonly missList = new PagedList();
  /** What takes longer to find than the rest, and is drawn when it comes. */
  private later: { counts: ProspectCounts; misses: readonly NearMiss[] } | null = null;
  /** Someone who asked for the links should not have to scroll past the steps. */
  private skipsSteps = this.part === "links";
  private showsMisses: boolean | null = null;
  private health: Health | null = null;
  private readonly folder = this.part?.startsWith(FOLDER_PART) ? this.part.slice(FOLDER_PART.length) : "";

  override onload(): void {
    const { larder } = this;
    const draw = this.deferWhilePressed(() => this.draw());
    let looking: AbortController | undefined;
    this.register(() => looking?.abort());
    this.watchRecipes(
      this.el,
      (recipes) => healthOf(larder, recipes, this.folder),
      (health) => {
        const { recipes } = (this.health = health);
        this.draw();
        looking?.abort();
        const { signal } = (looking = new AbortController());
        larder.whenReady(async () => {
          const prospects = await findProspects(larder, recipes, { signal });
          const misses = await nearMisses(
            larder.library,
            larder.overview,
            recipes.length === 0 && !this.folder,
            { signal },
          );
          const counts = prospects && (await runInSlices(larder.vault, countProspects(prospects.values())));
          if (!counts || !misses || signal.aborted) return;
          this.later = { counts, misses };
          draw();
        });
      },
    );
  }

  private draw(): void {
    const { el, larder, health } = this;
    if (!health) return;
    const { flawed, links } = health;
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
            // The chip goes, so the keyboard goes on from the tab.
            el.closest(".larder-panel")?.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
            showPanel(larder, "vault", "problems");
          },
        );
      }
      if (health.total === 0) {
        drawNoRecipes(el, larder);
        return this.drawNearMisses(true);
      }
      this.drawCounts(health);
      if (!this.skipsSteps) this.drawWhatsLeft(health);
      const parts = el.createDiv("larder-segments");
      const showsLinks = this.part === "links";
      for (const [part, label] of [
        ["problems", `Problems (${flawed.length})`],
        ["links", `Unresolved links (${links.length})`],
      ] as const) {
        const show = (): void => {
          this.part = part;
          this.skipsSteps &&= part === "links";
          this.problemList.reset();
          this.linkList.reset();
          this.draw();
        };
        button(parts, label, show, { key: part }).setAttr("aria-pressed", showsLinks === (part === "links"));
      }
      if (showsLinks) this.drawLinks(links);
      else this.drawProblems(flawed);
      button(el, "Regenerate index", () => larder.whenReady(() => regenerate(larder)));
    });
  }

  private drawCounts({ total, standings }: Health): void {
    const { el } = this;
    const counts = el.createDiv("larder-counts");
    for (const [count, name] of [[total, total === 1 ? "recipe" : "recipes"], ...standings] as const) {
      const cell = counts.createDiv();
      cell.createDiv({ cls: "larder-count", text: `${count} ` });
      hint(cell, name);
    }
  }

  private drawWhatsLeft({ left }: Health): void {
    drawSteps(this.el, this.larder, { ...left, ...this.later?.counts }, this.folder);
    this.drawNearMisses(false);
  }

  private drawNearMisses(openAtFirst: boolean): void {
    const { larder } = this;
    const misses = this.later?.misses.filter(({ path }) => isInFolder(path, this.folder)) ?? [];
    if (misses.length === 0) return;
    const details = this.el.createEl("details", "larder-details larder-near-misses");
    details.createEl("summary", {
      text: `Nearly recipes (${misses.length})`,
      attr: { "data-key": "misses" },
    });
    details.open = this.showsMisses ?? openAtFirst;
    details.addEventListener("toggle", () => (this.showsMisses = details.open));
    this.missList.draw(details, misses, (el, { path, reason }) => {
      const show = (event: MouseEvent): void => larder.whenReady(() => showNote(larder.app, path, { event }));
      namedRow(
        button(el, "", show, { cls: "larder-row", key: path }),
        noteName(path),
        withProperties(reason),
      );
    });
  }

  private drawProblems(reports: readonly ShownReport[]): void {
    if (reports.length === 0)
      return void emptyState(this.el, "check-circle-2", "All good", "No recipe has a problem.");
    this.problemList.draw(this.el, reports, (el, report) => {
      const row = button(el, "", (event) => this.open(report.path, event), {
        cls: "larder-row",
        key: report.path,
      });
      levelIcon(row, levelOf(report));
      namedRow(row, noteName(report.path), tally(report));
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

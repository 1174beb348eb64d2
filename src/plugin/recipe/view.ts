import { FileView, type TFile, type WorkspaceLeaf } from "obsidian";
import type { Larder } from "../larder";
import { WHAT_MAKES_A_RECIPE } from "../note-actions";
import { button, emptyState } from "../ui/controls";
import { pictureAddress } from "../ui/picture";
import { redraw } from "../ui/redraw";
import { RECIPE_ICON } from "../view-types";
import { RecipePage } from "./page";
import { printSheet } from "./print";
import { Reading } from "./reading";
import { RECIPE_VIEW, showAs } from "./switch";

/** A recipe to cook from, in the tab of its note. It never changes the note. */
export class RecipeView extends FileView {
  override navigation = true;
  private readonly pageEl = createDiv("larder-recipe");
  private page: RecipePage | null = null;
  /** All that the page was drawn from. */
  private drawn = "";
  private turn = 0;
  private sheet: HTMLElement | null = null;

  constructor(
    leaf: WorkspaceLeaf,
    private readonly larder: Larder,
  ) {
    super(leaf);
  }

  getViewType(): string {
    return RECIPE_VIEW;
  }

  override getIcon(): string {
    return RECIPE_ICON;
  }

  override onload(): void {
    super.onload();
    const { larder, contentEl } = this;
    contentEl.addClass("larder-recipe-view", "larder-scroll");
    contentEl.append(this.pageEl);
    this.addAction("file-text", "Open as note", () => this.openNote());
    const soon = larder.afterQuiet(100, () => this.refresh());
    this.register(larder.onChange(() => void soon()));
    this.register(() => soon.cancel());
    const followPrinting = (win: Window): void => {
      this.registerDomEvent(win, "beforeprint", () => win === contentEl.win && this.preparePrint());
      this.registerDomEvent(win, "afterprint", () => this.endPrint());
    };
    followPrinting(contentEl.win);
    this.register(contentEl.onWindowMigrated(followPrinting));
    this.register(() => this.endPrint());
  }

  /** Not awaited: a restored tab loads its file before the layout is ready, which waits for it. */
  override async onLoadFile(file: TFile): Promise<void> {
    await super.onLoadFile(file);
    this.larder.whenReady(() => this.refresh());
  }

  private openNote(): void {
    this.larder.whenReady(() => showAs(this.larder, this.leaf, "markdown"));
  }

  private preparePrint(): void {
    const { page, contentEl } = this;
    this.endPrint();
    const isFront = this.app.workspace.getMostRecentLeaf() === this.leaf;
    // Export to PDF brings its own.
    if (!page || !isFront || contentEl.doc.querySelector("body > .print")) return;
    this.sheet = printSheet(contentEl.doc, page.reading);
    contentEl.doc.body.addClass("larder-printing");
  }

  private endPrint(): void {
    this.sheet?.doc.body.removeClass("larder-printing");
    this.sheet?.detach();
    this.sheet = null;
  }

  private async refresh(): Promise<void> {
    const { larder, file, pageEl } = this;
    const { library } = larder;
    const turn = ++this.turn;
    const note = file && (await library.open(file.path));
    if (turn !== this.turn || !file) return;
    const reading = note && new Reading(larder, note);
    const report = note && library.shownCheck(note);
    const picture = pictureAddress(larder, reading?.recipe.image ?? null, file.path);
    const drawn = JSON.stringify([file.path, note?.text, report, picture, larder.settings.remotePictures]);
    if (drawn === this.drawn && note?.options === this.page?.reading.note.options) return;
    this.drawn = drawn;
    const isSame = this.page?.reading.path === file.path;
    const side = (isSame && this.page?.side) || "ingredients";
    if (this.page) this.removeChild(this.page);
    redraw(pageEl, () => {
      this.page = reading && report && this.addChild(new RecipePage(pageEl, reading, report, side));
      if (this.page) return;
      const failure = library.unopened.get(file.path);
      const empty = emptyState(
        pageEl,
        RECIPE_ICON,
        failure ? "This note cannot be read" : "This note is not a recipe",
        failure ?? WHAT_MAKES_A_RECIPE,
      );
      button(empty, "Open as note", () => this.openNote(), { key: "note" });
    });
    if (!isSame) this.contentEl.scrollTop = 0;
  }
}

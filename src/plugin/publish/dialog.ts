import { exportBook, exportSite, siteAddress } from "../../actions/publish";
import { headingOffers } from "../../actions/sections";
import { cleanPath, joinPath, safeName } from "../../base/paths";
import { counted } from "../../base/text";
import { isValidSetting } from "../../library/settings";
import { canvasResizer } from "../canvas-resizer";
import { Dialog, listSkipped } from "../dialogs/dialog";
import { saveTyping } from "../editors";
import type { Larder } from "../larder";
import { button, checkbox, dropdown, hint, labelled, refusalLine } from "../ui/controls";
import { suggestFolders } from "../ui/text-suggest";
import { drawWarnings } from "../verdict";
import { drawSections } from "./sections";
import { vaultFolder } from "./vault-folder";

const EXAMPLE = "https://example.org/recipes/";
const MOST_WARNINGS = 50;
const BOOK_FORMATS = [
  ["html", "HTML, to print from a browser"],
  ["tex", "LaTeX, for XeLaTeX"],
] as const;

/** Asks how to publish a site or a book, and writes it into a folder of the vault. Its answers are kept for next time. */
export class PublishDialog extends Dialog {
  protected override readonly writes = true;
  private includeDrafts = false;
  private fallbackPages = true;
  private format = "html";

  constructor(
    larder: Larder,
    private readonly form: "site" | "book",
  ) {
    super(larder, form === "site" ? "Publish as a site" : "Publish as a book");
  }

  protected async start(): Promise<void> {
    const { larder } = this;
    const offers = await this.busy("Reading the recipes", (task) => headingOffers(larder.library, task));
    if (!offers) return this.close();
    const isSite = this.form === "site";
    const { body, buttons } = this.page();
    body.addClass("larder-page");
    const field = (name: string, value: string, placeholder = ""): HTMLInputElement =>
      labelled(body, name).createEl("input", { type: "text", value, placeholder });
    const title = field("Title", larder.settings.bookTitle, "Cookbook");
    const author = field("Author", larder.settings.bookAuthor);
    const address = isSite ? field("The address that it will have", larder.settings.siteUrl, EXAMPLE) : null;
    if (!isSite)
      dropdown(labelled(body, "Format"), BOOK_FORMATS, this.format, (format) => (this.format = format));
    const folder = field("Folder in the vault", larder.settings.exportFolder);
    suggestFolders(larder, folder);
    const sections = drawSections(body, offers, larder.settings.exportSections);
    checkbox(body, "Include drafts", this.includeDrafts, (on) => (this.includeDrafts = on));
    hint(
      body,
      "Archived notes, those with publish: false, comments, other sections and your other properties are never published. Nothing is uploaded.",
    );
    if (isSite)
      checkbox(
        body,
        "Pages for old addresses (untick for Netlify)",
        this.fallbackPages,
        (on) => (this.fallbackPages = on),
      );
    const refusal = refusalLine(body);
    const publish = (): void => {
      const exportFolder = cleanPath(folder.value.trim());
      if (!exportFolder || /(?:^|\/)\./.test(exportFolder) || !isValidSetting("exportFolder", exportFolder))
        return refusal.setText("Name a folder inside the vault.");
      if (address && !siteAddress(address.value))
        return refusal.setText(`The address should look like ${EXAMPLE}.`);
      larder.store.update({
        bookTitle: title.value,
        bookAuthor: author.value,
        exportFolder,
        exportSections: sections(),
        ...(address ? { siteUrl: address.value.trim() } : {}),
      });
      this.attempt(() => this.publish());
    };
    button(buttons, "Publish", publish, { cls: "mod-cta" });
    button(buttons, "Cancel", () => this.close());
    title.focus();
  }

  private async publish(): Promise<void> {
    const { app, includeDrafts, fallbackPages } = this;
    const { library, settings } = this.larder;
    const choices = {
      title: settings.bookTitle,
      author: settings.bookAuthor,
      includeDrafts,
      fallbackPages,
      sections: settings.exportSections,
      resizer: canvasResizer,
    };
    const baseUrl = this.form === "site" ? siteAddress(settings.siteUrl) : null;
    const name = baseUrl ? "Site" : `${safeName(settings.bookTitle) || "Cookbook"}.${this.format}`;
    const path = joinPath(settings.exportFolder, name);
    await saveTyping(app);
    // An export does not go through the vault, which would ask.
    this.larder.store.requireSound();
    const result = await this.busy("Publishing", (task) =>
      baseUrl
        ? exportSite(library, vaultFolder(app, path), { ...choices, baseUrl }, task)
        : exportBook(library, vaultFolder(app, settings.exportFolder), name, choices, task),
    );
    if (!result) return this.close();
    const { recipes, written, removed, skipped, leftOut, warnings, cancelled } = result;
    const lack = skipped.length > 0 ? "Not complete. " : "";
    const state = cancelled ? "Stopped; publish again for the rest. " : lack;
    const { body } = this.finish(
      `${state}${counted(recipes, "recipe")} in ${path}: ${counted(written.length, "file")} written, ${removed.length} removed.`,
      skipped,
    );
    hint(body, "Obsidian's file list may not show these files; your system's file manager does.");
    drawWarnings(body, warnings.slice(0, MOST_WARNINGS));
    if (warnings.length > MOST_WARNINGS)
      hint(body, `And ${counted(warnings.length - MOST_WARNINGS, "more warning")}.`);
    listSkipped(body, leftOut, "Not published");
  }
}

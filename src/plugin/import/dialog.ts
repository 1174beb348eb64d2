import { Importer } from "../../actions/import/importer";
import type { ImportReport, Ready } from "../../actions/import/report";
import { folderOf, joinPath, noteName } from "../../base/paths";
import { reasonOf } from "../../base/result";
import { compareText, counted } from "../../base/text";
import { webAddress } from "../../import/net/address";
import { Dialog, listSkipped } from "../dialogs/dialog";
import { saveTyping, showNote } from "../editors";
import type { Larder } from "../larder";
import { hasModel } from "../model/has-model";
import { button, heading, hint, refusalLine } from "../ui/controls";
import { PagedList } from "../ui/paged-list";
import { drawWarnings } from "../verdict";
import { drawRequest, type ImportRequest, sourcesOf } from "./form";
import { type Candidate, Review } from "./review";
import { importTools } from "./tools";

const STOPPED = "Reading was stopped. Import the same again for the rest.";

function drawLeftovers(
  el: HTMLElement,
  { skipped, failed, notices }: Omit<ImportReport, "imported" | "updated">,
): void {
  for (const { message } of notices) hint(el, message);
  listSkipped(
    el,
    failed.map(({ source, message }) => ({ path: source, reason: message })),
    "Not imported",
  );
  listSkipped(
    el,
    skipped.map(({ source, reason }) => ({ path: source, reason })),
    "Skipped",
  );
}

/** Asks for sources, shows what they hold, and saves what the person confirms. */
export class ImportDialog extends Dialog {
  protected override readonly writes = true;
  private readonly request: ImportRequest = {
    text: "",
    files: [],
    wordpress: false,
    images: false,
    update: false,
    useModel: true,
    estimate: false,
    translate: "",
  };

  /** `text` is only put into the field. Nothing is fetched before the person presses Read. */
  constructor(larder: Larder, text = "") {
    super(larder, "Import recipes");
    this.request.text = text;
  }

  protected start(): void {
    const { larder, request } = this;
    const { modelName, modelUrl } = larder.settings;
    const { body, buttons } = this.page();
    body.addClass("larder-page");
    const text = drawRequest(
      body,
      request,
      hasModel(larder) ? `${modelName} at ${webAddress(modelUrl)?.host ?? modelUrl}` : null,
    );
    // Beside the field, since a phone shows only the top of this page.
    const refusal = refusalLine(body);
    text.parentElement?.after(refusal);
    text.focus();
    const read = (): void =>
      sourcesOf(request).length > 0
        ? this.attempt(() => this.read())
        : refusal.setText("Paste an address or a recipe, or choose a file.");
    button(buttons, "Read", read, { cls: "mod-cta" });
    button(buttons, "Cancel", () => this.close());
  }

  private importer(signal: AbortSignal, folder?: string): Importer {
    const { larder, request } = this;
    const translate = (request.useModel && request.translate) || undefined;
    return new Importer(larder.library, importTools(larder, request, signal), {
      images: request.images,
      attachmentFolder: async (note) =>
        folderOf(await larder.app.fileManager.getAvailablePathForAttachment("picture.jpg", note)),
      update: request.update,
      folder,
      translate,
      signal,
    });
  }

  /** Null for a recipe whose note would stay as it is. The report then says why. */
  private async candidateOf(importer: Importer, ready: Ready): Promise<Candidate | null> {
    const { source, updates, draft } = ready;
    const candidate = { ready, isTicked: true, isChecked: false };
    if (!updates) return candidate;
    try {
      const refresh = await importer.preview(ready, updates);
      if (refresh.before !== refresh.after || refresh.newPictures > 0) return { ...candidate, refresh };
      importer.report.skipped.push({
        source: draft.title,
        reason: refresh.kept.join(" ") || `${updates} is up to date.`,
      });
    } catch (error) {
      importer.report.failed.push({
        source: source.name,
        code: "not_written",
        message: `${updates}: ${reasonOf(error)}`,
      });
    }
    return null;
  }

  /** Cancelling keeps what was read so far, since a site may have taken minutes. */
  private async read(): Promise<void> {
    const found: Candidate[] = [];
    await saveTyping(this.app);
    const { report, stopped, folder } = await this.busy("Reading", async ({ signal, onProgress }) => {
      const importer = this.importer(signal);
      for await (const ready of importer.read(sourcesOf(this.request))) {
        const candidate = await this.candidateOf(importer, ready);
        if (candidate) onProgress?.(found.push(candidate), Infinity);
      }
      return {
        report: importer.report,
        stopped: signal.aborted,
        folder: found.length > 0 ? await importer.defaultFolder() : "",
      };
    });
    if (!this.isShowing) return;
    if (stopped && found.length === 0) return this.start();
    const frame = ({ body, buttons }: { body: HTMLElement; buttons: HTMLElement }): void => {
      drawWarnings(body, stopped ? [STOPPED] : []);
      drawLeftovers(body, report);
      button(buttons, "Back", () => this.start());
      buttons.querySelector("button")?.focus();
    };
    const save = (chosen: readonly Candidate[], into: string): void =>
      this.attempt(() => this.save(chosen, into, report));
    if (found.length > 0)
      return new Review(
        { page: () => this.page(), frame, save },
        found,
        this.foldersWith(folder),
        folder,
      ).draw();
    const page = this.page();
    const text = report.failed.length > 0 ? "No recipe could be read." : "There is nothing new to import.";
    page.body.createEl("p", { text, attr: { role: "status" } });
    frame(page);
  }

  /** Those in which a note counts as a recipe. */
  private foldersWith(usual: string): string[] {
    const { scope } = this.larder.library.catalogue;
    const others = scope.folders.filter((folder) => scope.placeOf(joinPath(folder, "note.md")) === "recipes");
    return [...new Set([usual, ...others.sort(compareText)])];
  }

  private async save(chosen: readonly Candidate[], folder: string, earlier: ImportReport): Promise<void> {
    const { larder } = this;
    await saveTyping(this.app);
    const report = await this.busy("Importing", async ({ signal, onProgress }) => {
      const importer = this.importer(signal, folder);
      await importer.learnVault();
      for (const [i, { ready, isChecked }] of chosen.entries()) {
        if (signal.aborted) break;
        const original = ready.original ?? ready.draft;
        await importer.save(
          isChecked ? { ...ready, original, draft: { ...ready.draft, unchecked: false } } : ready,
        );
        onProgress?.(i + 1, chosen.length);
        await larder.vault.pause();
      }
      await importer.finish();
      return importer.report;
    });
    const { imported, updated, skipped, failed, notices } = report;
    const written = [
      ...imported.map(({ path, recipe, warnings }) => ({ path, title: recipe.title, warnings })),
      ...updated.map(({ path, kept, warnings }) => ({
        path,
        title: noteName(path),
        warnings: [...kept, ...warnings],
      })),
    ];
    const leftovers = {
      skipped: [...earlier.skipped, ...skipped],
      failed: [...earlier.failed, ...failed],
      notices: [...earlier.notices, ...notices],
    };
    const [only] = written;
    if (only && chosen.length === 1 && leftovers.failed.length === 0) {
      larder.say(
        [
          `${imported.length > 0 ? "Imported" : "Updated"} ${only.title}.`,
          ...only.warnings,
          ...notices.map(({ message }) => message),
        ].join(" "),
      );
      this.close();
      return showNote(this.app, only.path);
    }
    const said = [
      (imported.length > 0 || updated.length === 0) && `Imported ${counted(imported.length, "recipe")}.`,
      updated.length > 0 && `Updated ${counted(updated.length, "recipe")}.`,
      written.length + skipped.length + failed.length < chosen.length &&
        "Import the same again for the rest.",
    ];
    const { body } = this.finish(said.filter(Boolean).join(" "));
    drawLeftovers(body, leftovers);
    if (written.length > 0)
      heading(body, `${imported.length > 0 ? "Imported" : "Updated"} (${written.length})`);
    new PagedList().draw(body, written, (el, { path, title, warnings }) => {
      const open = (): void => {
        this.close();
        larder.whenReady(() => showNote(this.app, path));
      };
      button(el, title, open, { cls: "larder-link" });
      for (const warning of warnings) hint(el, warning);
    });
  }
}

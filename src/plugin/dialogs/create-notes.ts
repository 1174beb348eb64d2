import { createNotes, pathForLink } from "../../actions/resolve-links";
import { noteName } from "../../base/paths";
import { counted } from "../../base/text";
import type { UnresolvedLink } from "../../cookbook/links";
import { likeness, suggestNotes } from "../../cookbook/suggest";
import { nameKey } from "../../language/inflection";
import type { Larder } from "../larder";
import { button, hint } from "../ui/controls";
import { Dialog, listSkipped } from "./dialog";
import { tickList } from "./tick-list";
import { offerUndo } from "./undo";

/** Lists the notes that unresolved links name, and creates those that the person leaves ticked. */
export class CreateNotesDialog extends Dialog {
  protected override readonly writes = true;

  constructor(
    larder: Larder,
    private readonly links: readonly UnresolvedLink[],
  ) {
    super(larder, "Create missing notes");
  }

  protected start(): void {
    const { library } = this.larder;
    const planned = this.links.map((link) => ({ link, path: pathForLink(library, link) }));
    const { body, buttons } = this.page();
    body.createEl("p", { text: "Each ticked note will be created empty. No recipe is changed." });
    tickList(body, buttons, {
      items: planned.flatMap(({ link, path }) => (path.ok ? { link, path: path.value } : [])),
      label: ({ path }) => path,
      detail: (el, { link }) => {
        const [similar] = suggestNotes(library.catalogue, link, 1);
        hint(
          el,
          `Used by ${counted(link.usedBy.length, "recipe")}.${similar ? ` There is a note named ${noteName(similar)} already.` : ""}`,
        );
      },
      // A slip of the hand should be linked, and not given a note of its own.
      ticked: ({ link }) =>
        !suggestNotes(library.catalogue, link, 1).some(
          (path) => likeness(nameKey(link.target), nameKey(noteName(path))) > 0.75,
        ),
      confirm: (count) => `Create ${counted(count, "note")}`,
      onConfirm: (chosen) => this.attempt(() => this.create(chosen.map(({ link }) => link))),
    });
    listSkipped(
      body,
      planned.flatMap(({ link, path }) => (path.ok ? [] : { path: link.target, reason: path.reason })),
      "Cannot be created",
    );
    button(buttons, "Cancel", () => this.close()).focus();
  }

  private async create(links: readonly UnresolvedLink[]): Promise<void> {
    const { written, skipped } = await this.busy("Creating", (task) =>
      createNotes(this.larder.library, links, task),
    );
    const { buttons } = this.finish(`Created ${counted(written.length, "note")}.`, skipped);
    if (written.length > 0) offerUndo(buttons, this.larder, this);
  }
}

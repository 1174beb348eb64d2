import { buildPantry, nameRefusal, pantryRows, planPantry } from "../../actions/pantry";
import { noteName } from "../../base/paths";
import { runInSlices } from "../../base/task";
import { capitalised, counted, listed, oneLine } from "../../base/text";
import { foodById } from "../../food/known";
import { tableFigures } from "../../food/table/table";
import { USDA_FOODS } from "../../food/table/usda";
import type { PantryRow } from "../../kitchen/pantry/rows";
import { Dialog } from "../dialogs/dialog";
import { offerUndo } from "../dialogs/undo";
import { saveTyping } from "../editors";
import type { Larder } from "../larder";
import { button, checkbox, hint, iconButton, labelled, refusalLine } from "../ui/controls";
import { PagedList } from "../ui/paged-list";
import { redraw } from "../ui/redraw";
import { EstimateDialog } from "./estimate-dialog";
import { pickFood } from "./food-picker";

const NAMED = 3;
const NAMED_WHEN_OPEN = 8;

/** A row as the cook has changed it. */
interface Draft {
  row: PantryRow;
  isTicked: boolean;
  /** Larder could not place it at first. It stays in its list when it is given a food. */
  readonly isUnknown: boolean;
}

function someOf(names: readonly string[], most: number): string {
  return names.length > most + 1
    ? `${names.slice(0, most).join(", ")} and ${names.length - most} more`
    : listed(names, "and");
}

function foodLine({ food, path }: PantryRow): string {
  const name = food && (foodById(food)?.name ?? tableFigures(food)?.name);
  if (path) return "Your note: its blanks are filled in, and links pointed at it.";
  return name ? `Counted as ${name}.` : "An empty note, until you pick a food.";
}

/** One row a food. On confirmation it creates their notes, and points the recipes' links at them. */
export class PantryDialog extends Dialog {
  protected override readonly writes = true;
  private drafts: Draft[] = [];
  private opened: Draft | null = null;
  private showsUnknown = false;
  private search = "";
  private readonly list = new PagedList();

  constructor(larder: Larder) {
    super(larder, "Build my pantry");
  }

  protected async start(): Promise<void> {
    const rows = await this.busy("Reading recipes", async (task) => {
      await saveTyping(this.app);
      await runInSlices(this.larder.vault, USDA_FOODS.steps());
      return pantryRows(this.larder.library, task);
    });
    if (!rows) return this.close();
    if (rows.length === 0) return void this.finish("Every food that your recipes use has its note.");
    this.drafts = rows.map((row) => ({
      row,
      isTicked: (row.food ?? row.path) !== null,
      isUnknown: (row.food ?? row.path) === null,
    }));
    this.showsUnknown = this.drafts.every(({ isUnknown }) => isUnknown);
    this.preview();
  }

  private preview(): void {
    const { body, buttons } = this.page();
    const folder = this.larder.library.catalogue.scope.folderFor("ingredient");
    body.addClass("larder-page");
    body.createEl("p", {
      text: `Each ticked food gets a filled-in note in ${folder || "the vault"}, which your recipes link to. You can undo it.`,
    });
    const search = body.createEl("input", {
      type: "search",
      placeholder: "Find a food",
      attr: { "aria-label": "Find a food" },
    });
    const rows = body.createDiv("larder-pantry");
    const confirm = button(buttons, "", () => this.attempt(() => this.build()), { cls: "mod-cta" });
    const draw = (): void => {
      const ticked = this.drafts.filter(({ isTicked }) => isTicked);
      const made = new Set(ticked.filter(({ row }) => !row.path).map(({ row }) => row.food ?? row.name)).size;
      confirm.setText(
        made > 0 || ticked.length === 0
          ? `Create ${counted(made, "note")}`
          : `Update ${counted(ticked.length, "note")}`,
      );
      confirm.disabled = ticked.length === 0;
      redraw(rows, () => this.drawRows(rows, draw));
    };
    search.addEventListener("input", () => {
      this.search = search.value.trim().toLowerCase();
      this.list.reset();
      draw();
    });
    draw();
    button(buttons, "Cancel", () => this.close()).focus();
  }

  private drawRows(el: HTMLElement, draw: () => void): void {
    const isFound = ({ row }: Draft): boolean =>
      [row.name, ...row.spellings].some((words) => words.toLowerCase().includes(this.search));
    const among = (unknown: boolean): Draft[] =>
      this.drafts.filter((draft) => draft.isUnknown === unknown && isFound(draft));
    const parts = el.createDiv("larder-segments");
    for (const [unknown, label] of [
      [false, "Foods"],
      [true, "Not known"],
    ] as const) {
      const show = (): void => {
        this.showsUnknown = unknown;
        this.list.reset();
        draw();
      };
      button(parts, `${label} (${among(unknown).length})`, show, { key: label }).setAttr(
        "aria-pressed",
        this.showsUnknown === unknown,
      );
    }
    const shown = among(this.showsUnknown);
    if (shown.length === 0) return void hint(el, "None.");
    checkbox(
      el,
      "Select all",
      shown.every(({ isTicked }) => isTicked),
      (on) => {
        for (const draft of shown) draft.isTicked = on;
        draw();
      },
    ).addClass("larder-select-all");
    this.list.draw(el, shown, (item, draft) => this.drawRow(item, draft, draw));
  }

  private drawRow(item: HTMLElement, draft: Draft, draw: () => void): void {
    const { row } = draft;
    const head = item.createDiv("larder-share");
    const text = head.createDiv("larder-row-text");
    checkbox(text, row.name || (row.spellings[0] ?? ""), draft.isTicked, (on) => {
      draft.isTicked = on;
      draw();
    })
      .querySelector("input")
      ?.setAttr("data-key", row.key);
    const isOpen = this.opened === draft;
    const others = row.spellings.filter((words) => words.toLowerCase() !== row.name.toLowerCase());
    const most = isOpen ? NAMED_WHEN_OPEN : NAMED;
    const recipes =
      isOpen || row.usedBy.length <= 2
        ? someOf(row.usedBy.map(noteName), most)
        : counted(row.usedBy.length, "recipe");
    hint(text, `In ${recipes}${others.length > 0 ? `, as ${someOf(others, most)}` : ""}.`);
    const toggle = (): void => {
      this.opened = isOpen ? null : draft;
      draw();
    };
    iconButton(
      head,
      isOpen ? "chevron-up" : "pencil",
      `Change ${row.name}`,
      toggle,
      `change:${row.key}`,
    ).setAttr("aria-expanded", isOpen);
    if (isOpen) this.drawChanges(item.createDiv("larder-line-choices"), draft, draw);
    else if (row.path || (draft.isUnknown && row.food)) hint(text, foodLine(row)).addClass("larder-indented");
  }

  private drawChanges(el: HTMLElement, draft: Draft, draw: () => void): void {
    const { larder } = this;
    const { row } = draft;
    hint(el, foodLine(row));
    if (row.path) return;
    const input = labelled(el, "Name of the note").createEl("input", {
      type: "text",
      value: row.name,
      attr: { "data-key": `name:${row.key}` },
    });
    const refusal = refusalLine(el);
    input.addEventListener("input", () => {
      const name = oneLine(input.value);
      const isTaken = this.drafts.some(
        (other) => other !== draft && other.isTicked && other.row.name.toLowerCase() === name.toLowerCase(),
      );
      const reason =
        nameRefusal(larder.library, name) ??
        (isTaken ? "Another row has that name. Give both the same food to join them." : null);
      refusal.setText(reason ?? "");
      if (!reason) draft.row = { ...draft.row, name };
      el.parentElement?.querySelector(".larder-check span")?.setText(draft.row.name);
    });
    const pick = (): void =>
      pickFood(larder, row.name, ({ id, name }) => {
        const food = foodById(id);
        // A food that has a note already gets no second one.
        const path = (food && larder.library.catalogue.pantry.forFood(food)?.path) ?? null;
        draft.row = {
          ...draft.row,
          food: id,
          path,
          name: path ? noteName(path) : draft.row.name || capitalised(name),
        };
        draft.isTicked = true;
        draw();
      });
    button(el.createDiv("larder-choices"), row.food ? "Another food…" : "Pick a food…", pick, {
      key: `food:${row.key}`,
    });
  }

  private async build(): Promise<void> {
    const { larder } = this;
    const { library } = larder;
    const rows = this.drafts.filter(({ isTicked }) => isTicked).map(({ row }) => row);
    const plan = await this.busy("Linking recipes", (task) => planPantry(library, rows, task));
    if (!plan) return this.preview();
    const outcome = await this.busy("Writing", (task) => buildPantry(library, plan, task));
    if (!outcome.ok) return void this.finish(outcome.reason);
    const written = new Set(outcome.value.written);
    const [created = 0, filled = 0, relinked = 0] = [plan.created, plan.filled, plan.relinked].map(
      (list) => list.filter(({ path }) => written.has(path)).length,
    );
    const done = [
      `created ${counted(created, "note")}`,
      ...(filled > 0 ? [`filled in ${filled}`] : []),
      ...(relinked > 0 ? [`changed links in ${counted(relinked, "recipe")}`] : []),
    ];
    const { buttons } = this.finish(
      `${outcome.value.cancelled ? "Stopped. " : ""}${capitalised(listed(done, "and"))}.`,
      [...plan.skipped, ...outcome.value.skipped],
    );
    if (written.size > 0) {
      button(buttons, "Estimate all recipes…", () => {
        this.close();
        new EstimateDialog(larder).open();
      });
      offerUndo(buttons, larder, this);
    }
    await larder.active.refresh();
  }
}

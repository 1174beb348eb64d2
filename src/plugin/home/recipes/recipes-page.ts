import { setFavourite } from "../../../actions/favourite";
import { runInSlices } from "../../../base/task";
import { counted } from "../../../base/text";
import type { Summary } from "../../../cookbook/summary";
import { inOrder } from "../../../kitchen/browse/order";
import { findRecipes } from "../../../kitchen/browse/search";
import { dateText } from "../../../kitchen/plan/week";
import { settle } from "../../note-actions";
import { drawNoRecipes } from "../../panel/no-recipes";
import { showPanel } from "../../panel/show";
import { button, emptyState } from "../../ui/controls";
import { redraw } from "../../ui/redraw";
import { Tab } from "../../ui/tab";
import { drawCard } from "./card";
import { cardFace, type CardFace, createdIn } from "./card-face";
import { drawFilters } from "./filters";
import { memoryOf } from "./memory";
import { type Shelf, shelfOf } from "./shelf";
import { Toolbar } from "./toolbar";
import { VirtualGrid } from "./virtual-grid";

const PATIENCE_MS = 400;
const LOOKING = "Looking…";

/** Every recipe as a card or a row, with search, filters and sorting. */
export class RecipesPage extends Tab {
  private readonly memory = memoryOf(this.larder);
  private readonly left = this.lifetime();
  private readonly scroller = this.el.parentElement ?? this.el;
  private readonly toolbar = new Toolbar(this.el, this.larder, {
    ask: () => this.ask(),
    fold: () => this.fold(),
    clear: () => {
      this.drawFilters();
      this.ask();
    },
    layOut: () => this.layOut(),
    enter: () => this.larder.whenReady(() => this.find().then(() => this.grid.focus())),
  });
  private readonly grid: VirtualGrid<Summary, CardFace> = new VirtualGrid(this.scroller, this.memory.place, {
    faceOf: (recipe) => {
      const face = cardFace(this.larder, recipe, this.shelf?.home ?? "");
      return { ...face, isFavourite: this.hearts.get(recipe) ?? face.isFavourite };
    },
    draw: (el, face) => drawCard(el, this.larder, face, () => this.toggleFavourite(face)),
  });
  private readonly message = this.el.createDiv();
  /** A heart changes at the press, before the note has been written and read again. */
  private readonly hearts = new WeakMap<Summary, boolean>();
  private shelf: Shelf | null = null;
  /** Until then, more recipes are still being read. */
  private isWhole = false;
  /** The shelf whose texts have been read, or are being read. */
  private indexed: Shelf | null = null;
  private found: readonly Summary[] = [];
  private asking: AbortController | undefined;
  private readonly update = this.deferWhilePressed(() => this.drawResults());

  override onload(): void {
    const { el, larder, toolbar, grid } = this;
    el.addClass("larder-recipes");
    el.append(this.addChild(grid).el);
    if (this.part === "welcome") {
      const welcome = createDiv("larder-welcome");
      welcome.createSpan({ text: "Here are your recipes." });
      button(welcome, "Next steps", () => showPanel(larder, "vault"));
      el.prepend(welcome);
      grid.toStart();
    }
    toolbar.update();
    if (this.part === "search") {
      toolbar.search.focus();
      toolbar.search.select();
    }
    this.register(() => this.asking?.abort());
    this.watchRecipes(
      this.message,
      (recipes) => shelfOf(larder, recipes),
      (shelf, isWhole) => this.take(shelf, isWhole),
      true,
    );
  }

  private take(shelf: Shelf, isWhole: boolean): void {
    const isFirst = !this.isWhole;
    [this.shelf, this.isWhole] = [shelf, isWhole];
    if (isFirst && (isWhole || !this.toolbar.filters.hasChildNodes())) this.drawFilters();
    this.larder.whenReady(() => this.answer());
  }

  /** The notes' texts are read for the first search. It finds names and ingredients meanwhile, and is then run again. */
  private async answer(): Promise<void> {
    const { larder, memory, shelf } = this;
    await this.find();
    if (!shelf || !memory.search || this.indexed === shelf) return;
    this.indexed = shelf;
    const isStale = (): boolean => this.left.aborted || shelf !== this.shelf;
    const signal = {
      get aborted(): boolean {
        return isStale();
      },
    };
    const byPath = new Map(shelf.recipes.map((recipe) => [recipe.path, recipe]));
    const isRead = await larder.library.read([...byPath.keys()], { signal }, (path) => {
      const recipe = byPath.get(path);
      if (recipe) memory.index.add(recipe);
    });
    if (isRead && memory.search) await this.find();
  }

  /** Another question is answered from the top. */
  private ask(): void {
    this.toolbar.update();
    if (this.memory.place.scrolled > 0 || !this.memory.showsFilters) this.grid.toStart();
    this.larder.whenReady(() => this.answer());
  }

  private async find(): Promise<void> {
    const { larder, shelf } = this;
    const { search, filters, order, index } = this.memory;
    if (!shelf || this.left.aborted) return;
    this.asking?.abort();
    const { signal } = (this.asking = new AbortController());
    const all = filters.withArchived ? shelf.recipes : shelf.current;
    const ordered = await runInSlices(
      larder.vault,
      inOrder(all, order, createdIn(larder), dateText(new Date())),
    );
    const { catalogue } = larder.library;
    const start = Date.now();
    // A diet or the pantry can take seconds in a large vault.
    const onProgress = (done: number, total: number): void => {
      if (done < total && Date.now() - start > PATIENCE_MS && this.toolbar.count.textContent !== LOOKING)
        this.toolbar.count.setText(LOOKING);
    };
    const found = await findRecipes(
      larder.vault,
      ordered,
      { ...filters, search },
      { catalogue, index },
      { signal, onProgress },
    );
    if (!found || signal.aborted) return;
    this.found = found;
    this.update();
  }

  private fold(): void {
    const { memory } = this;
    // Filters that are open far above are wanted in sight, not closed.
    memory.showsFilters = !memory.showsFilters || memory.place.scrolled > 0;
    if (memory.showsFilters) this.grid.toStart();
    this.drawFilters();
    this.toolbar.update();
  }

  private drawFilters(): void {
    const { memory, shelf, toolbar } = this;
    toolbar.filters.empty();
    if (!shelf || !memory.showsFilters) return;
    drawFilters(toolbar.filters, this.larder, shelf, memory.filters, (changed) => {
      memory.filters = { ...memory.filters, ...changed };
      this.ask();
    });
  }

  private layOut(): void {
    this.toolbar.update();
    this.grid.el.toggleClass("is-list", this.memory.isList);
    this.grid.layOut();
  }

  private toggleFavourite({ path, isFavourite }: CardFace): void {
    const { larder, hearts } = this;
    const recipe = this.found.find((each) => each.path === path);
    if (!recipe) return;
    hearts.set(recipe, !isFavourite);
    this.grid.layOut();
    larder.whenReady(async () => {
      if (await settle(larder, setFavourite(larder.library, path, !isFavourite))) return;
      hearts.delete(recipe);
      this.update();
    });
  }

  private drawResults(): void {
    const { el, larder, shelf, message, found, grid, memory } = this;
    if (!shelf) return;
    const { recipes, current } = shelf;
    const all = memory.filters.withArchived ? recipes.length : current.length;
    this.toolbar.count.setText(
      `${found.length < all ? `${found.length} of ` : ""}${counted(all, "recipe")}${this.isWhole ? "" : " so far"}`,
    );
    el.toggleClass("is-bare", recipes.length === 0);
    redraw(message, () => {
      if (recipes.length === 0) return drawNoRecipes(message, larder);
      if (found.length > 0 || !this.isWhole) return;
      const advice = [
        memory.search && "Try fewer words.",
        memory.filterCount > 0 && "A recipe that does not state a figure fails a limit on it.",
        all < recipes.length && "Archived recipes are left out unless you ask for them under Filters.",
      ];
      emptyState(message, "search", "No recipe matches", advice.filter(Boolean).join(" "));
    });
    // The keyboard must not be left nowhere when its last card goes.
    if (found.length === 0 && grid.el.contains(el.doc.activeElement)) {
      message.tabIndex = -1;
      message.focus();
    }
    grid.el.toggleClass("is-list", memory.isList);
    grid.el.toggleClass("is-plain", !shelf.isPictured);
    grid.show(found);
  }
}

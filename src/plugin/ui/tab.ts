import { Component } from "obsidian";
import { pauseIfDue, runUnlessCancelled } from "../../base/task";
import type { Work } from "../../base/work";
import type { Checked } from "../../library/check-cache";
import type { Larder } from "../larder";
import { progressBar } from "./progress";

const FIRST_SHOWN_MS = 400;

/** A page of a view. It is loaded only while it is in front, so a hidden one does no work. */
export abstract class Tab extends Component {
  constructor(
    protected readonly larder: Larder,
    protected readonly el: HTMLElement,
    /** The part to start at. */
    protected part?: string,
  ) {
    super();
  }

  /** Aborted when the tab is left. */
  protected lifetime(): AbortSignal {
    const controller = new AbortController();
    this.register(() => controller.abort());
    return controller.signal;
  }

  /** Makes a redraw wait while a button is held down: the click would be lost with what it was aimed at. */
  protected deferWhilePressed(draw: () => void): () => void {
    const signal = this.lifetime();
    let [held, waiting] = [false, false];
    const request = (): void => {
      waiting = held;
      if (!held && !signal.aborted) draw();
    };
    const release = (): void => {
      if (!held) return;
      window.setTimeout(() => {
        held = false;
        if (waiting) request();
      });
    };
    // A dropdown's own list swallows the release.
    this.registerDomEvent(this.el, "pointerdown", ({ target }) => (held = !(target && "options" in target)));
    // While Tab moves the focus nothing has it, so a redraw could not give it back.
    this.registerDomEvent(this.el, "keydown", ({ key }) => (held ||= key === "Tab"));
    for (const type of ["pointerup", "pointercancel", "keydown"] as const) {
      this.registerDomEvent(this.el.doc, type, release);
      // The panel may since have moved to another window.
      this.registerDomEvent(this.el, type, release);
    }
    return request;
  }

  /** Hands over what `prepare` makes of every recipe, now and after each change. Progress shows until the first time,
   * and with `showsEarly` so do the recipes that have been found by then. */
  protected watchRecipes<T>(
    el: HTMLElement,
    prepare: (recipes: readonly Checked[]) => Work<T>,
    take: (prepared: T, isWhole: boolean) => void,
    showsEarly = false,
  ): void {
    const { larder } = this;
    const left = this.lifetime();
    const onProgress = progressBar(el, "Reading recipes");
    let latest: AbortController | undefined;
    let found: { prepared: T; isWhole: boolean } | null = null;
    const hand = this.deferWhilePressed(() => found && take(found.prepared, found.isWhole));
    const scan = async (): Promise<void> => {
      if (left.aborted) return;
      // Scans that ran side by side would each take their share of the time. What one has checked is kept.
      latest?.abort();
      const { signal } = (latest = new AbortController());
      const show = async (recipes: readonly Checked[], isWhole: boolean): Promise<void> => {
        const prepared = await runUnlessCancelled(larder.vault, prepare(recipes), { signal });
        await pauseIfDue(larder.vault);
        if (prepared === null || signal.aborted || (found?.isWhole && !isWhole)) return;
        found = { prepared, isWhole };
        hand();
      };
      let [wait, due] = [FIRST_SHOWN_MS, Date.now() + FIRST_SHOWN_MS];
      const onFound = (recipes: readonly Checked[]): void => {
        if (!showsEarly || found?.isWhole || Date.now() < due) return;
        // Ever less often, since each time starts from the top.
        due = Date.now() + (wait *= 2);
        const soFar = [...recipes];
        larder.whenReady(() => show(soFar, false));
      };
      const recipes = await larder.overview.recipes({ signal, onProgress, onFound });
      if (recipes && !signal.aborted) await show(recipes, true);
    };
    const soon = larder.afterQuiet(300, scan);
    this.register(larder.onChange(() => void soon()));
    this.register(() => soon.cancel());
    this.register(() => latest?.abort());
    larder.whenReady(scan);
  }
}

import { Listeners } from "../base/listeners";
import { isNotePath } from "../base/paths";
import type { Note } from "../note/note";
import type { ShownReport } from "../rules/unwritten";
import { saveTyping } from "./editors";
import type { Services } from "./services";

export interface Verdict {
  readonly path: string;
  /** Null for a note that is not a recipe, or cannot be opened. */
  readonly note: Note | null;
  readonly report: ShownReport | null;
  /** The note was saved after this check, with validation on save turned off. */
  readonly stale: boolean;
}

/** The verdict on the note that a person is looking at. It only reads. */
export class ActiveNote {
  /** Null while no note is open. */
  verdict: Verdict | null = null;
  private readonly listeners = new Listeners();
  private turn = 0;

  constructor(private readonly larder: Services) {}

  get path(): string | null {
    const path = this.larder.app.workspace.getActiveFile()?.path;
    return path && isNotePath(path) ? path : null;
  }

  onChange(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  follow(): void {
    const { larder } = this;
    const { plugin, app, library } = larder;
    const soon = larder.afterQuiet(30, () => this.refresh());
    plugin.register(() => soon.cancel());
    plugin.registerEvent(app.workspace.on("file-open", () => larder.whenReady(() => this.refresh())));
    plugin.register(larder.store.onChange(() => void soon()));
    plugin.register(
      library.onChange((path) => {
        const { verdict } = this;
        const waits = !larder.settings.validateOnSave && verdict?.report && verdict.path === this.path;
        if (waits && (path === verdict.path || verdict.stale)) this.set({ ...verdict, stale: true });
        else soon();
      }),
    );
    larder.whenReady(() => this.refresh());
  }

  /** Checks the note as it stands in the editor. */
  async checkNow(): Promise<Verdict | null> {
    await saveTyping(this.larder.app);
    return this.refresh();
  }

  async refresh(): Promise<Verdict | null> {
    const { library } = this.larder;
    const { path } = this;
    const turn = ++this.turn;
    const note = path === null ? null : await library.open(path);
    const report = note ? library.shownCheck(note) : library.failed().find((each) => each.path === path);
    const verdict = path === null ? null : { path, note, report: report ?? null, stale: false };
    if (turn === this.turn) this.set(verdict);
    return verdict;
  }

  private set(verdict: Verdict | null): void {
    this.verdict = verdict;
    this.listeners.tell();
  }
}

/** Those who want to hear of a change. */
export class Listeners<Args extends unknown[] = []> {
  private readonly all = new Set<(...args: Args) => void>();

  /** Calls back until the returned function is called. */
  add(listener: (...args: Args) => void): () => void {
    this.all.add(listener);
    return () => this.all.delete(listener);
  }

  /** A listener may add or stop others. Neither kind hears of this change. */
  tell(...args: Args): void {
    for (const listener of [...this.all]) if (this.all.has(listener)) listener(...args);
  }
}

/** A long calculation that yields wherever it may be paused, so that a face can keep its interface alive. */
export type Work<T> = Generator<void, T>;

const RUN = 128;

/** Does work in one go. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function* each<T>(items: Iterable<T>, work: (item: T) => void): Work<void> {
  for (const item of items) {
    work(item);
    yield;
  }
}

export function* filtered<T>(items: readonly T[], test: (item: T) => boolean): Work<T[]> {
  const found: T[] = [];
  yield* each(items, (item) => void (test(item) && found.push(item)));
  return found;
}

/** A stable merge sort. */
export function* sorted<T>(items: readonly T[], compare: (a: T, b: T) => number): Work<T[]> {
  if (items.length <= RUN) {
    yield;
    return [...items].sort(compare);
  }
  const left = yield* sorted(items.slice(0, items.length >> 1), compare);
  const right = yield* sorted(items.slice(items.length >> 1), compare);
  const merged: T[] = [];
  let [l, r] = [0, 0];
  while (l < left.length && r < right.length) {
    if (merged.push((compare(left[l] as T, right[r] as T) <= 0 ? left[l++] : right[r++]) as T) % RUN === 0)
      yield;
  }
  return merged.concat(left.slice(l), right.slice(r));
}

/** A value that is worked out once: in steps beforehand, or else all at once when it is asked for. */
export class LazyWork<T extends object> {
  private work: Work<T> | undefined;
  private result: T | undefined;

  constructor(private readonly start: () => Work<T>) {}

  get value(): T {
    return this.result ?? finish(this.steps());
  }

  *steps(): Work<T> {
    while (!this.result) {
      const work = this.work ?? this.start();
      // Work that throws is over, and has to start afresh.
      this.work = undefined;
      const step = work.next();
      if (step.done) return (this.result = step.value);
      this.work = work;
      yield;
    }
    return this.result;
  }
}

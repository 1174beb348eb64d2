import type { Work } from "./work";

/** What long work yields to. */
export interface Pausable {
  pause(): Promise<void>;
}

/** How a face follows and stops long work. */
export interface Task {
  readonly signal?: { readonly aborted: boolean };
  readonly onProgress?: (done: number, total: number) => void;
}

/** A note that was left alone, and why. */
export interface Skipped {
  readonly path: string;
  readonly reason: string;
}

/** Short, so that a slice and a garbage collection beside it still go unnoticed. */
const SLICE_MS = 5;
/** Each report of progress is a redraw. */
const PROGRESS_MS = 100;

/** One clock for all work, since loops that follow one another without a pause add up. */
const slice = { start: 0, lastStep: 0 };

function beginLoop(): void {
  if (Date.now() - slice.lastStep > SLICE_MS) slice.start = Date.now();
}

function isSliceSpent(): boolean {
  slice.lastStep = Date.now();
  return slice.lastStep - slice.start >= SLICE_MS;
}

async function nextSlice(host: Pausable): Promise<void> {
  await host.pause();
  slice.start = slice.lastStep = Date.now();
}

/** Pauses if the work so far has used up its slice: for use between steps that cannot be divided. */
export async function pauseIfDue(host: Pausable): Promise<void> {
  if (isSliceSpent()) await nextSlice(host);
}

/** Works through items without holding the interface. False when it was cancelled. */
export async function forEach<T>(
  host: Pausable,
  items: readonly T[],
  task: Task,
  work: (item: T, at: number) => void | Promise<void>,
): Promise<boolean> {
  beginLoop();
  let reported = 0;
  for (const [i, item] of items.entries()) {
    if (task.signal?.aborted) return false;
    const pending = work(item, i);
    if (pending) await pending;
    if (!isSliceSpent()) continue;
    if (slice.lastStep - reported >= PROGRESS_MS) {
      reported = slice.lastStep;
      task.onProgress?.(i + 1, items.length);
    }
    await nextSlice(host);
  }
  task.onProgress?.(items.length, items.length);
  return true;
}

/** Does a long calculation without holding the interface. */
export async function runInSlices<T>(host: Pausable, work: Work<T>): Promise<T> {
  beginLoop();
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (isSliceSpent()) await nextSlice(host);
  }
}

/** The same, for a result that may cease to be wanted. Null when it was cancelled. */
export function runUnlessCancelled<T>(host: Pausable, work: Work<T>, { signal }: Task): Promise<T | null> {
  function* watched(): Work<T | null> {
    while (!signal?.aborted) {
      const step = work.next();
      if (step.done) return step.value;
      yield;
    }
    return null;
  }
  return runInSlices(host, watched());
}

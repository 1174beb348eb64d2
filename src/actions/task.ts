import type { Work } from "../cookbook/work";
import type { Vault } from "./vault";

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

const SLICE_MS = 12;

/** Works through items without holding the interface. False when it was cancelled. */
export async function forEach<T>(
  vault: Vault,
  items: readonly T[],
  task: Task,
  work: (item: T) => void | Promise<void>,
): Promise<boolean> {
  let sliceStart = Date.now();
  for (const [i, item] of items.entries()) {
    if (task.signal?.aborted) return false;
    const pending = work(item);
    if (pending) await pending;
    if (Date.now() - sliceStart < SLICE_MS) continue;
    task.onProgress?.(i + 1, items.length);
    await vault.pause();
    sliceStart = Date.now();
  }
  task.onProgress?.(items.length, items.length);
  return true;
}

/** Does a long calculation without holding the interface. */
export async function gently<T>(vault: Vault, work: Work<T>): Promise<T> {
  for (let sliceStart = Date.now(); ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (Date.now() - sliceStart < SLICE_MS) continue;
    await vault.pause();
    sliceStart = Date.now();
  }
}

import type * as Obsidian from "obsidian";
import { guarded } from "./errors";

export function debounce<T extends unknown[], V>(
  callback: (...args: [...T]) => V,
  timeout = 0,
  resetTimer = false,
): Obsidian.Debouncer<T, V> {
  let pending: { timer: number; args: [...T] } | undefined;

  function cancel(): Obsidian.Debouncer<T, V> {
    window.clearTimeout(pending?.timer);
    pending = undefined;
    return debounced;
  }

  function run(): V | undefined {
    const args = pending?.args;
    cancel();
    return args && callback(...args);
  }

  function call(...args: [...T]): Obsidian.Debouncer<T, V> {
    if (resetTimer) cancel();
    pending = { timer: pending?.timer ?? window.setTimeout(() => guarded(run), timeout), args };
    return debounced;
  }

  const debounced = Object.assign(call, { cancel, run });
  return debounced;
}

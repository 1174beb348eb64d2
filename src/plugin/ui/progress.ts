import type { Task } from "../../base/task";

/** Draws a progress bar, and returns what moves it. */
export function progressBar(parent: HTMLElement, label: string): NonNullable<Task["onProgress"]> {
  const el = parent.createDiv("larder-progress");
  const text = el.createDiv({ cls: "larder-hint", text: `${label}…` });
  const bar = el.createEl("progress", { attr: { "aria-label": label } });
  return (done, total) => {
    text.setText(`${label}: ${done}${total < Infinity ? ` of ${total}` : " so far"}`);
    if (total === Infinity) return;
    bar.max = Math.max(total, 1);
    bar.value = done;
  };
}

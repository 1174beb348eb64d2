import type * as Obsidian from "obsidian";
import type { Like } from "../base/like";

/** Every notice since the app started, also those that have faded. */
export const notices: Notice[] = [];

export class Notice implements Like<Obsidian.Notice, Notice> {
  containerEl = (
    document.body.find(".notice-container") ?? document.body.createDiv("notice-container")
  ).createDiv("notice");
  messageEl = this.containerEl.createDiv("notice-message");
  noticeEl = this.messageEl;

  constructor(message: string | DocumentFragment, duration = 5000) {
    this.setMessage(message);
    this.containerEl.addEventListener("click", () => this.hide());
    if (duration > 0) window.setTimeout(() => this.hide(), duration);
    notices.push(this);
  }

  setMessage(message: string | DocumentFragment): this {
    this.messageEl.setText(message);
    return this;
  }

  hide(): void {
    this.containerEl.detach();
  }
}

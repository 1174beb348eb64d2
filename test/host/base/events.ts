import type * as Obsidian from "obsidian";
import { guarded } from "./errors";
import type { Like } from "./like";

type Callback = (...data: never[]) => unknown;

export interface Subscription {
  source: Events;
  name: string;
  callback: Callback;
  ctx: unknown;
}

export class Events implements Like<Obsidian.Events, Events> {
  readonly subscriptions = new Set<Subscription>();

  on(name: string, callback: Callback, ctx?: unknown): Obsidian.EventRef {
    const subscription = { source: this, name, callback, ctx };
    this.subscriptions.add(subscription);
    return subscription;
  }

  off(name: string, callback: Callback): void {
    for (const each of this.subscriptions) {
      if (each.name === name && each.callback === callback) this.offref(each);
    }
  }

  offref(ref: Obsidian.EventRef): void {
    this.subscriptions.delete(ref as Subscription);
  }

  trigger(name: string, ...data: unknown[]): void {
    for (const each of [...this.subscriptions]) {
      if (each.name === name) guarded(() => each.callback.apply(each.ctx, data as never[]));
    }
  }
}

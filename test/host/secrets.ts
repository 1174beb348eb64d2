import type * as Obsidian from "obsidian";
import type { App } from "./app";
import { Events } from "./base/events";
import type { Like } from "./base/like";
import { DropdownComponent } from "./ui/controls";

export class SecretStorage extends Events implements Like<Obsidian.SecretStorage, SecretStorage> {
  readonly #secrets = new Map<string, string>();

  setSecret(id: string, secret: string): void {
    if (!/^[a-z\d-]+$/.test(id)) throw new Error(`"${id}" is not a valid secret id.`);
    this.#secrets.set(id, secret);
  }

  getSecret(id: string): string | null {
    return this.#secrets.get(id) ?? null;
  }

  listSecrets(): string[] {
    return [...this.#secrets.keys()];
  }
}

/** Chooses a secret by its name. The app's own also makes new ones. */
export class SecretComponent extends DropdownComponent {
  constructor(app: App, parent: HTMLElement) {
    super(parent);
    for (const id of ["", ...app.secretStorage.listSecrets()]) this.addOption(id, id);
  }
}

import type * as Obsidian from "obsidian";
import type { App } from "../../host/app";
import { actionOf } from "../../host/commands";
import { FuzzySuggestModal } from "../../host/ui/modal";

interface Entry {
  text: string;
  run: () => unknown;
}

class Prompt extends FuzzySuggestModal<Entry> {
  constructor(
    app: App,
    placeholder: string,
    private entries: Entry[],
  ) {
    super(app);
    this.setPlaceholder(placeholder);
    this.inputEl.setAttr("aria-label", placeholder);
    this.setInstructions([
      { command: "↑↓", purpose: "to navigate" },
      { command: "↵", purpose: "to use" },
      { command: "esc", purpose: "to dismiss" },
    ]);
  }

  getItems(): Entry[] {
    return this.entries;
  }

  getItemText({ text }: Entry): string {
    return text;
  }

  onChooseItem({ run }: Entry): unknown {
    return run();
  }
}

export function openPalette(app: App): void {
  const entry = (command: Obsidian.Command) => {
    const run = actionOf(app, command);
    return run ? { text: command.name, run } : [];
  };
  const entries = [...app.commands.values()].flatMap(entry).sort((a, b) => a.text.localeCompare(b.text));
  new Prompt(app, "Select a command…", entries).open();
}

export function openSwitcher(app: App): void {
  const entries = app.vault.getMarkdownFiles().map((file) => ({
    text: file.path.replace(/\.md$/i, ""),
    run: () => app.workspace.getLeaf().openFile(file, { active: true }),
  }));
  new Prompt(app, "Find a note…", entries).open();
}

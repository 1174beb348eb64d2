import { PluginSettingTab, Setting, type SettingDefinitionItem } from "obsidian";
import type { Larder } from "../larder";
import { GROUPS } from "./groups";
import type { Row } from "./rows";

export class LarderSettingTab extends PluginSettingTab {
  private readonly updaters = new Map<Row, () => void>();

  constructor(private readonly larder: Larder) {
    super(larder.app, larder.plugin);
    larder.plugin.register(larder.store.onChange(() => this.updaters.forEach((update) => update())));
  }

  /** Obsidian 1.13 and later draw and search these. */
  override getSettingDefinitions(): SettingDefinitionItem[] {
    return GROUPS.map(({ heading, rows }) => ({
      type: "group",
      heading,
      items: rows.map((row) => ({
        name: row.name,
        desc: row.desc,
        render: (setting) => this.drawRow(row, setting),
      })),
    }));
  }

  /** Older versions draw this instead. */
  override display(): void {
    this.containerEl.empty();
    for (const { heading, rows } of GROUPS) {
      if (heading) new Setting(this.containerEl).setName(heading).setHeading();
      for (const row of rows) this.drawRow(row, new Setting(this.containerEl));
    }
  }

  override hide(): void {
    this.updaters.clear();
    super.hide();
  }

  private drawRow(row: Row, setting: Setting): void {
    setting.setName(row.name).setDesc(row.desc).settingEl.addClass("larder-setting");
    const update = row.draw(setting, this.larder);
    if (!update) return;
    this.updaters.set(row, update);
    update();
  }
}

import type * as Obsidian from "obsidian";
import type { App } from "../app";
import type { Like } from "../base/like";
import { ButtonComponent, ExtraButtonComponent } from "./buttons";
import {
  DropdownComponent,
  ProgressBarComponent,
  SearchComponent,
  TextAreaComponent,
  TextComponent,
  ToggleComponent,
  type BaseComponent,
} from "./controls";
import { setTooltip } from "./icons";
import { Modal } from "./modal";

type Build<T> = (component: T) => unknown;

export class Setting implements Like<Obsidian.Setting, Setting> {
  settingEl = createDiv("setting-item");
  infoEl = this.settingEl.createDiv("setting-item-info");
  nameEl = this.infoEl.createDiv("setting-item-name");
  descEl = this.infoEl.createDiv("setting-item-description");
  controlEl = this.settingEl.createDiv("setting-item-control");
  components: BaseComponent[] = [];

  constructor(parent: HTMLElement) {
    parent.append(this.settingEl);
  }

  setName(name: string | DocumentFragment): this {
    this.nameEl.setText(name);
    return this;
  }

  setDesc(desc: string | DocumentFragment): this {
    this.descEl.setText(desc);
    return this;
  }

  setClass(cls: string): this {
    this.settingEl.addClass(cls);
    return this;
  }

  setHeading(): this {
    return this.setClass("setting-item-heading");
  }

  setTooltip(tooltip: string, options?: Obsidian.TooltipOptions): this {
    setTooltip(this.nameEl, tooltip, options);
    return this;
  }

  setDisabled(disabled: boolean): this {
    this.settingEl.toggleClass("is-disabled", disabled);
    for (const component of this.components) component.setDisabled(disabled);
    return this;
  }

  addButton(build: Build<ButtonComponent>): this {
    return this.#add(ButtonComponent, build);
  }

  addExtraButton(build: Build<ExtraButtonComponent>): this {
    return this.#add(ExtraButtonComponent, build);
  }

  addToggle(build: Build<ToggleComponent>): this {
    return this.setClass("mod-toggle").#add(ToggleComponent, build);
  }

  addText(build: Build<TextComponent>): this {
    return this.#add(TextComponent, build);
  }

  addSearch(build: Build<SearchComponent>): this {
    return this.#add(SearchComponent, build);
  }

  addTextArea(build: Build<TextAreaComponent>): this {
    return this.#add(TextAreaComponent, build);
  }

  addDropdown(build: Build<DropdownComponent>): this {
    return this.#add(DropdownComponent, build);
  }

  addProgressBar(build: Build<ProgressBarComponent>): this {
    return this.#add(ProgressBarComponent, build);
  }

  then(build: Build<this>): this {
    build(this);
    return this;
  }

  clear(): this {
    this.controlEl.empty();
    this.components = [];
    return this;
  }

  #add<T extends BaseComponent>(Control: new (parent: HTMLElement) => T, build: Build<T>): this {
    const component = new Control(this.controlEl);
    this.components.push(component);
    build(component);
    return this;
  }
}

export abstract class PluginSettingTab implements Like<Obsidian.PluginSettingTab, PluginSettingTab> {
  containerEl = createDiv("vertical-tab-content");

  constructor(public app: App) {}

  abstract display(): void;

  hide(): void {
    this.containerEl.empty();
  }
}

/** The app's settings window, showing one tab. */
export class SettingsWindow extends Modal {
  constructor(readonly tab: PluginSettingTab) {
    super(tab.app);
    this.modalEl.addClass("mod-settings", "mod-sidebar-layout");
    this.contentEl.addClass("vertical-tabs-container");
    this.contentEl.createDiv("vertical-tab-content-container").append(tab.containerEl);
  }

  override onOpen(): void {
    this.tab.display();
  }

  override onClose(): void {
    this.tab.hide();
  }
}

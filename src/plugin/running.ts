import type {
  MarkdownPostProcessorContext,
  ObsidianProtocolData,
  Plugin,
  View,
  WorkspaceLeaf,
} from "obsidian";
import { livePreviewCard } from "./card/live-preview";
import { hideRawRows } from "./card/raw-rows";
import { addReadingCard } from "./card/reading-view";
import type { CommandId, Needs } from "./command-list";
import { runCommand } from "./commands";
import { RecipeCompletion } from "./editor/completion";
import { underlines } from "./editor/underlines";
import { addFileMenu } from "./file-menu";
import { addHomeIcon, HomeView } from "./home/view";
import { openImportLink } from "./import/link";
import { keepIndexCurrent } from "./index-upkeep";
import { Larder } from "./larder";
import { addPanelIcon, Panel } from "./panel/panel";
import { offerRecipeView } from "./recipe/switch";
import { RecipeView } from "./recipe/view";
import type { SettingsBytes } from "./settings/bytes";
import { SettingsStore } from "./settings/store";
import { LarderSettingTab } from "./settings/tab";
import { offerSetup } from "./setup/dialog";
import { addStatusBar } from "./status-bar";
import { HOVER_SOURCE } from "./ui/links";
import { VIEW_TYPES, type ViewType } from "./view-types";

const VIEWS = { [VIEW_TYPES.panel]: Panel, [VIEW_TYPES.home]: HomeView, [VIEW_TYPES.recipe]: RecipeView };

/** Wires the plugin's parts into Obsidian. */
export class Running {
  private readonly larder: Larder;

  constructor(plugin: Plugin, settings: SettingsBytes) {
    const larder = (this.larder = new Larder(plugin, new SettingsStore(plugin, settings)));
    addPanelIcon(larder);
    addHomeIcon(larder);
    plugin.registerHoverLinkSource(HOVER_SOURCE, { display: "Larder", defaultMod: false });
    addStatusBar(larder);
    addFileMenu(larder);
    plugin.registerEditorExtension([underlines(larder), livePreviewCard(larder)]);
    plugin.registerEditorSuggest(new RecipeCompletion(larder));
    plugin.addSettingTab(new LarderSettingTab(larder));
    larder.whenReady(() => {
      keepIndexCurrent(larder);
      hideRawRows(larder);
      offerRecipeView(larder);
      larder.active.follow();
    });
  }

  command(id: CommandId, needs?: Needs, checking?: boolean): boolean {
    return runCommand(this.larder, id, needs, checking);
  }

  viewOf(type: ViewType, leaf: WorkspaceLeaf): View {
    return new VIEWS[type](leaf, this.larder);
  }

  process(el: HTMLElement, context: MarkdownPostProcessorContext): ReturnType<typeof addReadingCard> {
    return addReadingCard(this.larder, el, context);
  }

  openLink(parameters: ObsidianProtocolData): void {
    openImportLink(this.larder, parameters);
  }

  reloadSettings(): Promise<void> {
    return this.larder.store.load();
  }

  /** For when a person has turned the plugin on. */
  welcome(): void {
    offerSetup(this.larder);
  }
}

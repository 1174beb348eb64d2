/** @jest-environment jsdom */
import { startHost } from ".";
import { EditorView } from "@codemirror/view";
import manifest from "../../manifest.json";
import { evaluatePlugin } from "./evaluate";
import * as api from "./obsidian";

const bare = (files = {}) => startHost(files, { plugin: api.Plugin });

const pluginWith = (onload: (plugin: api.Plugin) => unknown) => ({
  plugin: class extends api.Plugin {
    override async onload() {
      await onload(this);
    }
  },
});

class Panel extends api.ItemView {
  getViewType() {
    return "panel";
  }
  getDisplayText() {
    return "Panel";
  }
  override async onOpen() {
    this.contentEl.createEl("button", { text: "Inside" });
  }
}

describe("loading", () => {
  test("stands for the oldest supported app", () => {
    expect(api.apiVersion).toBe(manifest.minAppVersion);
    expect(["1.7.2", "1.10.0"].map(api.requireApiVersion)).toEqual([true, false]);
  });

  test("a bundle gets Obsidian and CodeMirror, and nothing of Node", () => {
    expect(evaluatePlugin('exports.default = require("obsidian").Plugin')).toBe(api.Plugin);
    expect(evaluatePlugin('exports.default = require("@codemirror/view").EditorView')).toBe(EditorView);
    expect(() => evaluatePlugin('require("fs")')).toThrow('"fs"');
    expect(() => evaluatePlugin("process.cwd()")).toThrow("undefined");
    expect(() => evaluatePlugin('require("obsidian").Nonesuch')).toThrow("Nonesuch");
  });

  test("create fires for every visible file before the layout is ready", async () => {
    const seen: string[] = [];
    const watch = ({ app }) => {
      app.workspace.onLayoutReady(() => seen.push("ready"));
      app.vault.on("create", (file) => seen.push(file.path));
    };
    await startHost({ "A/b.md": "", ".trash/c.md": "" }, pluginWith(watch));
    expect(seen).toEqual(["A", "A/b.md", "ready"]);
  });

  test("an error left uncaught fails the action", async () => {
    const callback = () => Promise.reject(new Error("burnt"));
    const host = await startHost(
      {},
      pluginWith((plugin) => plugin.addCommand({ id: "a", name: "Cook", callback })),
    );
    await expect(host.run("Cook")).rejects.toThrow("burnt");
  });

  test("panels come back deferred, data survives, and unloading leaves nothing", async () => {
    const heard = jest.fn();
    const host = await startHost(
      { "a.md": "" },
      pluginWith(async (plugin) => {
        await plugin.saveData(Number(await plugin.loadData()) + 1);
        plugin.registerView("panel", (leaf) => new Panel(leaf));
        plugin.addRibbonIcon("soup", "Open", () => plugin.app.workspace.ensureSideLeaf("panel", "right"));
        plugin.addStatusBarItem().setText("Ready");
        plugin.addCommand({ id: "a", name: "Edit", editorCheckCallback: () => true });
        plugin.registerEditorExtension(EditorView.editorAttributes.of({ class: "marked" }));
        plugin.registerEvent(plugin.app.vault.on("modify", heard));
      }),
    );
    expect(host.commands()).toEqual([]);
    await host.open("a.md");
    expect(host.commands()).toEqual(["Edit"]);
    await host.clickRibbon();
    await host.click("Inside");
    expect([host.commands(), host.app.workspace.getActiveFile()?.path]).toEqual([[], "a.md"]);

    await host.restart();
    expect([host.data(), host.app.workspace.getLeavesOfType("panel")[0]?.isDeferred]).toEqual([2, true]);
    await host.clickRibbon();
    const traces = () => host.texts(".marked, button, .status-bar-item, .side-dock-ribbon-action");
    expect(traces()).toHaveLength(4);
    await host.unloadPlugin();
    host.disk.put("a.md", "changed");
    expect([traces(), host.app.commands.size, heard.mock.calls]).toEqual([[], 0, []]);
  });
});

describe("files", () => {
  test("reading drops a BOM and damages what is not UTF-8", async () => {
    const { vault } = (await bare({ "a.md": "\ufeffHi", "b.md": Uint8Array.of(0x63, 0xe9) })).app;
    expect(await Promise.all(vault.getFiles().map((file) => vault.read(file)))).toEqual(["Hi", "c\ufffd"]);
    expect([...new Uint8Array(await vault.readBinary(vault.getFileByPath("b.md")!))]).toEqual([0x63, 0xe9]);
  });

  test("a refused write changes nothing", async () => {
    const host = await bare({ "A/a.md": "old" });
    const { vault } = host.app;
    await expect(vault.create("A/A.md", "")).rejects.toThrow("exists");
    await expect(vault.createFolder("A")).rejects.toThrow("exists");
    await expect(vault.create("B/a.md", "")).rejects.toThrow("ENOENT");
    host.disk.beforeWrite = () => {
      throw new Error("EACCES");
    };
    await expect(vault.process(vault.getFiles()[0]!, () => "new")).rejects.toThrow("EACCES");
    expect([host.text("A/a.md"), host.disk.reads]).toEqual(["old", ["A/a.md"]]);
  });

  test("the cache follows a write late", async () => {
    const host = await bare({ "a.md": "---\nn: 1\n---\n" });
    const changed = jest.fn();
    host.app.metadataCache.on("changed", (_file, text) => changed(text));
    host.disk.put("a.md", "---\nn: 2\n---\n");
    expect(host.app.metadataCache.getCache("a.md")?.frontmatter).toEqual({ n: 1 });
    await host.wait();
    expect(host.app.metadataCache.getCache("a.md")?.frontmatter).toEqual({ n: 2 });
    expect(changed.mock.calls).toEqual([["---\nn: 2\n---\n"]]);
  });

  test.each([
    ["salt", "x.md", "B/Salt.md"],
    ["Salt", "A/Deep/x.md", "A/Deep/Salt.md"],
    ["Deep/Salt.md", "x.md", "A/Deep/Salt.md"],
    ["Oil", "B/x.md", "Oil.md"],
    ["../Oil", "B/x.md", "Oil.md"],
    ["./Salt", "A/x.md", undefined],
  ])("[[%s]] in %s leads to %s", async (link, source, path) => {
    const host = await bare({ "A/Deep/Salt.md": "", "B/Salt.md": "", "B/Oil.md": "", "Oil.md": "" });
    expect(host.app.metadataCache.getFirstLinkpathDest(link, source)?.path).toBe(path);
  });

  test("links follow a rename late; a folder takes its files along", async () => {
    const host = await bare({ "A/Salt.md": "", "r.md": "[[A/Salt|pinch]] [[Oil]]" });
    await host.rename("A", "B");
    expect(host.app.vault.getFolderByPath("B")?.children.map((file) => file.path)).toEqual(["B/Salt.md"]);
    expect(host.text("r.md")).toBe("[[A/Salt|pinch]] [[Oil]]");
    await host.wait(500);
    expect(host.text("r.md")).toBe("[[Salt|pinch]] [[Oil]]");
  });
});

describe("the editor", () => {
  test("saves two seconds after typing", async () => {
    const host = await bare({ "a.md": "one" });
    await host.open("a.md");
    await host.type(" two");
    await host.wait(1800);
    expect(host.text("a.md")).toBe("one");
    await host.wait(200);
    expect(host.text("a.md")).toBe("one two");
  });

  test.each([
    [true, "uno\ntwo three"],
    [false, "uno\ntwo"],
  ])("a write during typing, merging %s", async (merges, text) => {
    const host = await bare({ "a.md": "one\ntwo" });
    host.app.mergesUnsavedTyping = merges;
    await host.open("a.md");
    await host.type(" three");
    await host.app.vault.process(host.view.file!, (old) => old.replace("one", "uno"));
    await host.wait(2000);
    expect([host.view.editor.getValue(), host.text("a.md")]).toEqual([text, text]);
  });

  test("opens at a line, and writes nothing unless edited", async () => {
    const host = await bare({ "a.md": "one\r\ntwo", "b.md": "" });
    await host.app.workspace.openLinkText("a", "", false, { eState: { line: 1 } });
    expect(host.view.editor.getCursor()).toEqual({ line: 1, ch: 0 });
    expect(host.view.editor.cm.state.field(api.editorInfoField)?.file?.path).toBe("a.md");
    await host.open("b.md", { source: true });
    expect(host.view.editor.cm.state.field(api.editorLivePreviewField)).toBe(false);
    expect(host.disk.writes).toEqual([]);
  });

  test("runs post processors and suggests", async () => {
    class Suggest extends api.EditorSuggest<string> {
      onTrigger(end, editor) {
        return editor.getValue().endsWith("@") ? { start: end, end, query: "" } : null;
      }
      getSuggestions() {
        return ["salt", "oil"];
      }
      renderSuggestion(value, el) {
        el.setText(value);
      }
      selectSuggestion(value) {
        this.context?.editor.replaceSelection(value);
      }
    }
    const host = await startHost(
      { "a.md": "---\nn: 1\n---\n# A\n" },
      pluginWith((plugin) => {
        plugin.registerEditorSuggest(new Suggest(plugin.app));
        plugin.registerMarkdownPostProcessor(
          (el, ctx) => void el.createEl("b", { text: `${ctx.getSectionInfo(el)?.lineStart}` }),
        );
      }),
    );
    await host.open("a.md");
    await host.type("@");
    await host.press("ArrowDown");
    await host.press("Enter");
    await host.open("a.md", { mode: "preview" });
    expect(host.texts(".markdown-rendered :is(b, p), .suggestion-item")).toEqual(["0", "3", "@oil", "4"]);
  });
});

test("settings, a prompt and a menu answer to their labels", async () => {
  const say = (value) => new api.Notice(String(value));
  class Prompt extends api.FuzzySuggestModal<string> {
    getItems() {
      return ["Sea salt", "Olive oil"];
    }
    getItemText(item) {
      return item;
    }
    onChooseItem(item) {
      say(item);
    }
  }
  class Tab extends api.PluginSettingTab {
    display() {
      const prompt = new Prompt(this.app);
      prompt.setPlaceholder("Find");
      const row = (name) => new api.Setting(this.containerEl).setName(name);
      row("Check").addToggle((toggle) => toggle.onChange(say));
      row("Profile").addDropdown((list) => list.addOptions({ a: "Strict", b: "Relaxed" }).onChange(say));
      row("More").addButton((button) => button.setButtonText("Pick").onClick(() => prompt.open()));
    }
  }
  const host = await startHost(
    { "a.md": "" },
    pluginWith((plugin) => {
      plugin.addSettingTab(new Tab(plugin.app));
      plugin.app.workspace.on("file-menu", (menu: api.Menu, file: api.TFile) =>
        menu.addItem((item) => item.setTitle("Fix").onClick(() => say(file.path))),
      );
    }),
  );
  await host.openSettings();
  await host.fill("Check", true);
  await host.fill("Profile", "Relaxed");
  await host.click("Pick");
  await host.fill("Find", "olvl");
  await host.press("Enter");
  await host.press("Escape");
  expect(await host.openFileMenu("a.md")).toEqual(["Fix"]);
  await host.click("Fix");
  expect([host.notices(), host.modal]).toEqual([["true", "b", "Olive oil", "a.md"], undefined]);
});

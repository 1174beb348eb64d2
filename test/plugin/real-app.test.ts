/** @jest-environment jsdom */
// What the running app is reported to do, and the test host does not.
import { forEachDiagnostic } from "@codemirror/lint";
import { Modal } from "../host/ui/modal";
import { BROTH, kitchen, LOOSE, LOOSE_BODY, RECIPES, STEW, TYPED } from "./vault";

afterEach(() => jest.restoreAllMocks());

test("a dialog works when Obsidian sets its own undeclared fields on it", async () => {
  const open = Reflect.get(Modal.prototype, "open");
  jest.spyOn(Modal.prototype, "open").mockImplementation(function (this: Modal) {
    open.call(Object.assign(this, { isOpen: true, selection: { win: window, range: null }, win: window }));
  });
  const host = await kitchen({ [`${RECIPES}/Winter/Hotpot.md`]: LOOSE });
  await host.openFileMenu(`${RECIPES}/Winter`);
  await host.click("Fix recipes");
  await host.click("Fix 1 note");
  expect(host.text(`${RECIPES}/Winter/Hotpot.md`)).toContain("servings: 2");
  expect(host.text(STEW)).toBe(LOOSE);
});

test("the panel goes on updating after a click in another window", async () => {
  const host = await kitchen();
  await host.open(BROTH);
  await host.clickRibbon();
  const page = host.panel!.find(".larder-scroll > .larder-page");
  document.implementation.createHTMLDocument().body.append(page);
  for (const type of ["pointerdown", "pointerup"]) page.dispatchEvent(new Event(type, { bubbles: true }));
  host.disk.put(BROTH, TYPED.replace("servings: 4\n", ""));
  await host.wait(500);
  expect(page.find(".larder-verdict").getText()).toContain("1 error");
});

test.each([
  ["a whole note", true, () => undefined],
  ["a table cell", false, (view) => view.editor.cm.dom.parentElement.addClass("table-cell-wrapper")],
  ["an embedded section", false, (view) => Object.assign(view, { subpath: "#Ingredients" })],
])("an editor of %s has underlines: %s", async (_, underlined, make) => {
  const host = await kitchen({ [STEW]: LOOSE_BODY });
  await host.open(STEW);
  make(host.view);
  await host.wait(1000);
  const messages: string[] = [];
  forEachDiagnostic(host.view.editor.cm.state, ({ message }) => messages.push(message));
  expect(messages.length > 0).toBe(underlined);
});

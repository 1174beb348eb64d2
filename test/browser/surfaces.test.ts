// Every surface, at both widths and in both themes: no serious axe violation, and nothing wider than its pane.
import { visit, type Screen, type Visit } from "./harness";
import { inspect } from "./inspect";
import { LOOSE_VAULT, recipe } from "./vaults";

let faults: string[];
const look = async (app: Visit, name: string) => void faults.push(...(await inspect(app, name)));

beforeEach(() => void (faults = []));

describe.each<Screen>(["desktop", "phone"])("on a %s", (screen) => {
  test("set-up and the empty states", async () => {
    const app = await visit({ screen, files: LOOSE_VAULT });
    await app.click("Larder");
    await app.sees("Larder found 3 recipes");
    await look(app, "setup");
    await app.click("Skip");
    await app.tab("Note");
    await app.sees("No note is open");
    await look(app, "no-note");
    expect(faults).toEqual([]);
  });

  test("the panel and its dialogs", async () => {
    const app = await visit({ screen });
    await app.open(recipe("Shakshuka"));
    await app.click("Larder");
    await app.sees("Unresolved links", app.panel);
    await look(app, "note-tab");
    await app.button("Link to…").first().click();
    await app.sees("20 Resources/Ingredients", app.dialog);
    await look(app, "link-picker");
    await app.press("Escape");
    await app.tab("Vault");
    await app.sees("with errors");
    await look(app, "vault-problems");
    await app.click(/^Unresolved links/);
    await look(app, "vault-links");
    await app.click("Create missing notes…");
    await app.sees("Each ticked note");
    await look(app, "create-notes");
    await app.click("Cancel");
    await app.click(/^Choose \d+ kind/);
    await app.sees(/^1 of /);
    await look(app, "kinds");
    expect(faults).toEqual([]);
  });

  test("fix all, and undo", async () => {
    const app = await visit({ screen });
    await app.run("Fix all recipes");
    await app.sees("will change");
    await look(app, "fix-preview");
    await app.click(/^Fix \d+ notes$/);
    await app.sees(/^Fixed \d+ notes/);
    await look(app, "fix-done");
    await app.click("Undo");
    await app.sees("Any that you have edited since");
    await look(app, "undo");
    expect(faults).toEqual([]);
  });

  test("the editor", async () => {
    const app = await visit({ screen });
    await app.open(recipe("Shakshuka"), "Source");
    await app.hover("Parsly");
    await look(app, "underlines");
    expect(faults).toEqual([]);
  });

  test("settings", async () => {
    const app = await visit({ screen, settings: { ignoredFolders: ["Archive"] } });
    await app.click("Open settings");
    await app.dialog.getByLabel("Recipe folder").fill("../elsewhere");
    await app.sees("The path has to be inside the vault.");
    await app.dialog.getByLabel("Profile", { exact: true }).focus();
    await look(app, "settings");
    await app.dialog.getByLabel("Index style").focus();
    await look(app, "settings-index");
    expect(faults).toEqual([]);
  });
});

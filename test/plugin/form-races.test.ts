/** @jest-environment jsdom */
import { BROTH, kitchen, RECIPES, TYPED } from "./vault";

async function atForm(files = {}, options = {}) {
  const host = await kitchen(files, options);
  await host.open(BROTH);
  await host.run("Edit this recipe in the form");
  return host;
}

/** Types without leaving the control. */
function startTyping(host, label, text) {
  const input = host.control(label);
  input.focus();
  input.value = text;
  return input;
}

function failWrites(host) {
  host.disk.beforeWrite = () => {
    throw new Error("EBUSY: resource busy");
  };
}

const withTag = (text, tag) => text.replace("status: active", `  - ${tag}\nstatus: active`);

test("with validation on save off, the form still shows the note as it is", async () => {
  const host = await atForm({}, { data: { validateOnSave: false } });
  await host.type("A clear broth, from Gran.", { over: "A clear broth." });
  await host.wait(2500);
  expect((host.control("Description") as HTMLTextAreaElement).value).toBe("A clear broth, from Gran.");
});

test("a tag that arrives while others are typed is kept, and one that was deleted goes", async () => {
  const host = await atForm({ [BROTH]: withTag(TYPED, "old") });
  const input = startTyping(host, "Tags", "winter");
  host.disk.put(BROTH, withTag(withTag(TYPED, "old"), "synced"));
  await host.wait(500);
  await host.fill(input, "winter");
  expect(host.text(BROTH)).toBe(withTag(withTag(TYPED, "winter"), "synced"));
});

test("an alias that arrives while another is typed is kept", async () => {
  const host = await atForm();
  const input = startTyping(host, /^Aliases/, "Stock");
  host.disk.put(BROTH, TYPED.replace("minutes.\n", "minutes.\naliases:\n  - Bouillon\n"));
  await host.wait(500);
  await host.fill(input, "Stock");
  expect(host.text(BROTH)).toContain("aliases:\n  - Stock\n  - Bouillon\n");
});

test("what is being typed follows a rename", async () => {
  const host = await atForm();
  startTyping(host, "Step 1", "Simmer very gently.");
  await host.rename(BROTH, `${RECIPES}/Stock.md`);
  await host.wait(500);
  expect([host.text(`${RECIPES}/Stock.md`), host.notices()]).toEqual([
    TYPED.replace("Simmer for 30 minutes.", "Simmer very gently."),
    [],
  ]);
});

test("a step that cannot be written stays in the form, and is written with the next edit", async () => {
  const host = await atForm();
  failWrites(host);
  await host.fill("Step 1", "Simmer very gently.");
  expect([(host.control("Step 1") as HTMLTextAreaElement).value, host.notices()]).toEqual([
    "Simmer very gently.",
    [expect.stringContaining("Another program")],
  ]);
  host.disk.beforeWrite = undefined;
  await host.click("Note");
  expect(host.text(BROTH)).toBe(TYPED.replace("Simmer for 30 minutes.", "Simmer very gently."));
});

test("a value typed at its problem stays there when it cannot be written", async () => {
  const host = await kitchen({ [BROTH]: TYPED.replace("servings: 4\n", "") });
  await host.open(BROTH);
  await host.clickRibbon();
  failWrites(host);
  await host.fill("Servings", "6");
  expect((host.control("Servings") as HTMLInputElement).value).toBe("6");
  host.disk.beforeWrite = undefined;
});

test("a removed row comes back with Undo last fix", async () => {
  const host = await atForm();
  await host.click("Remove step 1");
  expect(host.text(BROTH)).not.toContain("Simmer");
  await host.run("Undo last fix");
  await host.click("Restore 1 note");
  expect(host.text(BROTH)).toBe(TYPED);
});

test("1.000 calories are refused, not taken for 1", async () => {
  const host = await atForm();
  await host.fill("Calories (kcal)", "1.000");
  expect([host.text(BROTH), host.texts(".larder-refusal").filter(Boolean).length]).toEqual([TYPED, 1]);
});

import { frontmatterOf } from "../../test/host/files/frontmatter";
import { median } from "../figures";
import { brokenRecipe, recipePath } from "../notes";
import { SETTLE_MS, type Stage } from "./stage";

const SAVES = 100;
const PROBLEMS = 10_000;

export async function openNote(stage: Stage): Promise<void> {
  const { host, figures, larder } = stage;
  const path = recipePath(0);
  await host.open(path);
  await host.click("Note", host.panel);
  await sleep(SETTLE_MS);

  // Each time the text is new: it is read, parsed and checked, and the status bar and the Note tab are redrawn.
  const [checks, parses]: [number[], number[]] = [[], []];
  const original = host.text(path);
  for (let i = 0; i < SAVES; i++) {
    const text = `${original}\nTry ${i}.\n`;
    host.disk.write(path, text);
    await sleep(20);
    const start = performance.now();
    const verdict = await larder.active.refresh();
    const checked = performance.now();
    frontmatterOf(text);
    parses.push(performance.now() - checked);
    checks.push(checked - start);
    if (verdict?.note?.text !== text) throw new Error("An old text was checked.");
  }
  figures.push({
    name: "Validating the open note (95th of 100)",
    value: checks.sort((a, b) => a - b)[SAVES * 0.95 - 1] ?? NaN,
    unit: "ms",
    target: ["<", 5],
    beside: { median: median(checks), "only parsing its YAML": median(parses) },
  });

  // The Vault tab is the one that follows every note.
  await host.click("Vault", host.panel);
  await sleep(SETTLE_MS);
  const readBefore = stage.reads.length;
  await stage.held("a save, with the Vault tab open", async () => {
    await host.type("More salt.\n");
    await host.save();
  });
  const value = new Set(stage.reads.slice(readBefore)).size;
  figures.push({ name: "Notes reread after that save", value, unit: "", target: ["=", 1] });

  await host.open(recipePath(1));
  await sleep(SETTLE_MS);
  await stage.held("the first use of the food table", async () => {
    await host.run("Add up nutrition");
    await stage.sees(/Estimate the rest/);
    await host.click(/^Estimate the rest/);
    await stage.sees(/This is an estimate/);
  });
  await host.press("Escape");
}

/** A check of one note is not sliced, so its time grows with the note. */
export async function crowdedNote(stage: Stage): Promise<void> {
  const { host, larder } = stage;
  const path = recipePath(0);
  larder.store.update({ indexAutoUpdate: false });
  await host.open(path);
  await host.click("Note", host.panel);
  for (const links of [PROBLEMS / 10, PROBLEMS]) {
    host.disk.write(path, brokenRecipe(links));
    await stage.sees(new RegExp(`Show more \\(${links - 40} left`));
    await sleep(2 * SETTLE_MS);
    const count = links.toLocaleString("en");
    await stage.held(`checking one note with ${count} problems`, () => larder.active.checkNow());
  }
  await stage.held("the Note tab, on that note", async () => {
    for (const label of ["Plan", "Note", ...Array.from({ length: 5 }, () => /^Show more/)])
      await host.click(label, host.panel).then(() => sleep(100));
  });
}

import { median } from "../figures";
import { brokenRecipe, recipePath } from "../notes";
import { SETTLE_MS, type Stage } from "./stage";

const SAVES = 100;
const PROBLEMS = 10_000;

/** The times to read, parse and check a new text of the open note and to show the verdict, in order of length. */
async function timeChecks({ host, larder }: Stage, path: string): Promise<number[]> {
  const original = host.text(path);
  const times: number[] = [];
  for (let i = 0; i < SAVES; i++) {
    const text = `${original}\nTry ${i}.\n`;
    host.disk.write(path, text);
    await sleep(20);
    const start = performance.now();
    const verdict = await larder.active.refresh();
    times.push(performance.now() - start);
    if (verdict?.note?.text !== text) throw new Error("An old text was checked.");
  }
  return times.sort((a, b) => a - b);
}

export async function openNote(stage: Stage): Promise<void> {
  const { host, figures } = stage;
  const path = recipePath(0);
  await host.open(path);
  await sleep(SETTLE_MS);
  const checks = await timeChecks(stage, path);
  await host.click("Note", host.panel);
  await sleep(SETTLE_MS);
  const withTab = await timeChecks(stage, path);
  figures.push({
    name: "Validating the open note (95th of 100)",
    value: checks[SAVES * 0.95 - 1] ?? NaN,
    unit: "ms",
    target: ["<", 5],
    beside: { median: median(checks), "median with the Note tab redrawn": median(withTab) },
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

/** A check of one note is not sliced, so its time grows with the note and has no target. The panel's has. */
export async function crowdedNote(stage: Stage): Promise<void> {
  const { host, larder } = stage;
  const path = recipePath(0);
  larder.store.update({ indexAutoUpdate: false });
  await host.open(path);
  await host.click("Note", host.panel);
  for (const links of [PROBLEMS / 10, PROBLEMS]) {
    host.disk.write(path, brokenRecipe(links));
    await stage.sees(new RegExp(`Show more \\(${links - 20} left`));
    await sleep(2 * SETTLE_MS);
    const count = links.toLocaleString("en");
    await stage.held(`checking one note of ${count} broken links`, () => larder.active.checkNow(), false);
  }
  await host.click("Vault", host.panel);
  await stage.sees(/Regenerate index/);
  await stage.held("the Note tab, on that note", async () => {
    for (const label of ["Note", ...Array.from({ length: 5 }, () => /^Show more/)])
      await host.click(label, host.panel).then(() => sleep(100));
  });
}

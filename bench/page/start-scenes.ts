import { recipePath } from "../notes";
import { SETTLE_MS, type Stage } from "./stage";

const BLOCK_MS = 80;

/** In Obsidian's order: plugins load, the vault is scanned, and the layout is restored. */
export async function startUp(stage: Stage): Promise<void> {
  const { host, figures } = stage;
  await host.loadPlugin({ byUser: false });

  // The host's scan is off the clock. Its metadata cache, which Larder never reads, is not started.
  host.app.vault.scan();
  stage.hostMegabytes = await window.heapMegabytes();
  await sleep(SETTLE_MS);
  await stage.held("setting Larder up and listing the vault", async () => {
    await host.app.workspace.restoreLayout([]);
    await stage.started();
  });
  figures.push({ name: "Notes read by then", value: stage.reads.length, unit: "", target: ["=", 0] });

  // Cold code, and every ingredient note to read. Without an editor, whose first start is the host's.
  const { library } = stage.larder;
  await stage.held("the first check of a note", async () => {
    const note = await library.open(recipePath(0));
    if (!note || library.check(note.path, note.text)?.ok !== false) throw new Error("No problem was found.");
  });
}

/** With every recipe read and checked, searched and counted. */
export async function memory(stage: Stage): Promise<void> {
  await stage.until("the next steps' counts", () => !document.body.textContent.includes("Counting…"));
  const value = (await window.heapMegabytes()) - stage.hostMegabytes;
  stage.figures.push({ name: "Memory, beyond the host's own", value, unit: "MB", target: ["<", 300] });
}

/** What the clock shows of an idle page, and of one that is held on purpose. */
export async function controls({ clock, figures }: Stage): Promise<void> {
  const idle = await clock.watch(() => sleep(SETTLE_MS));
  const blocked = await clock.watch(async () => {
    await sleep(50);
    for (const end = performance.now() + BLOCK_MS; performance.now() < end;);
    await sleep(50);
  });
  if (blocked.longest < BLOCK_MS - 1) throw new Error("The clock missed a page that was held.");
  figures.push(
    { name: "Control: an idle page", value: idle.longest, unit: "ms" },
    { name: `Control: a page held for ${BLOCK_MS} ms`, value: blocked.longest, unit: "ms" },
  );
}

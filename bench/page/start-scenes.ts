import { recipePath } from "../notes";
import { SETTLE_MS, type Stage } from "./stage";

const BLOCK_MS = 80;

/** In Obsidian's order: plugins load, the vault is scanned, and the layout is restored. */
export async function startUp(stage: Stage): Promise<void> {
  const { host, figures, source } = stage;
  await sleep(SETTLE_MS);
  const start = performance.now();
  await host.loadPlugin({ byUser: false });
  const loaded = performance.now();
  // The comment keeps the engine from reusing what it has just compiled.
  new Function(`${source}\n// again`);
  figures.push({
    name: "Evaluating main.js and loading the plugin",
    value: loaded - start,
    unit: "ms",
    target: ["<", 50],
    beside: { "only compiling it": performance.now() - loaded },
  });

  // The host's scan is off the clock. Its metadata cache, which Larder never reads, is not started.
  host.app.vault.scan();
  await sleep(SETTLE_MS);
  await stage.held("listing the vault", () =>
    host.app.workspace.restoreLayout([]).then(() => stage.larder.ready),
  );
  figures.push({ name: "Notes read by then", value: stage.reads.length, unit: "", target: ["=", 0] });

  // Cold code, and every ingredient note to read. Without an editor, whose first start is the host's.
  const { library } = stage.larder;
  await stage.held("the first check of a note", async () => {
    const note = await library.open(recipePath(0));
    if (!note || library.check(note.path, note.text)?.ok !== false) throw new Error("No problem was found.");
  });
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

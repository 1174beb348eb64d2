import { type Figure, median } from "../figures";
import { SETTLE_MS, type Stage } from "./stage";
import { ALL, oneByOne, RECIPES } from "./vault-scenes";

const SOME = new RegExp(`\\d of ${RECIPES} recipes`);
const FRAMES = 240;
/** Nine screens a second. */
const FLICK_PX = 120;

function closeHome({ host }: Stage): void {
  host.app.workspace.detachLeavesOfType("larder-home");
}

const firstTitle = (): string | undefined => document.body.find(".larder-tile-title")?.getText();

/** Scrolls by so many pixels in each frame. Returns the frames' times, in order of length. */
async function scrollBy(scroller: HTMLElement, step: number): Promise<number[]> {
  const times: number[] = [];
  for (let last = await new Promise(requestAnimationFrame); times.length < FRAMES;) {
    scroller.scrollTop += step;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times.sort((a, b) => a - b);
}

/** A hard flick, and then the scroll bar dragged to the end, where every frame is a new screenful. */
async function scroll(stage: Stage): Promise<void> {
  const scroller = document.body.find(".larder-home .larder-scroll");
  const record = (name: string, times: readonly number[], target?: Figure["target"]): void =>
    void stage.figures.push({
      name: `A frame while ${name} (95th of 100)`,
      value: times[FRAMES * 0.95 - 1] ?? NaN,
      unit: "ms",
      target,
      beside: { median: median(times) },
    });
  await stage.held("the gallery, flicking", async () =>
    record("flicking", await scrollBy(scroller, FLICK_PX), ["<", 20]),
  );
  if (!scroller.find(".larder-tile") || scroller.scrollTop < FRAMES * FLICK_PX)
    throw new Error("The flick did not scroll.");
  await stage.held("the gallery, dragging to the end", async () => {
    record("dragging", await scrollBy(scroller, scroller.scrollHeight / FRAMES));
    await stage.until("the last card", () => Boolean(scroller.find(`[aria-posinset="${RECIPES}"]`)));
  });
}

export async function gallery(stage: Stage): Promise<void> {
  const { host } = stage;
  const fill = (label: string | RegExp, value: string) => () => host.fill(label, value);
  const sees = (text: RegExp) => () => stage.sees(text);
  const sortBy = (order: string) => async () => {
    const before = firstTitle();
    await host.fill("Sort by", order);
    await stage.until(`the order "${order}"`, () => firstTitle() !== before);
  };

  // The set-up ended on it.
  closeHome(stage);
  await stage.held("the gallery, first draw", async () => {
    await host.run("Browse recipes");
    await stage.sees(ALL);
  });
  await stage.held("the gallery, search keys", () =>
    oneByOne([
      ...["l", "le", "len", "lent"].map((text) => fill("Search recipes", text)),
      sees(SOME),
      // Only the text of a note has this word.
      fill("Search recipes", "golden"),
      sees(/golden/),
      fill("Search recipes", ""),
      sees(ALL),
    ]),
  );
  await stage.held("the gallery, filters", () =>
    oneByOne([
      () => host.click("Filters"),
      fill("Tag", "quick"),
      sees(SOME),
      fill("Tag", ""),
      sees(ALL),
      fill(/^Missing/, "At most two"),
      sees(SOME),
      () => host.click("Clear filters"),
      () => host.click("Filters"),
      sees(ALL),
    ]),
  );
  await stage.held("the gallery, sorting", () =>
    oneByOne([
      sortBy("Quickest"),
      sortBy("A to Z"),
      ...["Newest", "Last cooked", "Best rated"].map((order) => fill("Sort by", order)),
    ]),
  );
  await scroll(stage);
}

export async function week(stage: Stage): Promise<void> {
  const { host } = stage;
  await stage.held("the Week page", () =>
    oneByOne([
      () => host.run("Show meal plan"),
      () => stage.sees(/Not tried yet/),
      () => host.click("Next week"),
      () => host.click("Previous week"),
    ]),
  );
  // Left open, it would follow every change in the scenes to come.
  closeHome(stage);
}

/** The plugin is loaded afresh, on the same device. */
export async function restart(stage: Stage): Promise<void> {
  const { host, figures, coldScanMs } = stage;
  await stage.larder.overview.recipes();
  await stage.larder.overview.save();
  await sleep(2 * SETTLE_MS);
  host.app.workspace.detachLeavesOfType("larder-panel");
  await host.unloadPlugin();
  await host.loadPlugin({ byUser: false });
  await stage.started();
  await window.heapMegabytes();
  const before = stage.reads.length;
  const warm = await stage.held("the gallery and the counts, after a restart", async () => {
    await host.run("Browse recipes");
    await stage.sees(ALL);
    await host.run("Show unresolved links");
    await stage.sees(new RegExp(`Problems \\(${RECIPES}\\)`));
  });
  figures.push(
    {
      name: "After a restart, against a cold scan",
      value: warm / coldScanMs,
      unit: "×",
      target: ["<", 0.1],
      beside: { warm, cold: coldScanMs },
    },
    { name: "Notes read after a restart", value: stage.reads.length - before, unit: "", target: ["=", 0] },
  );
  closeHome(stage);
  await host.click(/^Problems/, host.panel);
}

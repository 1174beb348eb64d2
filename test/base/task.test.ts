import { forEach, runUnlessCancelled } from "../../src/base/task";
import { each } from "../../src/base/work";
import { MemoryVault } from "../actions/memory-vault";

const HUNDRED = Array.from({ length: 100 }, (_, at) => at);

/** A vault that notes the time of each pause. The clock moves only when work moves it. */
function paced() {
  jest.useFakeTimers({ now: jest.now() + 60_000 });
  const vault = new MemoryVault();
  const start = Date.now();
  const pauses = [];
  vault.pause = async () => void pauses.push(Date.now() - start);
  return { vault, pauses };
}

afterAll(() => jest.useRealTimers());

test("loops that follow one another share a slice", async () => {
  const { vault, pauses } = paced();
  for (let loop = 0; loop < 5; loop++) await forEach(vault, [1, 2, 3], {}, () => jest.advanceTimersByTime(1));
  expect(pauses).toEqual([5, 10, 15]);
});

test("progress is told ten times a second, and at the end", async () => {
  const { vault, pauses } = paced();
  const told = [];
  await forEach(vault, HUNDRED, { onProgress: (done) => told.push(done) }, () => jest.advanceTimersByTime(5));
  expect(pauses).toHaveLength(100);
  expect(told).toEqual([1, 21, 41, 61, 81, 100]);
});

test("a cancelled loop stops before its next item", async () => {
  const controller = new AbortController();
  const done = [];
  const finished = await forEach(paced().vault, HUNDRED, controller, (item) => {
    if (done.push(item) === 3) controller.abort();
  });
  expect([finished, done]).toEqual([false, [0, 1, 2]]);
});

test("work that is cancelled stops at its next step, and gives null", async () => {
  const signal = { aborted: false };
  const done = [];
  const work = each(HUNDRED, (at) => (signal.aborted = done.push(at) === 3));
  expect(await runUnlessCancelled(new MemoryVault(), work, { signal })).toBeNull();
  expect(done).toEqual([0, 1, 2]);
});

import { withoutNewTag, withRemark } from "../../src/kitchen/cook/cook-log";
import { stagesOf } from "../../src/kitchen/cook/stages";
import { clockText, durationsIn, secondsLeft } from "../../src/kitchen/cook/timers";
import { readRecipe } from "../../src/note/read-recipe";
import { noteText, open, unwrap } from "../builders";
import { loose } from "../cookbook/fixtures";

test.each([
  ["Simmer for 20 minutes, then rest for 5 min.", [1200, 300]],
  ["Fry 3 minutes, turn, and fry 3 minutes more.", [180]],
  ["Braise for 1 hour and 15 minutes.", [4500]],
  ["Prove for 1½ hours.", [5400]],
  ["Chill for half an hour.", [1800]],
  ["Bake at 180 °C for 25-30 mins.", [1500]],
  ["Steam between 10 and 15 minutes.", [600]],
  ["Pulse in 10-to-20 second bursts.", [10]],
  ["Laisser 6/7 min.", [360]],
  ["Stir for 1/2 minute, then 2 1/2 minutes.", [30, 150]],
  ["Cuire 1h30/2h.", [5400]],
  ["蒸 15——20分钟", [900]],
  ["汤剩三分之一，煎至七分熟", []],
  ["In a second pan, as in the 1970s, cut 2 cm cubes.", []],
  ["Boil a minute less than the packet says.", []],
  ["Keeps for 3 days.", []],
])("%s has the timers %j", (step, seconds) => {
  expect(durationsIn(step).map((timer) => timer.seconds)).toEqual(seconds);
});

test("a timer goes by the clock", () => {
  const timer = { label: "Rice", endsAt: 4_000_000 };
  expect([0, 3_755_000, 3_999_001].map((now) => clockText(secondsLeft(timer, now)))).toEqual([
    "1:06:40",
    "4:05",
    "0:01",
  ]);
  expect(secondsLeft(timer, 4_060_000)).toBe(-60);
});

describe("cook mode's pages", () => {
  const stages = (text) => stagesOf(open(text).note, readRecipe(open(text).note));

  test("are a recipe's steps", () => {
    expect(stages(`${loose("1 leek")}2. Rest for **5 minutes**.\n`)).toMatchObject([
      { steps: ["Simmer."], timers: [] },
      { timers: [{ seconds: 300, text: "5 minutes" }] },
    ]);
  });

  test("are a protocol's phases, with each timer once", () => {
    const text = noteText(
      "phases: [{name: Sear}, {name: Braise, timer_seconds: 3600}]",
      "## Phase: Sear\n\nColour is flavour.\n\n1. Dry it.\n2. Brown it.\n\n## Phase: Braise (slowly)\n\n1. Leave 1 hour, and turn after 30 min.\n\n## Debrief Notes\n\n- Dry.\n",
    );
    expect(stages(text)).toMatchObject([
      { title: "Sear", briefing: "Colour is flavour.", steps: ["Dry it.", "Brown it."], timers: [] },
      { steps: [expect.stringContaining("Leave")], timers: [{ seconds: 3600 }, { seconds: 1800 }] },
    ]);
  });
});

describe("a remark", () => {
  const add = (text, remark = "Less salt") => withRemark(open(text).note, remark, new Date(2026, 2, 9));
  const LINE = "- 2026-03-09: Less salt";

  test.each([
    ["1. Boil.", `1. Boil.\n\n## Cook log\n\n${LINE}\n`],
    ["1. Boil.\r\n", `1. Boil.\r\n\r\n## Cook log\r\n\r\n${LINE}\r\n`],
    ["## Cook log\n\n- Old\n\n## Steps\n", `## Cook log\n\n- Old\n${LINE}\n\n## Steps\n`],
    ["## Comments\n## Steps\n", `## Comments\n\n${LINE}\n## Steps\n`],
    ["### Debrief Notes\nFine.", `### Debrief Notes\nFine.\n\n${LINE}`],
  ])("goes into %j", (text, wanted) => {
    expect(add(text)).toBe(wanted);
  });

  test.each(["100%% right", "a <!-- b", "two\n## Steps", "<% run %>"])(
    "%j hides and adds no step",
    (remark) => {
      const { steps } = readRecipe(open(add(`## Comments\n\n${loose("1 leek")}<!-- end -->`, remark)).note);
      expect(steps.map(({ text }) => text)).toEqual(["Simmer."]);
    },
  );

  test("that is blank changes nothing", () => {
    expect(add("1. Boil.", " \n")).toBe("1. Boil.");
  });
});

describe("clearing new", () => {
  const clear = (text) => unwrap(withoutNewTag(open(text).note));

  test.each([
    ["tags: [recipe, new, quick]", "tags: [recipe, quick]"],
    ["tags: [new, recipe]", "tags: [recipe]"],
    ["tags: [new]", "tags: []"],
    ['tags: ["#recipe", "#new"]', 'tags: ["#recipe"]'],
    ["tags:\n  - New\n  - 'recipe' # mine\n  - 2024", "tags:\n  - 'recipe' # mine\n  - 2024"],
    ["tags:\n- recipe\n- status/new\nnew: true", "tags:\n- recipe\nnew: true"],
    ["Tags: recipe, new", "Tags: recipe"],
    ["tags: new recipe", "tags: recipe"],
    ["tags: #recipe #new #quick", "tags: #recipe #quick"],
    ["tags: [new-york, renew, news, new/york]", "tags: [new-york, renew, news, new/york]"],
  ])("%j becomes %j", (before, after) => {
    for (const eol of ["\n", "\r\n"]) {
      const [text, wanted] = [before, after].map((yaml) =>
        noteText(yaml, "A new dish.\n").replaceAll("\n", eol),
      );
      expect(clear(text)).toBe(wanted);
    }
  });

  test.each([
    ["#recipe #new #quick\n", "#recipe #quick\n"],
    ["#new #recipe\n", "#recipe\n"],
    ["Try it #NEW\r\n", "Try it\r\n"],
    ["%%x%%#new soup", "%%x%%soup"],
  ])("in the text, %j becomes %j", (before, after) => {
    expect(clear(before)).toBe(after);
  });

  test.each([
    "#newish #new-york",
    "[[Dal #new]] `a #new` http://x.org/#new",
    "```\n#new\n```",
    "a <!-- #new --> b",
  ])("leaves %j", (text) => expect(clear(text)).toBe(text));
});

import { diffLines } from "diff";
import fc from "fast-check";
import { withChange, withMeal, withoutMeal, withWeek } from "../../src/kitchen/plan/edit";
import { withJotting, withoutJotting } from "../../src/kitchen/plan/jot";
import { jottings } from "../../src/kitchen/plan/jottings";
import { readPlan } from "../../src/kitchen/plan/plan";

const X = { target: "X", subpath: "", display: null };
const changed = (text, change, at = 0) => withChange(text, at, change).value.text;

test.each([
  ["## Monday\n\n- [[A]]\n\n## Tuesday\n", "## Monday\n\n## Tuesday\n\n- [[A]]\n"],
  [
    "## Mon\n- [ ] Lunch: [[A]] x3, ask Sam\n    - buy bread\n- [[B]]\n## Tue\n- [[C]]\n",
    "## Mon\n- [[B]]\n## Tue\n- [[C]]\n- [ ] Lunch: [[A]] x3, ask Sam\n    - buy bread\n",
  ],
  [
    "- Monday: [[A]] for four, [[B]]\n- Tuesday: [[C]]\n- Wednesday\n",
    "- Monday: [[B]]\n- Tuesday: [[C]]\n  - [[A]] for four\n- Wednesday\n",
  ],
  [
    "| Day | Dinner |\n|---|---|\n| Mon | [[A\\|a]] |\n| Tue |  |\n",
    "| Day | Dinner |\n|---|---|\n| Mon |  |\n| Tue | [[A\\|a]] |\n",
  ],
  [
    "## Monday\r\nLeftovers:\r\n- [[A]]\r\n## Tuesday\r\n",
    "## Monday\r\nLeftovers:\r\n## Tuesday\r\n\r\n- [[A]] (leftovers)\r\n",
  ],
])("a meal moves to Tuesday with all its words: %j", (text, wanted) => {
  expect(changed(text, { day: 1 })).toBe(wanted);
});

test.each([
  ["- [[A]]", { servings: 3 }, "- [[A]] (3 servings)"],
  ["- [[A]] (2 servings) at 19:30", { servings: 1 }, "- [[A]] (1 serving) at 19:30"],
  ["- 2x [[A]], with Gran", { servings: 5 }, "- 5x [[A]], with Gran"],
  ["- [[A]]", { batches: 2 }, "- [[A]] (2 batches)"],
  ["- [[A]] (2 batches)", { batches: 1 }, "- [[A]] (1 batch)"],
  ["- [[A]] for four", { servings: 6 }, "- [[A]] for 6"],
  ["| Dish | Servings |\n|-|-|\n| [[A]] | 2 |", { servings: 6 }, "| Dish | Servings |\n|-|-|\n| [[A]] | 6 |"],
  ["- [[A]] (2 servings)", { leftovers: true }, "- [[A]] (2 servings, leftovers)"],
  ["- [[A]] (2 servings, leftovers)", { leftovers: false }, "- [[A]] (2 servings)"],
  ["- [[A]] (leftovers)", { leftovers: false }, "- [[A]]"],
  ["- Leftovers: [[A]]", { leftovers: false }, "- [[A]]"],
  ["- [[A]]", { slot: "Lunch" }, "- Lunch: [[A]]"],
  ["- **Lunch:** [[A]]", { slot: "Dinner" }, "- **Dinner:** [[A]]"],
  ["- **Lunch:** [[A]]", { slot: null }, "- [[A]]"],
])("%j with %j is %j", (line, change, wanted) => {
  expect(changed(`## Monday\n\n${line}\n`, change)).toBe(`## Monday\n\n${wanted}\n`);
});

test.each([
  ["- Lunch: [[A]] (2 servings)\n- [[B]]", "- [[B]]"],
  ["- [[A]], if Sam brings the bread", "- ~~[[A]]~~, if Sam brings the bread"],
  ["- [[A]]\n  - soak the beans", "- ~~[[A]]~~\n  - soak the beans"],
  ["- ![[A]]\n- [[B]]", "- [[B]]"],
  ["- [[A]] 19:30", "- ~~[[A]]~~ 19:30"],
  ["- [[A]] 🎂", "- ~~[[A]]~~ 🎂"],
  ["- Dîner : [[A]] pour 4\n- [[B]]", "- [[B]]"],
  ["Dinner: [[A]] and [[B]]", "Dinner: [[B]]"],
])("removing the first meal of %j keeps what the cook wrote", (lines, wanted) => {
  expect(withoutMeal(`## Monday\n${lines}\n`, 0).value).toBe(`## Monday\n${wanted}\n`);
});

const TABLE =
  "| Day | Lunch | Dinner | Notes |\n|-|-|-|-|\n| Mon | soup | [[A]] | |\n| Tue | out | pizza | |\n| Wed | | | |\n";

test.each([
  [TABLE, { day: 1 }, "| Tue | out | pizza<br>[[A]] | |"],
  [TABLE, { day: 2 }, "| Wed | | [[A]] | |"],
  [TABLE, { day: 3 }, "| Wed | | | |\n| Thursday |  | [[A]] |  |\n"],
  [TABLE, { slot: "Lunch" }, "| Mon | soup<br>[[A]] |  | |"],
  [
    "| | Mon | Tue |\n|-|-|-|\n| Lunch | | |\n| Dinner | [[A]] | |\n| Cook | Ann | |",
    { day: 1 },
    "| Dinner |  | [[A]] |",
  ],
  ["- Mon\n\t- Dinner\n\t\t- [[A]]\n- Tue\n\t- Dinner\n", { day: 1 }, "- Tue\n\t- Dinner\n\t\t- [[A]]\n"],
  ["## Mon\n- [[A]]\n## Tue\n- Lunch:\n- Dinner:\n", { day: 1, slot: "Lunch" }, "- Lunch: [[A]]"],
  ["## Mon\n- Lunch:\n- Dinner: [[A]]\n", { slot: "Lunch" }, "- Lunch: [[A]]\n"],
  ["Mon: [[A]]\nTue:\n", { day: 1 }, "Mon:\nTue: [[A]]\n"],
  ["Mon: [[A]]\nTue:\n", { slot: "Lunch" }, "Mon: Lunch: [[A]]\nTue:\n"],
  ["> [!note] Mon\n> - [[A]]\n\n> [!note] Tue\n", { day: 1 }, "> [!note] Tue\n> - [[A]]\n"],
  [
    "## Mon\n- [[A]]\n## Tue\n### Shopping\n- milk\n",
    { day: 1 },
    "## Tue\n\n- [[A]]\n### Shopping\n- milk\n",
  ],
  [
    "## Mon\n- [[A]]\n  %% ask\n  Tom %%\n## Tue\n",
    { day: 1 },
    "## Mon\n## Tue\n\n- [[A]]\n  %% ask\n  Tom %%\n",
  ],
  ["Monday\n---\n- [[A]]\n\nTuesday\n---\n", { day: 1 }, "Tuesday\n---\n\n- [[A]]\n"],
  [
    "### Mon\n- [[A]]\n```\nx\n```\n### Wed\n## Notes\n",
    { day: 1 },
    "```\n### Tuesday\n\n- [[A]]\n\n### Wed\n",
  ],
])("in %j, a meal with %j goes where the cook would type it", (text, change, wanted) => {
  expect(changed(text, change)).toContain(wanted);
});

test.each([
  [TABLE, "| Wed | | [[X]] | |\n"],
  [
    "| Day | Dish | Serves |\n|-|-|-|\n| Wed | [[A]] | 4 |\n",
    "| Wed | [[A]] | 4 |\n| Wednesday | [[X]] |  |\n",
  ],
  ["## Tue\n- [[A]]\n## Wed\n- [ ] \n", "## Wed\n- [ ] [[X]]\n"],
])("a new meal joins Wednesday in %j, and starts no second Wednesday", (text, ending) => {
  expect(withMeal(text, { link: X, day: 2 }).value.text.slice(-ending.length)).toBe(ending);
});

test.each([
  [TABLE, [["Lunch: soup"], ["Lunch: out", "Dinner: pizza"], []]],
  ["Mon - fish fingers\nTue - [[A]], ask Sam\nWed - ?\n\nBins go out.", [["fish fingers"], [], []]],
  [
    "## Monday 21 December\n- Lunch:\n- Dinner: **eat out**\n## Tuesday, Dec 22nd\n- ~~[[A]]~~ no time\n%% secret %%\n## Wed\nGran comes\n### Shopping\n- milk",
    [["Dinner: eat out"], [], ["Gran comes"]],
  ],
])("what %j says of its days besides recipes", (text, wanted) => {
  expect(jottings(text).slice(0, 3)).toEqual(wanted);
});

test.each([
  ["## Monday\n\n- [[A]]\n\n## Tuesday\n", "## Monday\n\n- [[A]]\n- Eat out\n\n## Tuesday\n"],
  ["- Monday:\n- Tuesday: [[A]]\n", "- Monday: Eat out\n- Tuesday: [[A]]\n"],
  [
    "| Day | Dinner |\n|-|-|\n| Mon | |\n| Tue | [[A]] |\n",
    "| Day | Dinner |\n|-|-|\n| Mon | Eat out |\n| Tue | [[A]] |\n",
  ],
])("words that name no recipe join Monday in %j", (text, wanted) => {
  expect(withJotting(text, 0, " Eat\nout ").value).toBe(wanted);
});

test.each(["[[A]]", "Out %% ask Sam", "Pizza *or* pasta"])(
  "%s stays text, and can be removed again",
  (words) => {
    const { value } = withJotting("## Monday\n\n## Tuesday\nGran comes\n", 0, words);
    expect([readPlan(value).meals, jottings(value).slice(0, 2)]).toEqual([[], [[words], ["Gran comes"]]]);
    expect(jottings(withoutJotting(value, 0, words).value)[0]).toEqual([]);
  },
);

test("a day's name would read as that day, and is refused", () => {
  expect(withJotting("## Monday\n\n## Tuesday\n", 0, "Tuesday").reason).toContain("cannot add");
});

test.each([
  "## Monday\n- Eat out ![[booking.pdf]]\n",
  "## Monday\n- Eat out[^1]\n",
  "## Monday\n- Eat out %% Sam pays %%\n",
  "## Monday\n- [[Soup]]\n- Eat out\n  - book a table\n",
  "Monday: [Eat out](https://luigi.example)\nTuesday: [[A]]\n",
  "**Monday: Eat out**\n\n**Tuesday**\n",
])("words are not removed from %j, which holds more than they show", (text) => {
  expect(jottings(text)[0]).toContain("Eat out");
  expect(withoutJotting(text, 0, "Eat out").reason).toContain("Edit that line in the note");
});

test.each([
  [
    "## Mon\r\n- Dinner: **pizza**\r\n## Tue\r\n- pizza\r\n",
    1,
    "pizza",
    "## Mon\r\n- Dinner: **pizza**\r\n## Tue\r\n",
  ],
  ["## Mon\n- Dinner: **pizza**\n- [[A]]\n", 0, "Dinner: pizza", "## Mon\n- [[A]]\n"],
  ["## Freitag\n- Frei\n", 4, "Frei", "## Freitag\n"],
  [
    "| Mon | Tue |\n|-|-|\n| Eat out | ![[cake.jpg]] |\n",
    0,
    "Eat out",
    "| Mon | Tue |\n|-|-|\n| | ![[cake.jpg]] |\n",
  ],
  ["Mon - fish\nTue - fish\n", 1, "fish", "Mon - fish\nTue - \n"],
  [
    "| Day | Dinner |\n|-|-|\n| Mon | pizza |\n| Tue | pizza |\n",
    1,
    "Dinner: pizza",
    "| Day | Dinner |\n|-|-|\n| Mon | pizza |\n| Tue | |\n",
  ],
])("only that day's words leave %j", (text, day, words, wanted) => {
  expect(withoutJotting(text, day, words).value).toBe(wanted);
});

test("a past week is added once, with its servings and leftovers", () => {
  const past = "| Day | Lunch |\n|-|-|\n| Mon | [[A]] x4 |\n| Tue | Leftovers: [[A]] |\n";
  const { value } = withWeek("## Monday\n\n## Tuesday\n", past);
  expect(value).toBe(
    "## Monday\n\n- Lunch: [[A]] (4 servings)\n\n## Tuesday\n\n- Lunch: [[A]] (leftovers)\n",
  );
  expect(withWeek(value, past).value).toBe(value);
});

test("a past week's meals without a day come under one heading", () => {
  expect(withWeek("# Monday\n", "- [[A]]\n- [[B]]\n").value).toBe(
    "# Monday\n\n# Any day\n\n- [[A]]\n- [[B]]\n",
  );
});

describe("in a plan as people type it", () => {
  const DAYS = [
    ["Monday", "Mon", "Montag"],
    ["Tuesday", "Tue", "mardi"],
    ["Wednesday", "Wed", "Mittwoch"],
    ["Thursday", "Thu", "jueves"],
  ];
  const dish = fc.record({
    before: fc.constantFrom("", "", "Lunch: ", "**Dinner:** ", "Leftovers: ", "2x "),
    after: fc.constantFrom(
      "",
      "",
      " (3 servings)",
      " x5",
      " for four",
      " (double batch)",
      " (leftovers)",
      " – ask Sam",
      " at 19:30",
    ),
    display: fc.constantFrom("", "", "|the good one"),
  });
  const day = fc.record({
    dishes: fc.array(dish, { maxLength: 2 }),
    spelling: fc.nat(2),
    remark: fc.constantFrom("", "", "Gran comes.", "%% private %%"),
  });
  const SHAPES = {
    headings: (name, dishes, remark) => [
      `## ${name}`,
      "",
      ...dishes.map((each) => `- ${each}`),
      ...(remark ? ["", remark] : []),
      "",
    ],
    tight: (name, dishes, remark) => [
      `### ${name}`,
      ...dishes.flatMap((each) => [`* [ ] ${each}`, ...(remark ? [`\t* ${remark}`] : [])]),
    ],
    labels: (name, dishes) => [`**${name}**`, ...dishes, ""],
    nested: (name, dishes) => [`- ${name}`, ...dishes.map((each) => `    - ${each}`)],
    callouts: (name, dishes, remark) => [
      `> [!note] ${name}`,
      ...dishes.map((each) => `> - ${each}`),
      ...(remark ? [`> ${remark}`] : []),
      "",
    ],
    courses: (name, dishes) => [
      `- ${name}`,
      ...["Lunch", "Dinner"].flatMap((course, i) => [
        `\t- ${course}`,
        ...(dishes[i] ? [`\t\t- ${dishes[i]}`] : []),
      ]),
    ],
    bare: (name, dishes) => [`${name} - ${dishes.join(", ")}`],
    inline: (name, dishes) => [`- ${name}: ${dishes.join(", ")}`],
    table: (name, dishes) => [
      `| ${name} | ${[0, 1].map((i) => dishes[i]?.replace("|", "\\|") ?? "").join(" | ")} |`,
    ],
  };
  const plans = fc
    .record({
      days: fc.array(day, { minLength: 2, maxLength: 4 }),
      shape: fc.constantFrom(...Object.keys(SHAPES)),
      eol: fc.constantFrom("\n", "\r\n"),
    })
    .map(({ days, shape, eol }) => {
      const lines = days.flatMap(({ dishes, spelling, remark }, i) =>
        SHAPES[shape](
          DAYS[i][spelling],
          dishes.map(
            ({ before, after, display }, n) => `${before}[[Dish ${"abcd"[i]}${"yz"[n]}${display}]]${after}`,
          ),
          remark,
        ),
      );
      const head = shape === "table" ? ["| Day | First | Second |", "|---|---|---|"] : [];
      return [
        "---",
        "people:   2 # us",
        "---",
        "Busy week.",
        "",
        ...head,
        ...lines,
        "",
        "## Ideas",
        "",
        "Try the market.",
        "",
      ].join(eol);
    });
  const edits = fc.oneof(
    fc.record({ day: fc.nat(6) }),
    fc.record({ servings: fc.integer({ min: 1, max: 12 }) }),
    fc.record({ leftovers: fc.boolean() }),
    fc.record({ slot: fc.constantFrom("Lunch", "Dinner") }),
    fc.constant("remove"),
    fc.record({ add: fc.nat(6) }),
  );
  const said = ({ link, day: on, servings, batches, leftovers }) =>
    JSON.stringify([link.target, on, servings, batches, leftovers]);
  const isIn = (part: string, whole: string) =>
    [...part].reduce((at, letter) => (at < 0 ? at : whole.indexOf(letter, at) + 1 || -1), 0) >= 0;

  test("words that are added to a day and removed again leave all that was typed", () => {
    let refused = 0;
    fc.assert(
      fc.property(plans, fc.nat(6), (text, on) => {
        const added = withJotting(text, on, "Eat out");
        if (!added.ok) return void refused++;
        expect(isIn(text, added.value)).toBe(true);
        const shown = jottings(added.value)[on].find((words) => words.includes("Eat out"));
        const { value } = withoutJotting(added.value, on, shown);
        const squeezed = (each) => each.replace(/ +/g, " ");
        expect([isIn(squeezed(text), value), jottings(value)]).toEqual([true, jottings(text)]);
        expect(readPlan(value).meals.map(said)).toEqual(readPlan(text).meals.map(said));
      }),
      { numRuns: 150 },
    );
    expect(refused).toBeLessThan(15);
  });

  test("an edit changes only its own lines, keeps every word, and leaves the other meals as they were", () => {
    let [tried, refused] = [0, 0];
    fc.assert(
      fc.property(plans, edits, fc.nat(), (text, edit, pick) => {
        const { meals } = readPlan(text);
        fc.pre(meals.length > 0);
        const at = pick % meals.length;
        const meal = meals[at];
        const isAdd = edit !== "remove" && "add" in edit;
        const edited =
          edit === "remove"
            ? withoutMeal(text, at)
            : isAdd
              ? withMeal(text, { link: X, day: edit.add })
              : withChange(text, at, edit);
        tried++;
        if (!edited.ok) return void refused++;
        const after = edited.value.text ?? edited.value;
        const name = isAdd ? "X" : meal.link.target;
        const others = (all) => all.filter(({ link }) => link.target !== name).map(said);
        expect(others(readPlan(after).meals)).toEqual(others(meals));
        const own = readPlan(after).meals.filter(({ link }) => link.target === name);
        expect(own).toEqual(
          edit === "remove" ? [] : [expect.objectContaining(isAdd ? { day: edit.add } : edit)],
        );
        // Each line that is gone was the meal's own, or is still there byte for byte, with something added or elsewhere.
        const lines = (parts) =>
          parts.flatMap(({ value }) => value.split(/\r?\n/)).filter((line) => line.trim());
        const diff = diffLines(text, after);
        const added = lines(diff.filter((part) => part.added));
        for (const line of lines(diff.filter((part) => part.removed)))
          expect(
            line.includes(name) || added.some((each) => isIn(line, each) || each.trim() === line.trim()),
          ).toBe(true);
        for (const words of [
          "ask Sam",
          "Gran comes.",
          "%% private %%",
          "people:   2 # us",
          "Try the market.",
        ])
          expect(after.split(words).length).toBe(text.split(words).length);
        expect(/[^\r]\n/.test(after)).toBe(/[^\r]\n/.test(text));
      }),
      { numRuns: 1500, seed: 16 },
    );
    expect(refused / tried).toBeLessThan(0.02);
  }, 120_000);
});

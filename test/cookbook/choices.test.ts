import { Choices, withChoice } from "../../src/cookbook/choices";
import { refusal, valueOf } from "./fixtures";

const read = (text, subject) => new Choices("Larder choices.md", text).get(subject);

test.each(["mix", "1/2 cup [odd] | #mix *x* <b>", "盐"])("a choice for %j is read back", (subject) => {
  const choice = {
    food: "sugar",
    isLeftOut: false,
    grams: 12.5,
    gramsPerUnit: { jar: 300, piece: 20, cup: 90 },
  };
  expect(read(valueOf(withChoice("", subject, choice)), subject)).toEqual(choice);
});

test.each(["\n", "\r\n"])("one row changes, and all else stays (%j)", (eol) => {
  const note = (...rows) =>
    ["Mine.", "", "| a | b | c |", "|--|--|--|", "| zqx   | flour |   |", ...rows, "", "Mine too.", ""].join(
      eol,
    );
  const added = valueOf(withChoice(note(), "mix", { isLeftOut: true }));
  expect(added).toBe(note("| mix | left out |  |"));
  expect(valueOf(withChoice(added, "Mixes", { food: "oat" }))).toBe(note("| Mixes | oat |  |"));
  expect(valueOf(withChoice(added, "mix", {}))).toBe(note());
});

test("half a cup is not twelve cups", () => {
  expect(read(valueOf(withChoice("", "1/2 cup mix", { grams: 5 })), "12 cup mix")).toBeUndefined();
});

test("a newer Larder's note is not changed", () => {
  expect(withChoice("---\nversion: 9\n---\n", "mix", { isLeftOut: true })).toEqual(refusal(/newer Larder/));
});

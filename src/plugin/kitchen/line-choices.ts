import { choose } from "../../actions/choices";
import { excerpt } from "../../base/text";
import type { Choice } from "../../cookbook/choices";
import { USDA_PREFIX } from "../../food/table/table";
import { figuresOf } from "../../kitchen/nutrition/note-figures";
import type { Share } from "../../kitchen/nutrition/nutrition";
import { parseNumber } from "../../measure/amount";
import { countOf } from "../../measure/ingredient/amounts";
import { inPieces } from "../../measure/quantity";
import { kindOf } from "../../measure/units";
import type { Larder } from "../larder";
import { button, checkbox, onEnter, refusalLine } from "../ui/controls";
import { fillNote, pickFood } from "./food-picker";

/** What a cook can say of one line of a sum: its food, its weight, or that it does not count. */
export function drawLineChoices(
  el: HTMLElement,
  larder: Larder,
  share: Share,
  key: string,
  changed: () => void,
): void {
  const { need, line } = share;
  const { choices } = larder.library.catalogue;
  const name = line.name || line.text;
  const whole = line.text;
  // Leaving out the frying oil is not leaving out all oil.
  let isForName =
    choices.get(whole) === undefined || whole === name
      ? !(share.state === "counted" && share.assumption)
      : false;
  const actions = el.createDiv("larder-choices");
  const weight = el.createDiv("larder-choices larder-weigh");
  const refusal = refusalLine(el);
  const save = (subjects: readonly string[], change: (old: Choice) => Choice): void =>
    larder.whenReady(async () => {
      for (const subject of subjects) {
        const saved = await choose(larder.library, subject, change);
        if (!saved.ok) return refusal.setText(saved.reason);
      }
      changed();
    });
  const subject = (): string[] => [isForName ? name : whole];

  const pick = (): void =>
    pickFood(larder, name, ({ id, name: label }) =>
      save(subject(), (old) => ({
        ...old,
        isLeftOut: false,
        food: id.startsWith(USDA_PREFIX) ? `${id} (${label})` : id,
      })),
    );
  button(actions, "Pick a food…", pick, { key: `${key}:food` });
  if (!need.choice.isLeftOut)
    button(actions, "Leave out", () => save(subject(), () => ({ isLeftOut: true })), { key: `${key}:out` });
  const chosen = [...new Set([whole, name])].filter((each) => choices.get(each));
  if (chosen.length > 0)
    button(actions, "Forget my choice", () => save(chosen, () => ({})), { key: `${key}:forget` });
  const note = need.note && !figuresOf(need.note, larder.settings.region).ok ? need.note : null;
  if (note)
    button(actions, "Fill from food table…", () => fillNote(larder, note.path, changed), {
      key: `${key}:fill`,
    });

  const input = weight.createEl("input", {
    type: "text",
    placeholder: "Grams",
    attr: { "aria-label": `Grams in ${line.text}`, inputmode: "decimal", "data-key": `${key}:grams` },
  });
  const weigh = (): void => {
    const grams = parseNumber(input.value.replace(/ ?g$/i, "").trim());
    if (!grams || grams <= 0) return refusal.setText("The weight should be a number of grams above 0.");
    const amount = isForName && kindOf(line.unit) !== "mass" && !line.measures?.pack ? countOf(line) : null;
    const count = amount ? inPieces({ amount, max: null, unit: line.unit }) : null;
    // What two weigh says what any number of them weighs.
    if (count)
      save([name], (old) => ({
        ...old,
        isLeftOut: false,
        gramsPerUnit: { ...old.gramsPerUnit, [count.unit ?? "piece"]: grams / count.amount },
      }));
    else save([whole], (old) => ({ ...old, isLeftOut: false, grams }));
  };
  onEnter(input, weigh);
  button(weight, "Set weight", weigh, { key: `${key}:weigh` });
  if (whole !== name) checkbox(el, `For every line of ${excerpt(name)}`, isForName, (on) => (isForName = on));
}

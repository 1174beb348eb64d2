import type { ProspectCounts, WhatsLeft } from "../../actions/whats-left";
import { counted } from "../../base/text";
import { FigurePass, SERVINGS, TIMES } from "../dialogs/figure-pass";
import { fixAll } from "../dialogs/fix-all";
import { KindPass } from "../dialogs/kind-pass";
import type { Larder } from "../larder";
import { showEstimates, showPantry } from "../on-demand";
import { button, type Choice, heading, hint } from "../ui/controls";
import { levelIcon } from "../verdict";

/** Without the prospects while they are being counted. */
type Counts = WhatsLeft & Partial<ProspectCounts>;

interface Step {
  readonly name: string;
  readonly about: string;
  /** None once it is done, and null while it is being counted. */
  readonly choices: readonly Choice[] | null;
  readonly optional?: boolean;
  /** It cannot be done for one folder. */
  readonly wholeVault?: boolean;
}

function offer(count: number, label: string, run: () => void): Choice[] {
  return count > 0 ? [{ label: `${label}…`, run }] : [];
}

function fixStep(larder: Larder, { fixable, fixIsOptional }: WhatsLeft, folder: string): Step {
  const notes = counted(fixable, "note");
  if (!fixIsOptional)
    return {
      name: "Fix",
      about: "Fills in properties from what the notes say. You see each change first.",
      choices: offer(fixable, `Fix ${notes}`, () => fixAll(larder, folder)),
    };
  return {
    name: "Tidy up",
    about:
      "Larder reads your notes as they are. This copies what they say into properties, for Bases and queries.",
    choices: offer(fixable, `Tidy ${notes}`, () => fixAll(larder, folder, "Tidy")),
    optional: true,
  };
}

function estimateStep(larder: Larder, { estimable, withoutMacros }: Counts): Step {
  const name = "Estimate macros";
  const show = (): void => larder.whenReady(() => showEstimates(larder));
  if (estimable === 0)
    return {
      name,
      about: `${counted(withoutMacros, "recipe")} cannot be added up yet, for lack of servings, an amount or a food.`,
      choices: offer(withoutMacros, "See why", show),
    };
  return {
    name,
    about: "Calories, protein, carbs and fat for a serving, from the ingredients.",
    choices:
      estimable === undefined ? null : offer(estimable, `Estimate ${counted(estimable, "recipe")}`, show),
  };
}

function stepsFor(larder: Larder, left: Counts, folder: string): Step[] {
  const { foods, kinds, servings, times } = left;
  return [
    fixStep(larder, left, folder),
    {
      name: "Build my pantry",
      wholeVault: true,
      about: "A note for each food, with its figures and its aisle.",
      choices:
        foods === undefined
          ? null
          : offer(foods, `Add ${counted(foods, "food")}`, () => larder.whenReady(() => showPantry(larder))),
    },
    {
      name: "Kinds",
      about: "One key a recipe, or a whole folder at once.",
      choices: offer(kinds, `Choose ${counted(kinds, "kind")}`, () => new KindPass(larder, folder).open()),
    },
    {
      name: "Servings and times",
      about: "Only you know these. Skip any you like.",
      choices: [
        ...offer(servings, `Servings for ${servings}`, () => new FigurePass(larder, SERVINGS, folder).open()),
        ...offer(times, `Times for ${times}`, () => new FigurePass(larder, TIMES, folder).open()),
      ],
    },
    { ...estimateStep(larder, left), wholeVault: true },
  ];
}

/** What is left to do, in the order in which each step helps the next. Only the first stands out. */
export function drawSteps(el: HTMLElement, larder: Larder, left: Counts, folder: string): void {
  const steps = stepsFor(larder, left, folder).filter(({ wholeVault }) => !folder || !wholeVault);
  const isDone = ({ choices }: Step): boolean => choices?.length === 0;
  if (steps.every(isDone)) return;
  const next = steps.find((step) => !isDone(step) && !step.optional);
  heading(el, "Next steps");
  const list = el.createEl("ol", "larder-steps");
  steps.forEach((step, i) => {
    const item = list.createEl("li", { cls: isDone(step) ? "is-done" : "" });
    if (isDone(step)) levelIcon(item, "ok").setAttr("aria-label", "Done");
    else item.createSpan({ cls: "larder-step-number", text: String(i + 1), attr: { "aria-hidden": true } });
    const text = item.createDiv("larder-row-text");
    const name = text.createDiv({ cls: "larder-step-name", text: step.name });
    if (isDone(step)) return;
    if (step.optional) name.createSpan({ cls: "larder-row-aside", text: " (optional)" });
    hint(text, step.choices ? step.about : "Counting…");
    const row = text.createDiv("larder-choices");
    step.choices?.forEach(({ label, run }, at) =>
      button(row, label, run, { cls: step === next && at === 0 ? "mod-cta" : "", key: `step:${i}:${at}` }),
    );
  });
}

import { applyBatch } from "../actions/batch";
import { createNotes, planRelink } from "../actions/resolve-links";
import { noteName } from "../base/paths";
import { counted } from "../base/text";
import { type LinkTarget, targetsOf } from "../cookbook/links";
import { suggestNotes } from "../cookbook/suggest";
import { LinkPicker } from "./dialogs/link-picker";
import { saveTyping } from "./editors";
import type { Larder } from "./larder";
import type { Choice } from "./ui/controls";

const NAMED_SKIPS = 5;

async function linkTo(larder: Larder, link: LinkTarget, path: string): Promise<void> {
  const { library, signal } = larder;
  await saveTyping(larder.app);
  const plan = await planRelink(library, link, path, { signal });
  if (!plan) return;
  const outcome = await applyBatch(library, `Link "${link.target}" to ${noteName(path)}`, plan.rewrites, {
    signal,
  });
  if (!outcome.ok) return larder.warn(outcome.reason);
  const { written } = outcome.value;
  const skipped = [...plan.skipped, ...outcome.value.skipped];
  for (const each of skipped.slice(0, NAMED_SKIPS))
    larder.warn(`${each.path} was left alone. ${each.reason}`);
  if (skipped.length > NAMED_SKIPS)
    larder.warn(
      `${counted(skipped.length - NAMED_SKIPS, "more recipe")} still ${skipped.length - NAMED_SKIPS > 1 ? "have" : "has"} the old link.`,
    );
  if (written.length > 0)
    larder.say(
      `"${link.target}" now leads to ${noteName(path)} in ${counted(written.length, "recipe")}. "Undo last fix" takes this back.`,
    );
  await larder.active.refresh();
}

async function createNote(larder: Larder, link: LinkTarget): Promise<void> {
  const { written, skipped } = await createNotes(larder.library, [link]);
  for (const { path, reason } of skipped) larder.warn(`${path} was not created. ${reason}`);
  for (const path of written) larder.say(`Created ${path}.`);
  // The food's other spellings should lead there too.
  const [path] = written;
  if (path && targetsOf(link).length > 1) await linkTo(larder, link, path);
}

/** What a person can do about an unresolved link. */
export function linkChoices(larder: Larder, link: LinkTarget): Choice[] {
  const choose = (path: string): void => larder.whenReady(() => linkTo(larder, link, path));
  return [
    ...suggestNotes(larder.library.catalogue, link, 1).map((path) => ({
      label: `Link to ${noteName(path)}`,
      run: () => choose(path),
    })),
    { label: "Link to…", run: () => new LinkPicker(larder, link, choose).open() },
    { label: "Create note", run: () => larder.whenReady(() => createNote(larder, link)) },
  ];
}

import { forEach, type Task } from "../base/task";
import type { Library } from "../library/library";
import type { Settings } from "../library/settings";
import { FURTHER_KINDS, furtherKindsOf } from "../note/facts/kind";
import type { Profile } from "../recipe/options";
import { FolderCensus, type FolderOffer } from "./folder-offers";
import { HeadingCensus, type HeadingOffer } from "./heading-offers";
import { type Survey, survey } from "./survey";

export interface KindOffer {
  readonly kind: string;
  readonly notes: number;
  readonly ticked: boolean;
}

export type Offer = HeadingOffer | FolderOffer | KindOffer;

/** All that the set-up has to offer a vault. */
export interface Proposal extends Survey {
  readonly headings: readonly HeadingOffer[];
  readonly ignorable: readonly FolderOffer[];
  readonly kinds: readonly KindOffer[];
}

export interface Answers {
  profile: Profile;
  readonly folders: { -readonly [K in keyof Survey["folders"]]: string };
  readonly taken: Set<Offer>;
}

/** Changes nothing. Null when cancelled, or cut short by a change of folders or settings. */
export async function propose(library: Library, task: Task = {}): Promise<Proposal | null> {
  const { files, scope } = library.catalogue;
  const folders = new FolderCensus();
  await forEach(library.vault, files.all(), {}, (path) => {
    if (scope.placeOf(path) !== "ignored") folders.addNote(path);
  });
  const headings = new HeadingCensus();
  const kinds = new Map<string, number>();
  const found = await survey(library, task, (note) => {
    folders.addRecipe(note);
    headings.addRecipe(note);
    for (const kind of furtherKindsOf(note)) kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
  });
  if (!found) return null;
  const { ingredientFolder, equipmentFolder } = found.folders;
  // Ignoring the pantry would hide its notes from every link.
  const holdsPantry = ({ folder }: FolderOffer): boolean =>
    [ingredientFolder, equipmentFolder].some((pantry) => `${pantry}/`.startsWith(`${folder}/`));
  return {
    ...found,
    headings: headings.offers(),
    ignorable: folders.offers().filter((offer) => !holdsPantry(offer)),
    kinds: FURTHER_KINDS.filter((kind) => kinds.has(kind) && !library.options.kinds.includes(kind)).map(
      (kind) => ({ kind, notes: kinds.get(kind) ?? 0, ticked: true }),
    ),
  };
}

export function recommendedAnswers({ recommended, folders, headings, ignorable, kinds }: Proposal): Answers {
  const taken = new Set([...headings, ...ignorable, ...kinds].filter(({ ticked }) => ticked));
  return { profile: recommended, folders: { ...folders }, taken };
}

/** The settings that some answers change. Lists only gain. */
export function answered(settings: Settings, proposal: Proposal, answers: Answers): Partial<Settings> {
  const taken = <T extends Offer>(offers: readonly T[]): T[] =>
    offers.filter((offer) => answers.taken.has(offer));
  return {
    ...answers.folders,
    profile: answers.profile,
    kinds: [...new Set([...settings.kinds, ...taken(proposal.kinds).map(({ kind }) => kind)])],
    ignoredFolders: [
      ...new Set([...settings.ignoredFolders, ...taken(proposal.ignorable).map(({ folder }) => folder)]),
    ],
    headingChoices: {
      ...Object.fromEntries(taken(proposal.headings).map(({ heading, role }) => [heading, role])),
      ...settings.headingChoices,
    },
    setupDone: true,
  };
}

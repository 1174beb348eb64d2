import { whatsLeft, type WhatsLeft } from "../../actions/whats-left";
import { isInFolder } from "../../base/paths";
import { each, filtered, type Work } from "../../base/work";
import { groupUnresolved, type UnresolvedLink } from "../../cookbook/links";
import { type Checked, shownReport } from "../../library/check-cache";
import type { ShownReport } from "../../rules/unwritten";
import type { Larder } from "../larder";
import { levelOf, standings } from "../verdict";

/** All that the Vault tab says of the recipes in a folder. */
export interface Health {
  readonly recipes: readonly Checked[];
  /** With the notes that could not be opened. */
  readonly total: number;
  readonly standings: ReturnType<typeof standings>;
  /** The worst first. */
  readonly flawed: readonly ShownReport[];
  readonly links: readonly UnresolvedLink[];
  readonly left: WhatsLeft;
}

export function* healthOf(
  { library, settings }: Larder,
  all: readonly Checked[],
  folder: string,
): Work<Health> {
  const recipes = yield* filtered(all, ({ report }) => isInFolder(report.path, folder));
  const reports = [
    ...recipes.map(shownReport),
    ...library.failed().filter(({ path }) => isInFolder(path, folder)),
  ];
  const byLevel: Record<ReturnType<typeof levelOf>, ShownReport[]> = {
    error: [],
    warning: [],
    unwritten: [],
    ok: [],
  };
  yield* each(reports, (report) => byLevel[levelOf(report)].push(report));
  return {
    recipes,
    total: reports.length,
    standings: standings(reports),
    flawed: [...byLevel.error, ...byLevel.warning, ...byLevel.unwritten],
    links: yield* groupUnresolved(reports),
    left: yield* whatsLeft(recipes, settings),
  };
}

import { type Data, isList, isRecord } from "../../base/values";
import type { SourceItem } from "../draft";
import { Failure } from "../failure";
import { orFailure } from "../fields";
import { readSchemaOrg } from "../schema-org";
import { listOf } from "../values";
import { isMealieSummary, readMealie } from "./mealie";
import { readNextcloud } from "./nextcloud";
import { readPaprika } from "./paprika";
import { readTandoor } from "./tandoor";

const MEALIE_LIST =
  "This is Mealie's list of recipes, which leaves out their ingredients. Export the recipes themselves, under Manage Data.";
const MEALIE_BACKUP =
  "This is a backup of Mealie's database. Export the recipes themselves, under Manage Data.";

function readOne(data: Data): SourceItem | null {
  return orFailure(
    data.name,
    () => readPaprika(data) ?? readMealie(data) ?? readTandoor(data) ?? readNextcloud(data),
  );
}

/** One recipe from an app, a list of them, or a page of its API. Null for any other JSON. */
export function readAppJson(value: unknown): SourceItem[] | null {
  if (isRecord(value) && isList(value.recipes_ingredients)) return [new Failure("no_recipe", MEALIE_BACKUP)];
  const page = isRecord(value) ? [value.items, value.results, value.recipes].find(isList) : undefined;
  const records = listOf(page ?? value).filter(isRecord);
  const found = records.map(readOne);
  if (found.some(Boolean)) return found.flatMap((each, i) => each ?? readSchemaOrg(records[i]));
  return records.some(isMealieSummary) ? [new Failure("no_recipe", MEALIE_LIST)] : null;
}

import type { Catalogue } from "../../cookbook/catalogue";
import { needOf } from "../../cookbook/foods";
import { gramsPerMlOf } from "../nutrition/note-figures";
import type { Scaling } from "./scaling";

/** The scaling of a recipe in the vault, where a cup weighs what the cook's ingredient notes say. */
export function scalingIn(catalogue: Catalogue, path: string, wanted: Scaling): Scaling {
  return { ...wanted, gramsPerMl: (line) => gramsPerMlOf(needOf(catalogue, line, path).note, wanted.region) };
}

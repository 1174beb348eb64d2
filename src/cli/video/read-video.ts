import type { Draft } from "../../import/draft";
import type { Model } from "../../import/model/model";
import type { Network } from "../../import/network";
import type { Options } from "../../recipe/options";

export function readVideo(
  url: string,
  tools: { model: Model | null; network: Network; options: Options; signal?: AbortSignal },
): Promise<Draft> {
  throw new Error("Not written yet.");
}

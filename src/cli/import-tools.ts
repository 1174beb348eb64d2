import type { Settings } from "../actions/settings";
import { Model } from "../import/model/model";
import type { ImportTools } from "../import/reader";
import { nodeNetwork } from "./node-network";
import { pdfText } from "./pdf-text";
import { readVideo } from "./video/read-video";

export interface ModelFlags {
  readonly model?: boolean;
  readonly modelName?: string;
  readonly modelUrl?: string;
  readonly modelProtocol?: "openai" | "anthropic";
  readonly estimateAmounts?: boolean;
  readonly translate?: string;
}

/** A key is never a flag, which other users of the machine could read. */
function modelFor(flags: ModelFlags, settings: Settings, signal?: AbortSignal): Model | null {
  if (![flags.model, flags.modelName, flags.modelUrl, flags.translate, flags.estimateAmounts].some(Boolean))
    return null;
  const name = flags.modelName ?? settings.modelName;
  const url = flags.modelUrl ?? settings.modelUrl;
  if (!name || !url)
    throw new Error(
      "No language model is set up. Give --model-name and --model-url, or set one up in the plugin's settings.",
    );
  const config = {
    protocol: flags.modelProtocol ?? settings.modelProtocol,
    url,
    name,
    key: process.env.LARDER_API_KEY || null,
    estimate: flags.estimateAmounts === true,
  };
  return new Model(nodeNetwork, config, signal);
}

export function importTools(flags: ModelFlags, settings: Settings, signal?: AbortSignal): ImportTools {
  const model = modelFor(flags, settings, signal);
  return {
    network: nodeNetwork,
    model,
    pdfText,
    readVideo: (url) => readVideo(url, { model, network: nodeNetwork, options: settings, signal }),
  };
}

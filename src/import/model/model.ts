import type { Draft, InputFile } from "../draft";
import type { Network } from "../network";

export interface ModelConfig {
  readonly protocol: "openai" | "anthropic";
  /** The API's base address, such as `http://localhost:11434/v1`. */
  readonly url: string;
  readonly name: string;
  readonly key: string | null;
  /** Whether it may estimate an amount that the source leaves open. */
  readonly estimate: boolean;
}

export class Model {
  constructor(network: Network, config: ModelConfig, signal?: AbortSignal) {
    throw new Error("Not written yet.");
  }
  /** `spoken` is for a transcript, whose numbers may have been misheard. */
  fromText(text: string, spoken?: boolean): Promise<Draft> {
    throw new Error("Not written yet.");
  }
  fromPictures(pictures: readonly InputFile[], context?: string): Promise<Draft> {
    throw new Error("Not written yet.");
  }
  translate(draft: Draft, language: string): Promise<Draft> {
    throw new Error("Not written yet.");
  }
}

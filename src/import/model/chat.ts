import * as z from "zod/mini";
import { excerpt } from "../../base/text";
import { Failure } from "../failure";
import { isPrivateHost } from "../net/address";
import type { Network } from "../net/network";
import { Endpoint, type Service } from "./endpoint";

export interface ChatService extends Service {
  readonly protocol: "openai" | "anthropic";
}

export interface Question {
  readonly instructions: string;
  readonly text: string;
  readonly pictures: readonly { readonly mime: string; readonly base64: string }[];
}

interface Answer {
  readonly text: string;
  readonly stop?: string | null;
  readonly refusal?: string | null;
  readonly tokensRead?: number | null;
}

const JSON_TYPE = { "content-type": "application/json" };
/** Anthropic requires a limit. The other servers disagree on its name and its maximum, so they get none. */
const ANTHROPIC_MAX_TOKENS = 8192;

const Blocks = z.array(z.object({ type: z.string(), text: z.optional(z.string()) }));
const Completion = z.object({
  choices: z.array(
    z.object({
      message: z.object({
        content: z.nullish(z.union([z.string(), Blocks])),
        refusal: z.nullish(z.string()),
      }),
      finish_reason: z.nullish(z.string()),
    }),
  ),
  usage: z.nullish(z.object({ prompt_tokens: z.nullish(z.number()) })),
});
const Message = z.object({
  content: Blocks,
  stop_reason: z.nullish(z.string()),
  usage: z.nullish(z.object({ input_tokens: z.nullish(z.number()) })),
});

function textOf(content: string | z.infer<typeof Blocks>): string {
  if (typeof content === "string") return content;
  return content.map(({ type, text = "" }) => (type === "text" ? text : "")).join("");
}

async function askOpenAi(endpoint: Endpoint, model: string, question: Question): Promise<Answer | undefined> {
  const { instructions, text, pictures } = question;
  const images = pictures.map(({ mime, base64 }) => ({
    type: "image_url",
    image_url: { url: `data:${mime};base64,${base64}` },
  }));
  const messages = [
    { role: "system", content: instructions },
    { role: "user", content: images.length > 0 ? [...images, { type: "text", text }] : text },
  ];
  const headers = { ...JSON_TYPE, ...(endpoint.key && { authorization: `Bearer ${endpoint.key}` }) };
  const post = (options: object): Promise<unknown> =>
    endpoint.post(headers, JSON.stringify({ model, messages, ...options }));
  const json = await post({ temperature: 0, response_format: { type: "json_object" } }).catch(
    (error: unknown) => {
      // Reasoning models reject a temperature, and some servers the JSON mode.
      if (error instanceof Failure && /temperature|response_format|json_object/i.test(error.message))
        return post({});
      throw error;
    },
  );
  const { choices: [choice] = [], usage } = Completion.safeParse(json).data ?? {};
  return (
    choice && {
      text: textOf(choice.message.content ?? ""),
      stop: choice.finish_reason,
      refusal: choice.message.refusal,
      tokensRead: usage?.prompt_tokens,
    }
  );
}

async function askAnthropic(
  endpoint: Endpoint,
  model: string,
  question: Question,
): Promise<Answer | undefined> {
  const images = question.pictures.map(({ mime, base64 }) => ({
    type: "image",
    source: { type: "base64", media_type: mime, data: base64 },
  }));
  const json = await endpoint.post(
    { ...JSON_TYPE, "anthropic-version": "2023-06-01", ...(endpoint.key && { "x-api-key": endpoint.key }) },
    JSON.stringify({
      model,
      max_tokens: ANTHROPIC_MAX_TOKENS,
      system: question.instructions,
      messages: [{ role: "user", content: [...images, { type: "text", text: question.text }] }],
    }),
  );
  const message = Message.safeParse(json).data;
  return (
    message && {
      text: textOf(message.content),
      stop: message.stop_reason,
      tokensRead: message.usage?.input_tokens,
    }
  );
}

/**
 * Ollama drops what does not fit its context window, and reports success. Its count of tokens gives it away: fewer
 * than the text has words, or exactly a window's size. A small count may only mean that the rest was cached.
 */
function readOnlyPart(tokens: number, text: string, isLocal: boolean): boolean {
  const fillsWindow = Math.abs(tokens - 2 ** Math.round(Math.log2(tokens))) <= 1 && tokens > 2000;
  return tokens >= 1000 && (tokens < text.split(/\s+/).length || (isLocal && fillsWindow));
}

/** The model's whole answer. Anything less is a failure. */
export async function ask(
  network: Network,
  service: ChatService,
  question: Question,
  signal?: AbortSignal,
): Promise<string> {
  const isAnthropic = service.protocol === "anthropic";
  const endpoint = new Endpoint(network, service, isAnthropic ? "/messages" : "/chat/completions", signal);
  const answer = await (isAnthropic ? askAnthropic : askOpenAi)(endpoint, service.name, question);
  if (!answer) {
    throw new Failure(
      "model_failed",
      `The answer is not in the ${service.protocol} protocol. Check the model's address and protocol.`,
    );
  }
  const { text, stop, refusal, tokensRead } = answer;
  if (refusal || stop === "refusal" || stop === "content_filter") {
    const words = refusal ? ` It says: ${excerpt(refusal, 200)}` : "";
    throw new Failure("model_refused", `The model refused to read this source.${words}`);
  }
  if (tokensRead && readOnlyPart(tokensRead, question.text, isPrivateHost(endpoint.url.hostname))) {
    throw new Failure(
      "model_cut_off",
      `The model read only ${tokensRead} tokens of the source. Give it only the recipe, or a larger context window (OLLAMA_CONTEXT_LENGTH, for Ollama).`,
    );
  }
  if (/length|max_tokens|context_window|pause_turn|error/.test(stop ?? ""))
    throw new Failure(
      "model_cut_off",
      "The model's reply was cut off. Try a shorter source, or another model.",
    );
  return text;
}

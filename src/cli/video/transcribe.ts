import * as z from "zod/mini";
import type { InputFile } from "../../import/draft";
import { Failure } from "../../import/failure";
import { Endpoint, type Service } from "../../import/model/endpoint";
import type { Network } from "../../import/net/network";

const Transcript = z.object({ text: z.string() });

/** What is said in a sound file, by an OpenAI-compatible transcription endpoint. */
export async function transcribe(
  network: Network,
  service: Service,
  sound: InputFile,
  signal?: AbortSignal,
): Promise<string> {
  const endpoint = new Endpoint(network, service, "/audio/transcriptions", signal);
  const form = new FormData();
  form.set("model", service.name);
  form.set("response_format", "json");
  form.set("file", new Blob([new Uint8Array(sound.bytes)], { type: "audio/mp4" }), sound.name);
  // A Response is the platform's own encoder for forms.
  const encoded = new Response(form);
  const headers = {
    "content-type": encoded.headers.get("content-type") ?? "",
    ...(endpoint.key && { authorization: `Bearer ${endpoint.key}` }),
  };
  const answer = await endpoint.post(headers, new Uint8Array(await encoded.arrayBuffer()));
  const transcript = Transcript.safeParse(answer).data;
  if (!transcript) throw new Failure("model_failed", "The speech model's answer holds no transcript.");
  return transcript.text.trim();
}

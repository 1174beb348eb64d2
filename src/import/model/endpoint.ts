import { excerpt } from "../../base/text";
import { parseJson, valueAt } from "../../base/values";
import { Failure } from "../failure";
import { isPrivateHost, webAddress } from "../net/address";
import { type HttpResponse, isSuccess, type Network } from "../net/network";
import { isOutOfCredit, sendPatiently } from "./retry";

/** A model on a laptop can take minutes. */
const TIMEOUT_MS = 600_000;
const REPLY_BYTES = 2_000_000;
const TOO_LONG = /context[ _-]?(?:length|window|size)|(?:prompt|input) is too long|request_too_large/i;
const TOO_MANY_PICTURES = /too many images|(?:up to|at most|maximum of|more than) \d+ image/i;
const REFUSED = /content[ _](?:filter|policy|management)/i;

export interface Service {
  /** The API's base address, such as `http://localhost:11434/v1`. */
  readonly url: string;
  readonly name: string;
  readonly key: string | null;
}

/** A request that the server would not take. Only Larder reads the details, to learn which part of it. */
export class Rejection extends Failure {
  constructor(
    message: string,
    readonly details: string,
  ) {
    super("model_failed", message);
  }
}

/** An error's own words, without the request or the reply that it quotes: a recipe may speak of a temperature. */
function detailsOf(json: unknown, text: string): string {
  if (json === undefined) return text;
  return JSON.stringify(json, (key, value: unknown) =>
    key === "failed_generation" || key === "input" ? undefined : value,
  );
}

/** One address of a model's API. All that comes back from it, errors too, has had the key taken out. */
export class Endpoint {
  readonly url: URL;
  readonly key: string | null;

  constructor(
    private readonly network: Network,
    service: Service,
    path: string,
    private readonly signal?: AbortSignal,
  ) {
    const url = webAddress(service.url);
    if (!url) throw new Failure("bad_url", "The model's address has to start with http:// or https://.");
    const base = url.pathname.replace(/\/$/, "");
    url.pathname = base.endsWith(path) ? base : `${base || "/v1"}${path}`;
    this.url = url;
    this.key = service.key?.trim() || null;
    if (this.key && url.protocol === "http:" && !isPrivateHost(url.hostname)) {
      throw new Failure(
        "bad_url",
        `Larder does not send a key unencrypted to ${url.hostname}. Give the model's address with https://.`,
      );
    }
  }

  /** The answer's JSON, or a failure that says what to do. */
  async post(headers: Readonly<Record<string, string>>, body: string | Uint8Array): Promise<unknown> {
    const { url, signal } = this;
    const response = await sendPatiently(this.network, {
      url,
      trusted: url.origin,
      method: "POST",
      headers: { accept: "application/json", ...headers },
      body,
      timeoutMs: TIMEOUT_MS,
      maxBytes: REPLY_BYTES,
      signal,
    }).catch((error: unknown) => {
      if (!(error instanceof Failure) || error.code === "cancelled") throw error;
      const code = error.code === "timed_out" ? error.code : "model_failed";
      throw new Failure(code, `The model did not answer. ${this.withoutKey(error.message)}`);
    });
    const text = new TextDecoder().decode(response.bytes);
    const json = parseJson(text, (_, value) => (typeof value === "string" ? this.withoutKey(value) : value));
    // Some gateways report an error under status 200.
    if (!isSuccess(response) || valueAt(json, ["error"]))
      throw this.failure(response, json, detailsOf(json, text));
    return json;
  }

  /** A stand-in such as "x" or "ollama" is no secret, and taking it out would damage a recipe. */
  private withoutKey(text: string): string {
    return this.key && this.key.length >= 8 ? text.replaceAll(this.key, "[key]") : text;
  }

  private failure(response: HttpResponse, json: unknown, text: string): Failure {
    const { status } = response;
    const [said = ""] = [["error", "message"], ["error"], ["message"], ["detail"], [0, "error", "message"]]
      .map((path) => valueAt(json, path))
      .filter((value) => typeof value === "string");
    const words = excerpt(this.key ? said.replaceAll(this.key, "[key]") : said, 300);
    const failure = (code: Failure["code"], message: string): Failure =>
      new Failure(code, `${message}${words && ` It says: ${words}`}`);
    // These answers tend to quote a part of the key, so their words are left out.
    if (status === 401 || status === 403) {
      const cause = this.key ? "does not accept the key" : "wants a key";
      return new Failure("model_failed", `The model's server ${cause} (${status}).`);
    }
    if (isOutOfCredit(response))
      return failure("model_failed", "The account with the model's service has no credit left (429).");
    if (status === 429) return failure("rate_limited", "The model's server asks for fewer requests (429).");
    if (TOO_MANY_PICTURES.test(text))
      return failure(
        "too_large",
        "This model takes fewer pictures at a time (five, at Groq). Choose fewer, or another model.",
      );
    if (status === 413 || TOO_LONG.test(text))
      return failure("too_large", "The source is too large for this model. Give it only the recipe.");
    if (REFUSED.test(text)) return failure("model_refused", "The model refused to read this source.");
    if (status === 404)
      return failure("model_failed", "The model's server knows no such model or address (404).");
    const code = status === 408 || status === 504 ? "timed_out" : "model_failed";
    const other = failure(code, `The model's server answered with an error (${status}).`);
    return code === "model_failed" ? new Rejection(other.message, this.withoutKey(text)) : other;
  }
}

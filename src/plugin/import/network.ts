import { requestUrl } from "obsidian";
import { reasonOf } from "../../base/result";
import { cancellation, Failure } from "../../import/failure";
import {
  answerTooLarge,
  answerTooLate,
  type HttpRequest,
  type HttpResponse,
  type Network,
} from "../../import/net/network";

function wait(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      window.clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = window.setTimeout(end, signal?.aborted ? 0 : ms);
    signal?.addEventListener("abort", end);
  });
}

async function request({ url, method, headers, body, maxBytes }: HttpRequest): Promise<HttpResponse> {
  const sent = typeof body === "object" ? new Uint8Array(body).buffer : body;
  const response = await requestUrl({ url: url.href, method, headers, body: sent, throw: false }).catch(
    (error: unknown) => {
      const unknown = /NAME_NOT_RESOLVED|ENOTFOUND/.test(reasonOf(error));
      throw new Failure(
        unknown ? "not_found" : "network",
        `${url.host} cannot be reached: ${unknown ? "there is no such site." : reasonOf(error)}`,
      );
    },
  );
  const bytes = new Uint8Array(response.arrayBuffer);
  if (bytes.length > maxBytes) throw answerTooLarge(maxBytes);
  const named = Object.entries(response.headers).map(
    ([name, value]) => [name.toLowerCase(), String(value)] as const,
  );
  return { status: response.status, headers: Object.fromEntries(named), bytes, url: url.href };
}

/** `requestUrl` cannot be stopped and follows redirects unseen, so a late or oversized answer can only be dropped. */
export const obsidianNetwork: Network = {
  async send(sent) {
    const done = new AbortController();
    const stop = (): void => done.abort();
    sent.signal?.addEventListener("abort", stop);
    try {
      const response = await Promise.race([request(sent), wait(sent.timeoutMs, done.signal)]);
      if (response) return response;
      if (sent.signal?.aborted) throw cancellation();
      throw answerTooLate(sent.timeoutMs);
    } finally {
      sent.signal?.removeEventListener("abort", stop);
      stop();
    }
  },
  wait,
};

import dns from "node:dns";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { pipeline, type Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import zlib from "node:zlib";
import manifest from "../../manifest.json";
import { reasonOf } from "../base/result";
import { cancellation, Failure } from "../import/failure";
import { isPrivateHost, privateAddress, webAddress } from "../import/net/address";
import {
  answerTooLarge,
  answerTooLate,
  type HttpRequest,
  type HttpResponse,
  type Network,
} from "../import/net/network";

const REDIRECTS = 8;
const HEADERS = {
  "user-agent": `Mozilla/5.0 (compatible; Larder/${manifest.version})`,
  accept: "text/html,application/json,application/xml,*/*;q=0.8",
  "accept-encoding": "gzip, br",
};

/** Checks the very addresses that the connection will use, so that a name cannot change in between. */
export const publicLookup: LookupFunction = (hostname, options, callback) => {
  dns.lookup(hostname, { ...options, all: true }, (error, found) => {
    const [first] = error ? [] : found;
    if (error || !first) callback(error, "", 0);
    else if (found.some(({ address }) => isPrivateHost(address))) callback(privateAddress(), "", 0);
    else if (options.all) callback(null, found);
    else callback(null, first.address, first.family);
  });
};

function open(
  { method, headers, body, trusted }: HttpRequest,
  url: URL,
  signal: AbortSignal,
): Promise<http.IncomingMessage> {
  const isTrusted = url.origin === trusted;
  if (!isTrusted && isPrivateHost(url.hostname)) throw privateAddress();
  return new Promise((resolve, reject) => {
    const options = {
      method,
      headers: { ...HEADERS, ...headers },
      signal,
      agent: false,
      lookup: isTrusted ? undefined : publicLookup,
    };
    (url.protocol === "https:" ? https : http).request(url, options, resolve).on("error", reject).end(body);
  });
}

/** The limit counts unpacked bytes. */
async function bodyOf(response: http.IncomingMessage, maxBytes: number): Promise<Uint8Array> {
  const encoding = response.headers["content-encoding"] ?? "";
  const unpack = /^(?:gzip|deflate)$/.test(encoding)
    ? zlib.createUnzip()
    : encoding === "br"
      ? zlib.createBrotliDecompress()
      : null;
  const stream: Readable = unpack ? pipeline(response, unpack, () => undefined) : response;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw answerTooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function follow(request: HttpRequest, signal: AbortSignal): Promise<HttpResponse> {
  let { url } = request;
  for (let hop = 0; hop <= REDIRECTS; hop++) {
    const response = await open(request, url, signal);
    const { statusCode: status = 0, headers } = response;
    // A request with a key in it goes only where it was sent.
    if (![301, 302, 303, 307, 308].includes(status) || !headers.location || request.method === "POST") {
      const flat = Object.entries(headers).map(([name, value]) => [name, String(value)] as const);
      return {
        status,
        headers: Object.fromEntries(flat),
        bytes: await bodyOf(response, request.maxBytes),
        url: url.href,
      };
    }
    response.destroy();
    const next = webAddress(headers.location, url.href);
    if (!next) throw new Failure("bad_url", "It redirects to an address that is not http or https.");
    url = next;
  }
  throw new Failure("network", "It redirects too many times.");
}

export const nodeNetwork: Network = {
  async send(request) {
    const timeout = AbortSignal.timeout(request.timeoutMs);
    try {
      return await follow(request, request.signal ? AbortSignal.any([timeout, request.signal]) : timeout);
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (request.signal?.aborted) throw cancellation();
      if (timeout.aborted) throw answerTooLate(request.timeoutMs);
      const unknown = /ENOTFOUND/.test(reasonOf(error));
      throw new Failure(
        unknown ? "not_found" : "network",
        `${request.url.host} cannot be reached: ${unknown ? "there is no such site." : reasonOf(error) || "the connection failed."}`,
      );
    }
  },
  wait: (ms, signal) => setTimeout(ms, undefined, { signal }).catch(() => undefined),
};

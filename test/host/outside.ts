// What the app fetches for a plugin. A test supplies all of it, and nothing reaches the network.
import type * as Obsidian from "obsidian";
import type { Content } from "./files/disk";

interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: Content;
}

type Page = Reply | ((request: Obsidian.RequestUrlParam) => Reply | Promise<Reply>);

class Outside {
  /** By whole address. A request for any other fails as it would offline. */
  pages: Record<string, Page> = {};
  requests: Obsidian.RequestUrlParam[] = [];
  pdfJs: unknown;

  reset(): void {
    Object.assign(this, new Outside(), { pdfJs: undefined });
  }
}

export const outside = new Outside();

async function answer(request: Obsidian.RequestUrlParam): Promise<Obsidian.RequestUrlResponse> {
  outside.requests.push(request);
  const page = outside.pages[request.url];
  if (!page) throw new Error("net::ERR_INTERNET_DISCONNECTED");
  const { status = 200, headers = {}, body = "" } = typeof page === "function" ? await page(request) : page;
  if (status >= 400 && request.throw !== false) throw new Error(`Request failed, status ${status}`);
  const bytes = new Uint8Array(typeof body === "string" ? new TextEncoder().encode(body) : body);
  const text = new TextDecoder().decode(bytes);
  return {
    status,
    headers,
    arrayBuffer: bytes.buffer,
    text,
    get json() {
      return JSON.parse(text);
    },
  };
}

export const requestUrl = (request: Parameters<typeof Obsidian.requestUrl>[0]) =>
  answer(typeof request === "string" ? { url: request } : request);

export const loadPdfJs: typeof Obsidian.loadPdfJs = async () => {
  if (!outside.pdfJs) throw new Error("The test host has no PDF.js.");
  return outside.pdfJs;
};

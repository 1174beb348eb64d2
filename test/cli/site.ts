import http from "node:http";
import type { AddressInfo } from "node:net";

type Answer = (response: http.ServerResponse, times: number) => unknown;

const servers: http.Server[] = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

interface Reply {
  status?: number;
  headers?: http.OutgoingHttpHeaders;
  /** What is neither text nor bytes is sent as JSON. */
  body?: unknown;
}

function replying({ status = 200, headers = {}, body = "" }: Reply = { status: 404 }): Answer {
  return answer(
    status,
    headers,
    typeof body === "string" || Buffer.isBuffer(body) ? body : JSON.stringify(body),
  );
}

/** A server on loopback until the test ends. It answers by path or by a function, and with 404 for the rest. */
export async function site(
  pages: Record<string, string | Uint8Array | Answer> | ((url: URL) => Reply | undefined),
) {
  const requests: string[] = [];
  const server = http.createServer((request, response) => {
    const path = request.url!.replace(/\?.*/, "");
    requests.push(path);
    const page = typeof pages === "function" ? replying(pages(new URL(request.url!, url))) : pages[path];
    if (typeof page === "function") page(response, requests.filter((each) => each === path).length);
    else response.writeHead(page === undefined ? 404 : 200).end(page);
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  const url: string = `http://127.0.0.1:${port}`;
  return { url, port, requests };
}

export const answer =
  (status: number, headers = {}, body: string | Uint8Array = ""): Answer =>
  (response) =>
    response.writeHead(status, headers).end(body);

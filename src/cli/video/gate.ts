import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { type Duplex, pipeline } from "node:stream";
import { Failure } from "../../import/failure";
import { isPrivateHost, privateAddress, webAddress } from "../../import/net/address";
import { publicLookup } from "../node-network";

/**
 * A proxy on loopback for one run of yt-dlp, which follows whatever a page names. It lets a request onto a private
 * network only for the origin that the person gave, and counts bytes where a server declares no size.
 */
export class Gate {
  /** Why it stopped a request, if it did. */
  refusal: Failure | null = null;
  private readonly server = http.createServer();
  private readonly sockets = new Set<Duplex>();
  private bytes = 0;

  constructor(
    private readonly trusted: string,
    private readonly maxBytes: number,
  ) {
    this.server.on("connection", (socket) => this.sockets.add(socket.on("error", () => undefined)));
    this.server.on("request", (request, response) => this.forward(request, response));
    this.server.on("connect", (request, client) => this.tunnel(request, client));
  }

  /** Returns the proxy's address. */
  async open(): Promise<string> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.server.address() as net.AddressInfo).port}`;
  }

  close(): void {
    this.server.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private connect(url: URL | null): net.Socket | null {
    if (!url) return null;
    const isTrusted = url.origin === this.trusted;
    if (!isTrusted && isPrivateHost(url.hostname)) this.refusal = privateAddress();
    if (this.bytes > this.maxBytes || (!isTrusted && isPrivateHost(url.hostname))) return null;
    const socket = net.connect({
      host: url.hostname.replace(/^\[|\]$/g, ""),
      port: Number(url.port || (url.protocol === "https:" ? 443 : 80)),
      lookup: isTrusted ? undefined : publicLookup,
    });
    this.sockets.add(socket);
    return socket.on("error", (error) => {
      if (error instanceof Failure) this.refusal = error;
      else
        this.refusal ??= new Failure(
          "network",
          `${url.host} cannot be reached: ${error.message || "the connection failed."}`,
        );
    });
  }

  private count(chunk: Buffer): void {
    this.bytes += chunk.length;
    if (this.bytes <= this.maxBytes) return;
    this.refusal = new Failure("too_large", `The video is over ${this.maxBytes / 1e6} MB.`);
    for (const socket of this.sockets) socket.destroy();
  }

  private forward(request: http.IncomingMessage, response: http.ServerResponse): void {
    const url = webAddress(request.url ?? "");
    const socket = url?.protocol === "http:" ? this.connect(url) : null;
    if (!url || !socket) return void response.writeHead(403).end();
    const options = { method: request.method, path: url.pathname + url.search, headers: request.headers };
    const onward = http.request({ ...options, createConnection: () => socket }, (answer) => {
      // Node throws on a status outside this range.
      const { statusCode = 0, rawHeaders } = answer;
      response.writeHead(statusCode >= 100 ? statusCode : 502, rawHeaders);
      pipeline(answer, response, () => socket.destroy());
      answer.on("data", (chunk: Buffer) => this.count(chunk));
    });
    request.pipe(onward.on("error", () => response.destroy()));
  }

  private tunnel(request: http.IncomingMessage, client: Duplex): void {
    const socket = this.connect(webAddress(`https://${request.url ?? ""}`));
    if (!socket) return void client.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    socket.on("error", () => client.destroy());
    socket.on("connect", () => {
      client.write("HTTP/1.1 200 Connection established\r\n\r\n");
      pipeline(client, socket, client, () => undefined);
      socket.on("data", (chunk: Buffer) => this.count(chunk));
    });
  }
}

import { once } from "node:events";
import http from "node:http";
import { Gate } from "../../src/cli/video/gate";
import { serve } from "../import/model/server";
import { tempVault } from "./run";

// What needs the real yt-dlp and ffmpeg is in test/video.

test("a missing yt-dlp is named", async () => {
  const { url } = await serve(() => ({ status: 404 }));
  const vault = tempVault();
  const { json } = await vault.json(["import", `${url}/clip.mp4`], { env: { PATH: vault.root } });
  expect(json.failed).toMatchObject([
    { code: "missing_program", message: expect.stringContaining("yt-dlp") },
  ]);
});

describe("the gate", () => {
  async function through(trusted: string, maxBytes: number, request: http.RequestOptions, then?: string) {
    const gate = new Gate(trusted, maxBytes);
    const sent = http.request(await gate.open(), { ...request, agent: false }).end();
    let text = "";
    try {
      const [response, socket] = await once(sent, then ? "connect" : "response");
      if (response.statusCode === 200) socket?.write(then);
      if (response.statusCode === 200) for await (const chunk of socket ?? response) text += String(chunk);
    } catch {
      text = "cut off";
    }
    gate.close();
    return { text, code: gate.refusal?.code };
  }

  test("passes the given origin, and counts its bytes", async () => {
    const { url } = await serve(() => ({ body: "x".repeat(100) }));
    expect(await through(url, 100, { path: url })).toEqual({ text: "x".repeat(100) });
    expect(await through(url, 99, { path: url })).toMatchObject({ code: "too_large" });
  });

  test("tunnels to the given origin, and to no other on a private network", async () => {
    const [given, other] = [await serve(() => ({ body: "hello" })), await serve(() => ({}))];
    const tunnel = ({ url }) =>
      through(
        given.url.replace("http", "https"),
        1000,
        { method: "CONNECT", path: new URL(url).host },
        "GET / HTTP/1.0\r\n\r\n",
      );
    expect((await tunnel(given)).text).toContain("hello");
    expect(await tunnel(other)).toEqual({ text: "", code: "private_address" });
    expect(other.seen).toEqual([]);
  });
});

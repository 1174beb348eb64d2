import dns from "node:dns";
import zlib from "node:zlib";
import { nodeNetwork } from "../../src/cli/node-network";
import { WebClient } from "../../src/import/net/web-client";
import { answer, site } from "./site";

const get = (url: string, extras = {}) => new WebClient(nodeNetwork, url).get(url, extras);
const fails = (request: Promise<unknown>, code: string) => expect(request).rejects.toMatchObject({ code });

afterEach(() => jest.restoreAllMocks());

test("gives up on a site that never answers, and on one that never ends", async () => {
  const { url } = await site({ "/silent": () => undefined, "/endless": (response) => response.write("<p>") });
  await fails(get(`${url}/silent`, { timeoutMs: 50 }), "timed_out");
  await fails(get(`${url}/endless`, { timeoutMs: 200 }), "timed_out");
});

test("counts the size of an answer as it is unpacked", async () => {
  const { url } = await site({
    "/": answer(200, { "content-encoding": "gzip" }, zlib.gzipSync("a".repeat(5000))),
  });
  expect((await get(url, { maxBytes: 5000 })).bytes).toHaveLength(5000);
  await fails(get(url, { maxBytes: 4999 }), "too_large");
});

test("takes no half of a page for the whole", async () => {
  const packed = zlib.gzipSync(Array.from({ length: 3000 }, (_, i) => i).join());
  const { url } = await site({
    "/cut": (response) =>
      response.writeHead(200, { "content-length": 99 }).write("<p>", () => response.destroy()),
    "/packed": answer(200, { "content-encoding": "gzip" }, packed.subarray(0, 500)),
  });
  await fails(get(`${url}/cut`), "network");
  await fails(get(`${url}/packed`), "network");
});

test("does not take a key along a redirect", async () => {
  const { url, requests } = await site({ "/": answer(307, { location: "/other" }), "/other": "" });
  await fails(get(url, { method: "POST", body: "{}" }), "network");
  expect(requests).toEqual(["/"]);
});

test.each([
  [429, "7", [7000, 7000, 7000]],
  [503, "2", [2000, 2000, 2000]],
  [429, "Wed, 09 Jan 2030 12:00:30 GMT", [30_000, 30_000, 30_000]],
  [429, "soon", [1000, 2000, 4000]],
  [429, "3600", []],
])("after %i with Retry-After: %s, waits %j", async (status, after, expected) => {
  jest.spyOn(Date, "now").mockReturnValue(Date.UTC(2030, 0, 9, 12));
  const { url, requests } = await site({ "/": answer(status, { "retry-after": after }) });
  const waits: number[] = [];
  const network = { ...nodeNetwork, wait: async (ms: number) => void waits.push(ms) };
  await fails(new WebClient(network, url).get(url), "rate_limited");
  expect([waits, requests.length]).toEqual([expected, expected.length + 1]);
});

describe("a name", () => {
  const resolveTo = (error, found?) =>
    jest.spyOn(dns, "lookup").mockImplementation(((_name, _options, done) => done(error, found)) as never);

  test("that resolves to this device is followed only when the person gave it", async () => {
    const { port, requests } = await site({ "/": "here" });
    const url = `http://recipes.example:${port}/`;
    resolveTo(null, [{ address: "127.0.0.1", family: 4 }]);
    await fails(new WebClient(nodeNetwork, null).get(url), "private_address");
    expect(requests).toEqual([]);
    expect((await get(url)).status).toBe(200);
  });

  test("that does not resolve is not found", async () => {
    resolveTo(new Error("getaddrinfo ENOTFOUND recipes.example"));
    await fails(new WebClient(nodeNetwork, null).get("http://recipes.example/"), "not_found");
  });
});

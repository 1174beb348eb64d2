import ipaddr from "ipaddr.js";
import { Failure } from "../failure";

/** An http or https address, also one that is relative to a page. Null for any other. */
export function webAddress(text: string, base?: string): URL | null {
  try {
    const url = new URL(text.trim(), base);
    return /^https?:$/.test(url.protocol) ? url : null;
  } catch {
    return null;
  }
}

export function requireAddress(text: string): URL {
  const url = webAddress(text);
  if (!url) throw new Failure("bad_url", "This is not a web address that starts with http:// or https://.");
  return url;
}

/** An address without what only tracks its reader, and without a password. */
export function cleanAddress(text: string): string {
  const url = webAddress(text);
  if (!url) return text;
  url.search = url.search
    .slice(1)
    .split("&")
    .filter((pair) => !/^(?:utm_\w*|fbclid|gclid|igsh(?:id)?)(?:=|$)/i.test(pair))
    .join("&");
  url.hash = url.username = url.password = "";
  return url.href;
}

/** The same for two spellings of one page. */
export function addressKey(text: string): string {
  const url = webAddress(cleanAddress(text));
  return url ? url.host.replace(/^www\./, "") + url.pathname.replace(/\/$/, "") + url.search : text;
}

/** Whether a host's name or number is on this device or its own network. A name may still resolve to one that is. */
export function isPrivateHost(host: string): boolean {
  const name = host.replace(/^\[|\]$|\.$/g, "").toLowerCase();
  if (ipaddr.isValid(name)) return ipaddr.process(name).range() !== "unicast";
  return !name.includes(".") || /\.(?:localhost|local|internal|lan|home|home\.arpa)$/.test(name);
}

export function privateAddress(): Failure {
  return new Failure(
    "private_address",
    "It leads to a private network, where Larder goes only for an address that you give yourself.",
  );
}

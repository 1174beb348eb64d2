import { parseJson } from "../../base/values";

/** Strings whole, so that only what stands outside them is taken for a comment or a stray comma. */
const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"?|\/\*[^]*?(?:\*\/|$)|\/\/[^\n]*|,(?=\s*[\]},])/g;

function repaired(json: string): string {
  return json.replace(TOKEN, (token) =>
    token.startsWith('"')
      ? token.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|\\|\p{Cc}/gu, (mark) =>
          mark.length > 1 ? mark : mark === "\\" ? "" : mark === "\n" ? "\\n" : " ",
        )
      : "",
  );
}

/** What a JSON-LD script holds, mended where sites commonly break it. Undefined when it is beyond that. */
export function parseJsonLd(script: string): unknown {
  const sound = parseJson(script);
  if (sound !== undefined) return sound;
  const bare = script.replace(/<!\[CDATA\[|\]\]>/g, "");
  const end = Math.max(bare.lastIndexOf("}"), bare.lastIndexOf("]")) + 1;
  return parseJson(`[${repaired(bare.slice(Math.max(0, bare.search(/[[{]/)), end))}]`);
}

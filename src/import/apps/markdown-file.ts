import { readFrontmatter } from "../../note/frontmatter/frontmatter";
import { lexiconFor } from "../../note/lexicon";
import type { Draft } from "../draft";
import { readMarkdown } from "../markdown";
import { doubtsOfSeveral } from "../several";
import { linesOf } from "../text/lines";
import type { Format, Input } from "./format";
import { readRecipeMd } from "./recipemd";

const EXTENSIONS = ["md", "markdown"];

export function isMarkdown({ extension, start }: Input): boolean {
  return EXTENSIONS.includes(extension) || /^(?:---\s*\n|#{1,3} )/.test(start);
}

/** Null for Markdown that lists no ingredients. */
export function markdownDraft({ name, text, options, from }: Input): Draft | null {
  const draft = readRecipeMd(text) ?? readMarkdown(name, text, options);
  if (!draft) return null;
  const lexicon = lexiconFor(options);
  const doubts = doubtsOfSeveral(linesOf(text.slice(readFrontmatter(text).bodyFrom), lexicon), lexicon);
  return { ...draft, url: from.url ?? draft.url, warnings: [...(draft.warnings ?? []), ...doubts] };
}

/** One recipe, in RecipeMD or as a note in any dialect. */
export const markdownFile: Format = {
  extensions: EXTENSIONS,
  read(input) {
    const draft = isMarkdown(input) ? markdownDraft(input) : null;
    return draft && [draft];
  },
};

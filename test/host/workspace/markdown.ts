import MarkdownIt from "markdown-it";

export interface Section {
  el: HTMLElement;
  lineStart: number;
  lineEnd: number;
}

// A note's own HTML stays text, and its images are not fetched.
const markdown = new MarkdownIt({ html: false, breaks: true }).disable("image");
const { escapeHtml } = markdown.utils;

markdown.inline.ruler.before("link", "wikilink", (state, silent) => {
  const match = /^\[\[([^\]|]+)(?:\|([^\]]+))?\]\]/.exec(state.src.slice(state.pos, state.posMax));
  if (!match) return false;
  const [whole, target = "", text = target] = match;
  if (!silent) {
    const href = escapeHtml(target);
    state.push("html_inline", "", 0).content =
      `<a class="internal-link" data-href="${href}" href="#${href}">${escapeHtml(text)}</a>`;
  }
  state.pos += whole.length;
  return true;
});

/** Draws each top-level block in a section of its own, as post processors get them. */
export function renderBlocks(parent: HTMLElement, body: string, firstLine: number): Section[] {
  const tokens = markdown.parse(body, {});
  const starts = tokens.flatMap(({ level, nesting, map, tag }, at) =>
    level === 0 && nesting >= 0 && map ? { at, map, tag } : [],
  );
  return starts.map(({ at, map: [from, to], tag }, i) => {
    const el = parent.createDiv(`el-${tag === "code" ? "pre" : tag}`);
    const html = markdown.renderer.render(tokens.slice(at, starts[i + 1]?.at), markdown.options, {}).trim();
    el.append(...new DOMParser().parseFromString(html, "text/html").body.childNodes);
    return { el, lineStart: firstLine + from, lineEnd: firstLine + to - 1 };
  });
}

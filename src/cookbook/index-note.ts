import { noteName } from "../base/paths";
import { counted, excerpt } from "../base/text";
import { each, type Work } from "../base/work";
import { escapeAddress, escapeMarkdown } from "../markdown/escape";
import { hasTag } from "../recipe/tags";
import { totalMinutes } from "../recipe/times";
import type { Catalogue } from "./catalogue";
import { dataviewQuery } from "./index-dataview";
import {
  FLAGS,
  type IndexEntry,
  type IndexSection,
  indexSections,
  sourceAddress,
  sourceName,
} from "./index-sections";

const HEADER = [
  `| Recipe | ${FLAGS.map(({ mark }) => mark).join(" | ")} | 🔪 | ⏳ | kcal | Protein | 📖 |`,
  "| :-- | :-: | :-: | :-: | :-: | --: | --: | --: | --: | :-- |",
];
const LEGEND =
  "🆕 new · ⭐ favourite · 🏃 quick · 🥕 vegetarian · 🔪 prep minutes · ⏳ total minutes · 📖 source";
const PARTS = { kind: "By kind", tag: "By category", neither: "", source: "By source" };

/** A link to a note that is safe in a table cell or a list. */
export function noteLink(catalogue: Catalogue, path: string, bar = "|"): string {
  const target = catalogue.files.targetFor(path);
  const name = noteName(path);
  // A wikilink cannot hold these, but a Markdown link can.
  if (/[|#^[\]<`\r\n]|%%/.test(target)) {
    return `[${escapeMarkdown(name)}](${escapeAddress(path.split("/").map(encodeURIComponent).join("/"))})`;
  }
  return target === name ? `[[${target}]]` : `[[${target}${bar}${name}]]`;
}

function sourceCell(source: string | null): string {
  if (!source) return "";
  const name = escapeMarkdown(excerpt(sourceName(source), 80));
  const address = sourceAddress(source);
  return address ? `[${name}](${escapeAddress(address.href)})` : name;
}

function row({ summary, valid }: IndexEntry, catalogue: Catalogue): string {
  const { macros } = summary;
  const cells = [
    noteLink(catalogue, summary.path, "\\|") + (valid ? "" : " ⚠️"),
    ...FLAGS.map(({ mark, tags }) => (tags.some((tag) => hasTag(summary.tags, tag)) ? mark : "")),
    summary.prepMinutes ?? "",
    totalMinutes(summary) ?? "",
    macros.calories ?? "",
    macros.protein_g === undefined ? "" : `${macros.protein_g} g`,
    sourceCell(summary.source),
  ];
  return `| ${cells.join(" | ")} |`;
}

/** What goes between the index note's markers. */
export function* indexContent(entries: readonly IndexEntry[], catalogue: Catalogue): Work<string> {
  const sections = yield* indexSections(entries, catalogue.options);
  if (sections.length === 0) return "No recipes yet.";
  const listed = new Set(sections.flatMap((section) => section.entries));
  const rows = new Map<IndexEntry, string>();
  yield* each(listed, (entry) => rows.set(entry, row(entry, catalogue)));
  const dataview = catalogue.options.indexStyle === "dataview";
  const table = (section: IndexSection): string =>
    (dataview && dataviewQuery(section, catalogue)) ||
    [...HEADER, ...section.entries.map((entry) => rows.get(entry))].join("\n");
  const invalid = !dataview && [...listed].some(({ valid }) => !valid) ? " · ⚠️ has errors" : "";
  const parts = [`${counted(listed.size, "recipe")}. ${LEGEND}${invalid}`];
  for (const [i, section] of sections.entries()) {
    const part = PARTS[section.by];
    if (part && sections[i - 1]?.by !== section.by) parts.push(`## ${part}`);
    parts.push(`${part ? "###" : "##"} ${escapeMarkdown(excerpt(section.title, 80))}`, table(section));
    yield;
  }
  return parts.join("\n\n");
}

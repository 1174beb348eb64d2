import { compareText } from "../language/text";
import { noteName } from "../note/paths";
import type { Options } from "../recipe/options";
import { kindLabel } from "../recipe/recipe";
import { hasTag, tagKey } from "../recipe/tags";
import type { Summary } from "./summary";

export interface IndexEntry {
  readonly summary: Summary;
  readonly valid: boolean;
}

export interface IndexSection {
  readonly by: "kind" | "tag" | "neither" | "source";
  /** The kind, tag or source. */
  readonly value: string;
  readonly title: string;
  readonly entries: readonly IndexEntry[];
}

export function sourceAddress(source: string): URL | null {
  try {
    return /^https?:\/\/\S+$/i.test(source) ? new URL(source) : null;
  } catch {
    return null;
  }
}

/** Pages of one site are one source. */
export function sourceName(source: string): string {
  return sourceAddress(source)?.hostname.replace(/^www\./, "") ?? source.trim();
}

function bySource(entries: readonly IndexEntry[]): IndexSection[] {
  const sources = new Map<string, IndexSection & { entries: IndexEntry[] }>();
  for (const entry of entries) {
    const name = sourceName(entry.summary.source ?? "");
    if (!name) continue;
    const section = sources.get(name.toLowerCase()) ?? {
      by: "source",
      value: name,
      title: name,
      entries: [],
    };
    section.entries.push(entry);
    sources.set(name.toLowerCase(), section);
  }
  return [...sources.values()]
    .filter((section) => section.entries.length > 1)
    .sort((a, b) => compareText(a.title, b.title));
}

/** The index's sections, without empty ones and without archived recipes. */
export function indexSections(all: readonly IndexEntry[], options: Options): IndexSection[] {
  const entries = all
    .filter(({ summary }) => summary.status !== "archived")
    .map((entry) => ({ entry, name: noteName(entry.summary.path) }))
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.entry.summary.path, b.entry.summary.path))
    .map(({ entry }) => entry);
  const kinds = options.indexByKind ? options.kinds : [];
  const tags = [...new Set(options.indexTags.map(tagKey))];
  const sections: IndexSection[] = [
    ...kinds.map((value) => ({
      by: "kind" as const,
      value,
      title: kindLabel(value),
      entries: entries.filter(({ summary }) => summary.kind === value),
    })),
    ...tags.map((value) => ({
      by: "tag" as const,
      value,
      title: kindLabel(value),
      entries: entries.filter(({ summary }) => hasTag(summary.tags, value)),
    })),
  ];
  const placed = new Set(sections.flatMap((section) => section.entries));
  const rest = entries.filter((entry) => !placed.has(entry));
  sections.push({
    by: "neither",
    value: "",
    title: placed.size > 0 ? "Other recipes" : "Recipes",
    entries: rest,
  });
  return [...sections, ...(options.indexBySource ? bySource(entries) : [])].filter(
    (section) => section.entries.length > 0,
  );
}

/** The columns that mark a recipe, and the tags behind each. */
export const FLAGS: readonly { readonly mark: string; readonly tags: readonly string[] }[] = [
  { mark: "🆕", tags: ["new"] },
  { mark: "⭐", tags: ["favourite", "favorite"] },
  { mark: "🏃", tags: ["quick"] },
  { mark: "🥕", tags: ["vegetarian"] },
];

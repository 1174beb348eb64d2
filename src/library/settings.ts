import * as z from "zod/mini";
import { isRecord, parseJson } from "../base/values";
import { REGIONS } from "../measure/units";
import { FIELDS } from "../recipe/fields";
import { DEFAULT_OPTIONS, EXTRA_HEADINGS, EXTRA_KEYS, type Options } from "../recipe/options";

const SETTINGS_VERSION = 1;

/** What `data.json` holds: the core's options, and the plugin's own. */
export interface Settings extends Options {
  readonly version: number;
  readonly validateOnSave: boolean;
  readonly underlineProblems: boolean;
  readonly showCard: boolean;
  readonly hideRawProperties: boolean;
  readonly indexAutoUpdate: boolean;
  /** Meal plans and shopping lists. */
  readonly planFolder: string;
  readonly modelProtocol: "openai" | "anthropic";
  /** With the name, it turns the language model on. */
  readonly modelUrl: string;
  readonly modelName: string;
  /** The name of the key in Obsidian's secret storage, and never the key. */
  readonly modelSecret: string;
  /** What was last given when publishing. */
  readonly bookTitle: string;
  readonly bookAuthor: string;
  readonly siteUrl: string;
  readonly exportFolder: string;
  /** The first-run set-up was finished or dismissed. */
  readonly setupDone: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  version: SETTINGS_VERSION,
  ...DEFAULT_OPTIONS,
  validateOnSave: true,
  underlineProblems: true,
  showCard: true,
  hideRawProperties: true,
  indexAutoUpdate: true,
  planFolder: "Meal plans",
  modelProtocol: "openai",
  modelUrl: "",
  modelName: "",
  modelSecret: "",
  bookTitle: "",
  bookAuthor: "",
  siteUrl: "",
  exportFolder: "Published",
  setupDone: false,
};

const word = z.string().check(z.regex(/\S/));
const words = z.array(word);
const vaultPath = z.string().check(z.refine((path) => !path.split(/[\\/]/).includes("..")));
// A kind becomes part of a tag.
const kind = z.string().check(z.regex(/^[\p{L}\p{N}_-]+$/u));

const SCHEMAS: { readonly [K in keyof Settings]: z.ZodMiniType<Settings[K]> } = {
  version: z.int().check(z.gte(1)),
  profile: z.enum(["strict", "relaxed"]),
  requiredFields: z.nullable(z.array(z.enum(FIELDS))),
  kinds: z.array(kind).check(z.minLength(1)),
  recipeFolder: vaultPath,
  ingredientFolder: vaultPath,
  equipmentFolder: vaultPath,
  ignoredFolders: z.array(vaultPath),
  severities: z.record(z.string(), z.enum(["error", "warning", "off"])),
  manageTags: z.nullable(z.boolean()),
  orderKeys: z.nullable(z.boolean()),
  keyOrder: words,
  removeOldKeys: z.enum(["legacy", "none", "all"]),
  extraHeadings: z.partialRecord(z.enum(EXTRA_HEADINGS), words),
  extraKeys: z.partialRecord(z.enum(EXTRA_KEYS), words),
  region: z.enum(REGIONS),
  planFolder: vaultPath,
  modelProtocol: z.enum(["openai", "anthropic"]),
  // No room for a password or a key within the address.
  modelUrl: z.string().check(z.regex(/^(?:https?:\/\/[^\s@?]+)?$/)),
  modelName: z.string(),
  modelSecret: z.string(),
  bookTitle: z.string(),
  bookAuthor: z.string(),
  siteUrl: z.string(),
  exportFolder: vaultPath,
  indexPath: vaultPath,
  indexStyle: z.enum(["markdown", "dataview"]),
  indexByKind: z.boolean(),
  indexTags: words,
  indexBySource: z.boolean(),
  validateOnSave: z.boolean(),
  underlineProblems: z.boolean(),
  showCard: z.boolean(),
  hideRawProperties: z.boolean(),
  indexAutoUpdate: z.boolean(),
  setupDone: z.boolean(),
};

export function isValidSetting<K extends keyof Settings>(key: K, value: unknown): value is Settings[K] {
  return z.safeParse(SCHEMAS[key], value).success;
}

/** The entries of a damaged list or map that are sound by themselves. */
function salvage(key: keyof Settings, value: unknown): unknown {
  const sound = Array.isArray(value)
    ? value.filter((item) => isValidSetting(key, [item]))
    : isRecord(value) &&
      Object.fromEntries(
        Object.entries(value).filter(([name, item]) => isValidSetting(key, { [name]: item })),
      );
  return sound && Object.keys(sound).length > 0 && isValidSetting(key, sound) ? sound : DEFAULT_SETTINGS[key];
}

interface ReadSettings {
  readonly settings: Settings;
  /** A sentence for the person when something had to fall back. */
  readonly warning: string | null;
}

/** Reads the text of `data.json`, or null where there is none. Damage falls back field by field; a later version's keys are kept. */
export function readSettings(json: string | null): ReadSettings {
  if (json === null) return { settings: DEFAULT_SETTINGS, warning: null };
  const data = parseJson(json.replace(/^\ufeff/, ""));
  if (!isRecord(data))
    return {
      settings: DEFAULT_SETTINGS,
      warning: "Larder's settings file (data.json) cannot be read, so the defaults are in use.",
    };
  const damaged = (Object.keys(SCHEMAS) as (keyof Settings)[]).filter(
    (key) => key in data && !isValidSetting(key, data[key]),
  );
  const settings = {
    ...DEFAULT_SETTINGS,
    ...data,
    ...Object.fromEntries(damaged.map((key) => [key, salvage(key, data[key])])),
  };
  return {
    settings,
    warning:
      damaged.length > 0
        ? `Some of Larder's settings were damaged and fell back to their defaults: ${damaged.join(", ")}.`
        : null,
  };
}

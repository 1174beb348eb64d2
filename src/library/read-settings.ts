import { distance } from "fastest-levenshtein";
import { excerpt, squash } from "../base/text";
import { isList, isRecord, sameValue } from "../base/values";
import { DEFAULT_OPTIONS } from "../recipe/options";
import { type Fault, type Member, readJsonObject } from "./json-source";
import { DEFAULT_SETTINGS, isValidSetting, type Settings, SHAPES } from "./settings";

type Key = keyof Settings;

export interface SettingsFault extends Fault {
  /** Null where the file as a whole does not parse. */
  readonly key: Key | null;
}

interface ReadSettings {
  /** What could be read, and the defaults for the rest. A later version's keys are kept. */
  readonly settings: Settings;
  readonly faults: readonly SettingsFault[];
}

const KEYS = Object.keys(SHAPES) as Key[];
const KEYS_BY_SPELLING = new Map(KEYS.map((key) => [squash(key), key]));

/** These decide which notes are written, and how, so a default cannot stand in for them. */
const GUIDE_WRITING = KEYS.filter(
  (key) => key in DEFAULT_OPTIONS || key === "planFolder" || key === "indexAutoUpdate",
);

export function stopsWriting({ key }: SettingsFault): boolean {
  return key === null || GUIDE_WRITING.includes(key);
}

export function faultText(file: string, { line, cause }: Fault): string {
  return `${file}, line ${line}: ${cause}`;
}

/** Undefined for a value that is damaged. */
function sound(key: Key, value: unknown): unknown {
  const tidied = SHAPES[key].tidy(value);
  return isValidSetting(key, tidied) ? tidied : undefined;
}

/** A list or a map with only some of its members. */
function withOnly({ value }: Member, members: readonly Member[]): unknown {
  if (isList(value)) return members.map((member) => member.value);
  return Object.fromEntries(members.map((member) => [member.name, member.value]));
}

/** Points at the damaged part of a value, and keeps the members of a list or a map that are sound by themselves. */
function salvage(key: Key, setting: Member): { value: unknown; fault: SettingsFault } {
  const isSound = (member: Member): boolean => sound(key, withOnly(setting, [member])) !== undefined;
  const kept = setting.members().filter(isSound);
  const { line, value } = setting.members().find((member) => !isSound(member)) ?? setting;
  const shown = isList(value) || isRecord(value) ? setting.value : value;
  // An address may have been refused for the password in it.
  const found = key === "modelUrl" ? "" : `, but has ${excerpt(JSON.stringify(shown))}`;
  return {
    value: (kept.length > 0 ? sound(key, withOnly(setting, kept)) : undefined) ?? DEFAULT_SETTINGS[key],
    fault: { key, line, cause: `${key} should be ${SHAPES[key].wanted}${found}.` },
  };
}

/** `ignoreFolders` in place of `ignoredFolders`. A later version's own key comes with all of ours, so is never one. */
function misspelling({ name, line }: Member, given: ReadonlyMap<Key, unknown>): SettingsFault[] {
  const key = GUIDE_WRITING.find(
    (each) => !given.has(each) && distance(squash(name), squash(each)) <= each.length / 6,
  );
  return key ? [{ key, line, cause: `There is no setting ${name}. Did you mean ${key}?` }] : [];
}

/** Reads the text of `data.json`, or null where there is none. */
export function readSettings(json: string | null): ReadSettings {
  const { members, fault } = readJsonObject(json?.replace(/^\ufeff/, "") ?? "{}");
  const given = new Map<Key, unknown>();
  const unknown: Member[] = [];
  const faults: SettingsFault[] = [];
  for (const member of members) {
    const key = KEYS_BY_SPELLING.get(squash(member.name));
    if (!key) {
      unknown.push(member);
      continue;
    }
    const value = sound(key, member.value);
    const read = value === undefined ? salvage(key, member) : { value, fault: null };
    if (read.fault) faults.push(read.fault);
    else if (given.has(key) && !sameValue(given.get(key), value))
      faults.push({ key, line: member.line, cause: `${key} is given twice, with different values.` });
    given.set(key, read.value);
  }
  faults.push(...unknown.flatMap((member) => misspelling(member, given)));
  return {
    settings: {
      ...DEFAULT_SETTINGS,
      ...Object.fromEntries(unknown.map(({ name, value }) => [name, value])),
      ...Object.fromEntries(given),
    },
    // Whatever else looks wrong may only follow from the slip.
    faults: fault ? [{ ...fault, key: null }] : faults,
  };
}

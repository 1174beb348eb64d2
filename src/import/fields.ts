import { oneLine } from "../base/text";
import { type Data, isRecord } from "../base/values";
import { parseMinutes } from "../measure/minutes";
import type { Draft } from "./draft";
import { type Failure, failureOf } from "./failure";
import { webAddress } from "./net/address";
import { listOf } from "./values";

// What the recipes of apps and of WordPress plugins have in common.

/** A field that is not HTML, as one line. Empty where there is none. */
export function wordsIn(value: unknown): string {
  return typeof value === "string" ? oneLine(value) : typeof value === "number" ? String(value) : "";
}

export function recordIn(value: unknown): Data {
  return isRecord(value) ? value : {};
}

/** Tags and their like, which are names in one version of an app and records in the next. */
export function namesIn(value: unknown): string[] {
  return listOf(value).flatMap((each) => wordsIn(isRecord(each) ? each.name : each) || []);
}

export function addressIn(value: unknown): string | undefined {
  return webAddress(wordsIn(value))?.href;
}

/** An address as `url`, anything else as `source`. */
export function sourceIn(...values: unknown[]): Pick<Draft, "url" | "source"> {
  const url = values.map(addressIn).find(Boolean);
  return url ? { url } : { source: values.map(wordsIn).find(Boolean) };
}

/** "Difficulty: easy", for a field that a note has no property for. */
export function remark(label: string, value: unknown): string[] {
  const text = wordsIn(value);
  return text && text !== "0" ? [`${label}: ${text}`] : [];
}

/** Times that people typed. One that says more than its minutes do is also kept in words. */
export function timesIn(
  prep: unknown,
  cook: unknown,
  total: unknown,
): { times: Pick<Draft, "prepMinutes" | "cookMinutes" | "totalMinutes">; remarks: string[] } {
  const remarks: string[] = [];
  const read = (label: string, value: unknown): number | undefined => {
    const reading = parseMinutes(wordsIn(value), label === "Total time");
    if (!reading?.exact) remarks.push(...remark(label, value));
    return reading?.value;
  };
  const times = {
    prepMinutes: read("Prep time", prep),
    cookMinutes: read("Cook time", cook),
    totalMinutes: read("Total time", total) || undefined,
  };
  return { times, remarks };
}

/** Reads one of many recipes, so that a bad one stops no other. */
export function orFailure<T>(name: unknown, read: () => T): T | Failure {
  try {
    return read();
  } catch (error) {
    return failureOf(error, wordsIn(name) || undefined);
  }
}

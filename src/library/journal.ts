import * as z from "zod/mini";
import { editBetween } from "../base/edit";
import { fingerprint } from "../base/fingerprint";
import { fail, ok, reasonOf, type Result } from "../base/result";
import { runInSlices } from "../base/task";
import { parseJson } from "../base/values";
import { each, finish, type Work } from "../base/work";
import type { Store, Vault } from "./vault";

/** Version 2 adds what a batch created. One that created nothing is written as version 1. */
const JOURNAL_VERSION = 2;
const FOLDER = "undo";
const KEPT = 20;
const MANY = "-many";
/** A time in milliseconds and a random part, so that two devices never choose one name. Release 0.1.0 only counted. */
const NAME = /^(?:\d{8}|\d{13}-[\da-z]+)(?:-many)?\.json$/;
const COUNTED = /\/\d{8}\D/;

const insideVault = z
  .string()
  .check(z.refine((path) => path !== "" && !/(?:^|[\\/])\.\.(?:[\\/]|$)|^[\\/]/.test(path)));
const notePath = insideVault.check(z.refine((path) => /\.md$/i.test(path)));

const createdSchema = z.object({ path: notePath, /** The fingerprint of its text. */ after: z.string() });

const batchSchema = z.object({
  version: z.literal([1, JOURNAL_VERSION]),
  label: z.string(),
  time: z.number(),
  // Checked one at a time, since there may be thousands.
  notes: z.array(z.unknown()),
  created: z.optional(z.array(createdSchema)),
  /** Those that were made for the created notes, the innermost first. */
  folders: z.optional(z.array(insideVault)),
});

const undoingSchema = z.object({
  path: notePath,
  /** Fingerprints of the whole text, before and after. */
  before: z.string(),
  after: z.string(),
  /** The edit that turns the new text into the old one. */
  from: z.int(),
  to: z.int(),
  text: z.string(),
});

export type Undoing = z.infer<typeof undoingSchema>;
/** What it takes to undo one batch of changes. */
export type Batch = Omit<z.infer<typeof batchSchema>, "notes" | "version"> & { notes: Undoing[] };

function* readBatch(data: unknown): Work<Batch | null> {
  // Parsing the file may have used up the slice.
  yield;
  const batch = z.safeParse(batchSchema, data).data;
  if (!batch) return null;
  const notes: Undoing[] = [];
  yield* each(batch.notes, (entry) => {
    const note = z.safeParse(undoingSchema, entry).data;
    if (note) notes.push(note);
  });
  return notes.length === batch.notes.length ? { ...batch, notes } : null;
}

function* batchJson({ label, time, notes, created = [], folders }: Batch): Work<string> {
  const head =
    created.length > 0
      ? { version: JOURNAL_VERSION, label, time, created, folders }
      : { version: 1, label, time };
  const parts: string[] = [];
  yield* each(notes, (note) => parts.push(JSON.stringify(note)));
  return `${JSON.stringify(head).slice(0, -1)},"notes":[${parts.join(",")}]}`;
}

export function undoing(path: string, before: string, after: string): Undoing {
  return { path, before: fingerprint(before), after: fingerprint(after), ...editBetween(after, before) };
}

/** The last batches, one file each, so that undo works after a restart and from either face. */
export class Journal {
  constructor(
    private readonly store: Store,
    /** With it, a batch of many notes is read and written in slices. */
    private readonly vault?: Vault,
  ) {}

  /** Returns the new batch's file. */
  async record(
    label: string,
    notes: Undoing[],
    made: Pick<Batch, "created" | "folders"> = {},
  ): Promise<string> {
    // Later than the last, also where this device's clock is behind another's.
    const time = Math.max(Date.now(), ((await this.newest())?.time ?? 0) + 1);
    const many = notes.length + (made.created?.length ?? 0) > 1 ? MANY : "";
    const file = `${FOLDER}/${String(time).padStart(13, "0")}-0${Math.random().toString(36).slice(2, 7)}${many}.json`;
    await this.write(file, { label, time: Date.now(), notes, ...made });
    return file;
  }

  /** Records changes that have been written, and drops the oldest batches. */
  async add(label: string, notes: Undoing[]): Promise<void> {
    await this.record(label, notes);
    await this.prune();
  }

  async write(file: string, batch: Batch): Promise<void> {
    await this.store.write(file, await this.run(batchJson(batch)));
  }

  remove(file: string): Promise<void> {
    return this.store.remove(file);
  }

  async prune(): Promise<void> {
    const files = await this.files();
    // Counted apart, so that small fixes never push a whole vault's undo out.
    for (const many of [true, false]) {
      for (const file of files.filter((name) => name.includes(MANY) === many).slice(0, -KEPT))
        await this.remove(file);
    }
  }

  /** The newest batch, or null. A damaged one is set aside, so that those before it can still be undone. */
  async latest(): Promise<Result<{ file: string; batch: Batch } | null>> {
    try {
      const file = (await this.newest())?.file;
      if (!file) return ok(null);
      const json = await this.store.read(file);
      const data = parseJson(json);
      const batch = await this.run(readBatch(data));
      if (batch) return ok({ file, batch });
      if (z.safeParse(z.object({ version: z.number().check(z.gt(JOURNAL_VERSION)) }), data).success) {
        return fail(`The undo data in ${file} was written by a newer Larder. Update Larder to use it.`);
      }
      await this.store.write(`${file}.damaged`, json);
      await this.remove(file);
      return fail(
        `The undo data in ${file} is damaged, and was set aside as ${file}.damaged. No note was changed.`,
      );
    } catch (error) {
      return fail(`The undo data cannot be read: ${reasonOf(error)}`);
    }
  }

  private async run<T>(work: Work<T>): Promise<T> {
    return this.vault ? runInSlices(this.vault, work) : finish(work);
  }

  /** A device with an older release may still add counted files. Their time is inside them. */
  private async newest(): Promise<{ file: string; time: number } | null> {
    const files = await this.files();
    const [last, counted] = [files.at(-1), files.filter((file) => COUNTED.test(file)).at(-1)];
    if (!last) return null;
    const json = counted ? await this.store.read(counted).catch(() => "") : "";
    const written = Number(/"time": ?(\d{1,13})\b/.exec(json)?.[1] ?? 0);
    const time = last === counted ? -1 : parseInt(last.slice(FOLDER.length + 1));
    return counted && written > time ? { file: counted, time: written } : { file: last, time };
  }

  /** The counted ones first, then the others by their time. */
  private async files(): Promise<string[]> {
    return (await this.store.list(FOLDER))
      .filter((name) => NAME.test(name))
      .sort()
      .map((name) => `${FOLDER}/${name}`);
  }
}

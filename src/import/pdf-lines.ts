import * as z from "zod/mini";
import { reasonOf } from "../base/result";
import { oneLine } from "../base/text";
import { Failure } from "./failure";

/** A PDF is read as one recipe, and a book is not one. */
export const MOST_PDF_PAGES = 30;

const TextItem = z.object({
  str: z.string(),
  transform: z.tuple([z.number(), z.number(), z.number(), z.number(), z.number(), z.number()]),
  width: z.number(),
});

/** A run of text, with `x` along its baseline and `y` across it, however the page is turned. */
interface Run {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly size: number;
}

function member(owner: unknown, name: string): unknown {
  return Reflect.get(Object(owner) as object, name);
}

function call(owner: unknown, name: string, ...args: unknown[]): unknown {
  const method = member(owner, name);
  if (typeof method !== "function") throw new Error(`PDF.js has no ${name}().`);
  return Reflect.apply(method, owner, args);
}

function runsIn(items: unknown): Run[] {
  return (Array.isArray(items) ? items : []).flatMap((each) => {
    const item = TextItem.safeParse(each).data;
    if (!item?.str.trim()) return [];
    const [a, b, c, d, x, y] = item.transform;
    const [cos, sin] = [Math.cos(Math.atan2(b, a)), Math.sin(Math.atan2(b, a))];
    const place = { x: x * cos + y * sin, y: y * cos - x * sin };
    return { text: item.str, ...place, width: item.width, size: Math.hypot(c, d) };
  });
}

function between(last: Run, run: Run, leading: number): string {
  const size = Math.max(last.size, run.size);
  const drop = last.y - run.y;
  if (Math.abs(drop) > 0.6 * size) return drop < 0 || drop > 1.4 * leading ? "\n\n" : "\n";
  // A small raised digit after another starts a fraction: 1¹/₂ is not 11/2.
  const raised = /\d$/.test(last.text) && /^\d/.test(run.text) && run.size < 0.9 * last.size;
  return raised || Math.abs(run.x - last.x - last.width) > 0.15 * size ? " " : "";
}

/** In the order in which the page was written, which keeps columns apart where sorting by height would mix them. */
function pageText(runs: readonly Run[]): string {
  const drops = runs
    .map((run, i) => (runs[i - 1] ?? run).y - run.y)
    .filter((drop, i) => drop > 0.6 * (runs[i]?.size ?? 0))
    .sort((a, b) => a - b);
  const leading = drops[Math.floor(drops.length / 4)] ?? 0;
  return runs
    .map((run, i) => {
      const last = runs[i - 1];
      return (last ? between(last, run, leading) : "") + run.text;
    })
    .join("")
    .split("\n")
    .map((line) => oneLine(line).replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC")))
    .join("\n");
}

/** A numbered step in a narrow column breaks in the middle of its sentences. */
function unwrapped(text: string): string {
  return text.replace(/^\d{1,2}[.)] (?:.*[^.!?:\n]\n(?=\p{Ll}))+/gmu, (step) => step.replaceAll("\n", " "));
}

/** The text of a PDF, line by line. `pdfjs` is a PDF.js module. Empty when the pages hold only pictures. */
export async function pdfLines(pdfjs: unknown, bytes: Uint8Array): Promise<string> {
  // PDF.js takes the buffer over, so it gets a copy.
  const options = {
    data: new Uint8Array(bytes),
    isEvalSupported: false,
    disableFontFace: true,
    verbosity: 0,
  };
  let task: unknown;
  try {
    task = call(pdfjs, "getDocument", options);
    const pdf = await member(task, "promise");
    const count = Number(member(pdf, "numPages"));
    if (count > MOST_PDF_PAGES) {
      throw new Failure(
        "too_large",
        `This PDF has ${count} pages, and Larder reads up to ${MOST_PDF_PAGES}. Save the recipe's pages as a PDF of their own.`,
      );
    }
    const pages: string[] = [];
    for (let number = 1; number <= count; number++) {
      const content = await call(await call(pdf, "getPage", number), "getTextContent");
      pages.push(unwrapped(pageText(runsIn(member(content, "items")))));
    }
    return pages.filter(Boolean).join("\n\n");
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      "unreadable",
      member(error, "name") === "PasswordException"
        ? "This PDF needs a password. Save a copy without one."
        : `This PDF cannot be read: ${reasonOf(error)}`,
    );
  } finally {
    if (task) await call(task, "destroy");
  }
}

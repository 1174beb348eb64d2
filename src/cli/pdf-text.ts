import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Failure } from "../import/failure";
import { pdfLines } from "../import/pdf-lines";

/** PDF.js is a bundle of its own beside the command, so that no other run pays for loading it. */
export async function pdfText(bytes: Uint8Array): Promise<string> {
  const file = join(__dirname, "pdfjs.js");
  if (!fs.existsSync(file))
    throw new Failure(
      "missing_program",
      'This copy of Larder has no dist/pdfjs.js. Run "npm run build" in it first.',
    );
  return await pdfLines(createRequire(file)(file), bytes);
}

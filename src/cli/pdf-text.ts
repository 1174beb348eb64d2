export function pdfText(bytes: Uint8Array): Promise<string> {
  throw new Error("Not written yet.");
}

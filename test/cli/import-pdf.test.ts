import fs from "node:fs";
import { join } from "node:path";
import { MOST_PDF_PAGES, pdfLines } from "../../src/import/pdf-lines";
import { PROJECT, tempVault } from "./run";

/** A PDF with one content stream a page. */
function pdf(...pages: string[]): string {
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, i) => `${4 + 2 * i} 0 R`).join(" ")}]>>`,
    "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    ...pages.flatMap((stream, i) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>/Contents ${5 + 2 * i} 0 R>>`,
      `<</Length ${stream.length}>>stream\n${stream}\nendstream`,
    ]),
  ];
  let text = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [i, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${i + 1} 0 obj\n${object}\nendobj\n`;
  }
  return `${text}${table}trailer<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF`;
}

const column = (x: number, ...lines: string[]) =>
  `BT /F 12 Tf 14 TL ${x} 700 Td ${lines.map((line) => `(${line})'`).join(" ")} ET\n`;
const SOUP = pdf(
  column(50, "Leek soup", "Ingredients", "3 leeks", "1 \\275 l stock") +
    column(300, "Method", "1. Slice", "the leeks."),
  column(50, "2. Simmer for 20 minutes."),
);

function copyOf(...files: string[]) {
  const copy = tempVault(
    Object.fromEntries(files.map((file) => [file, fs.readFileSync(join(PROJECT, file))])),
  );
  return { bin: copy.path("dist/larder.js") };
}

test("the package's files read a PDF of two columns and two pages, with no dependency installed", async () => {
  const vault = tempVault({ "soup.pdf": SOUP });
  const { files } = JSON.parse(fs.readFileSync(join(PROJECT, "package.json"), "utf8"));
  const { json, stderr } = await vault.json(["import", vault.path("soup.pdf")], copyOf(...files));
  expect(stderr).toBe("");
  expect(json.imported[0].recipe).toMatchObject({
    title: "Leek soup",
    ingredients: [{ amount: 3 }, { amount: 1.5, unit: "l" }],
    steps: [{ text: "Slice the leeks." }, { text: "Simmer for 20 minutes." }],
  });
});

test("a scan, a book and a damaged file each fail on their own", async () => {
  const files = {
    "scan.pdf": pdf(""),
    "book.pdf": pdf(...Array(MOST_PDF_PAGES + 1).fill("")),
    "cut.pdf": SOUP.slice(0, 40),
  };
  const vault = tempVault(files);
  const { json } = await vault.json(["import", ...Object.keys(files).map((name) => vault.path(name))]);
  expect(json.failed.map(({ code }) => code)).toEqual(["no_recipe", "too_large", "unreadable"]);
});

test("only a PDF needs the second bundle", async () => {
  const vault = tempVault({ "soup.pdf": SOUP, "toast.txt": "Toast\nIngredients\n2 slices bread" });
  const { json } = await vault.json(
    ["import", vault.path("soup.pdf"), vault.path("toast.txt")],
    copyOf("dist/larder.js"),
  );
  expect(json).toMatchObject({
    imported: [{ recipe: { title: "Toast" } }],
    failed: [{ code: "missing_program" }],
  });
});

test("runs of text join into lines, with eval off and the document closed", async () => {
  const run = (str: string, x: number, y: number, size = 10) => ({
    str,
    width: 5 * str.length,
    transform: [size, 0, 0, size, x, y],
  });
  const items = [
    ...[
      run("1", 0, 100),
      run("1", 5, 103, 6),
      run("/2", 10, 100),
      run("cups", 24, 100),
      run("ﬂo", 48, 100),
      run("ur", 58, 100),
    ],
    ...[{ type: "beginMarkedContent" }, run("2 eggs", 0, 88), run("Mix.", 0, 60)],
  ];
  const document = { numPages: 1, getPage: () => ({ getTextContent: () => ({ items }) }) };
  const task = { promise: Promise.resolve(document), destroy: jest.fn() };
  const getDocument = jest.fn(() => task);
  expect(await pdfLines({ getDocument }, new Uint8Array(1))).toBe("1 1/2 cups flour\n2 eggs\n\nMix.");
  expect(getDocument).toHaveBeenCalledWith(expect.objectContaining({ isEvalSupported: false }));
  expect(task.destroy).toHaveBeenCalled();
});

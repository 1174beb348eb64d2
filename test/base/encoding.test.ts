import { decode, encodingRefusal } from "../../src/base/encoding";

const TEXT = "---\ntitle: Crème – ½ “pot” for 2 €\n---\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS = Buffer.from("---\ntitle: Cr\xe8me \x96 \xbd \x93pot\x94 for 2 \x80\n---\n", "latin1");

test.each([
  ["UTF-8", false, Buffer.from(TEXT)],
  ["UTF-8", true, Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", true, utf16(`\ufeff${TEXT}`)],
  ["UTF-16", true, utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16", false, utf16(TEXT)],
  ["UTF-16", false, utf16(TEXT).swap16()],
  ["Windows-1252", false, WINDOWS],
])("reads %s (byte-order mark: %s)", (encoding, bom, bytes) => {
  expect(decode(bytes)).toEqual({ text: TEXT, encoding, bom });
});

test("an empty file is UTF-8", () => {
  expect(decode(new Uint8Array())).toEqual({ text: "", encoding: "UTF-8", bom: false });
});

test("a stray byte in UTF-8 leaves the other accents readable, and the note unwritable", () => {
  const { text, encoding } = decode(Buffer.concat([Buffer.from("Crème "), Buffer.from([0xe9])]));
  expect(text).toMatch(/^Crème /);
  expect(encodingRefusal(encoding)).not.toBeNull();
});

test("Windows-1252 in which two letters happen to be valid UTF-8", () => {
  const text = "Kl\xf6\xdfe, \xabmit So\xdfe, hei\xdf\xbb";
  expect(decode(Buffer.from(text, "latin1")).text).toBe(text);
});

test("only UTF-8 may be written, and the refusal names the encoding", () => {
  expect(encodingRefusal("UTF-8")).toBeNull();
  expect(encodingRefusal("UTF-16")).toMatch(/UTF-16/);
  expect(encodingRefusal("Windows-1252")).toMatch(/Windows-1252/);
});

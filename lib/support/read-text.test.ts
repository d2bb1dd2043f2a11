import { join } from "node:path";
import { readText } from "./read-text";
import { refusal, scratchFolder } from "./testing/scratch";

const TEXT = "café 1\nnaïve 𝄞\n";
const read = (content: string | Buffer) => readText(join(scratchFolder({ f: content }), "f"));

test.each([
  ["UTF-8", TEXT],
  ["a byte order mark", `\uFEFF${TEXT}`],
  ["two byte order marks", `\uFEFF\uFEFF${TEXT}`],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CRLF converted twice", TEXT.replaceAll("\n", "\r\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["UTF-16LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16LE without a mark", Buffer.from(TEXT, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
])("reads %s", (_, content) => {
  expect(read(content)).toBe(TEXT);
});

test("refuses to guess a legacy encoding, and names the line", async () => {
  expect(await refusal(() => read(Buffer.from("a 1\ncafé 2\n", "latin1")))).toMatch(
    /f:2: this is not UTF-8 text; save the file as UTF-8$/,
  );
});

test("says why a file cannot be read", async () => {
  const folder = scratchFolder();
  expect(await refusal(() => readText(join(folder, "gone")))).toMatch(/gone: no such file/);
  expect(await refusal(() => readText(folder))).toMatch(/it is a folder/);
});

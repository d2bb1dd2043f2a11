import { isUserError } from "../support";
import { fuzz } from "../support/testing/fuzz";
import {
  formatEnumFiles,
  layerEnumValues,
  parseEnumFile,
  parseFloatText,
  parseIntegerText,
} from ".";

const FILE =
  '# Why.\nA 1\nB -0x1F\nC 1.5e-3\nD some text\nE="a\\n\\u0000b"\nÉ\n// More.\nF inf\r\n';

test("a damaged enum file is refused with its line, or read as it is written back", () => {
  fuzz(Buffer.from(FILE), 2000, (bytes) => {
    let base;
    try {
      base = parseEnumFile(bytes.toString(), "kit");
    } catch (error) {
      if (isUserError(error) && /^kit:\d+: /.test(error.message)) return;
      throw error;
    }
    for (const text of base.values()) {
      const [integer, float] = [parseIntegerText(text), parseFloatText(text)];
      if (integer !== undefined || float !== undefined) expect(text).toMatch(/\d|inf|nan/i);
    }
    expect(parseEnumFile(formatEnumFiles(layerEnumValues([{ base }])).base, "kit")).toEqual(base);
  });
});

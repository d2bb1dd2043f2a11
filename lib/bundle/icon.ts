import { BICUBIC2, clearCache, createICNS } from "png2icons";
import { UserError } from "../support";

const PNG_START = "\x89PNG\r\n\x1a\n";
const LARGEST_SIDE = 4096;
const LOSSLESS = 0;

/** An `.icns` with every size, from a square PNG. One that already is an `.icns` stays as it is. */
export function iconFrom(image: Buffer, file: string): Buffer {
  if (image.toString("latin1", 0, 4) === "icns") return image;
  const refuse = (problem: string): never => {
    throw new UserError(`${file}: ${problem}; give a square PNG, best of 1024 by 1024 pixels`);
  };
  if (image.length < 24 || image.toString("latin1", 0, 8) !== PNG_START) refuse("it is not a PNG");
  const [width, height] = [image.readUInt32BE(16), image.readUInt32BE(20)];
  if (width !== height || width > LARGEST_SIDE) refuse(`it is ${width} by ${height} pixels`);
  // The library's decoder does not stop at the end of a file that was cut short.
  if (!image.includes("IEND")) refuse("the PNG is cut short");
  try {
    return createICNS(image, BICUBIC2, LOSSLESS) ?? refuse("the PNG is damaged");
  } finally {
    clearCache();
  }
}

export const STORED = 0;
export const DEFLATED = 8;

export const LOCAL_SIGNATURE = 0x04034b50;
export const LOCAL_HEADER_SIZE = 30;
export const DIRECTORY_SIGNATURE = 0x02014b50;
export const DIRECTORY_HEADER_SIZE = 46;
/** Without its comment. */
export const END_SIZE = 22;

const ZIP64_VERSION = 45;

/** The end of central directory record, after the two of Zip64 if the count needs them. */
export function endRecords(
  count: number,
  start: number,
  size: number,
  comment: string,
  position = start + size,
): Buffer {
  const shortCount = Math.min(count, 0xffff);
  const end = Buffer.alloc(END_SIZE + Buffer.byteLength(comment));
  end.writeUInt32LE(0x06054b50, 0);
  end.writeUInt16LE(shortCount, 8);
  end.writeUInt16LE(shortCount, 10);
  end.writeUInt32LE(size, 12);
  end.writeUInt32LE(start, 16);
  end.writeUInt16LE(end.write(comment, END_SIZE), 20);
  if (count < 0xffff) return end;

  const end64 = Buffer.alloc(56);
  end64.writeUInt32LE(0x06064b50, 0);
  end64.writeUInt32LE(end64.length - 12, 4);
  end64.writeUInt16LE(ZIP64_VERSION, 12);
  end64.writeUInt16LE(ZIP64_VERSION, 14);
  end64.writeUInt32LE(count, 24);
  end64.writeUInt32LE(count, 32);
  end64.writeUInt32LE(size, 40);
  end64.writeUInt32LE(start, 48);
  const locator = Buffer.alloc(20);
  locator.writeUInt32LE(0x07064b50, 0);
  locator.writeUInt32LE(position, 8);
  locator.writeUInt32LE(1, 16);
  return Buffer.concat([end64, locator, end]);
}

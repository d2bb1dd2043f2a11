const MAGIC_64 = 0xfeedfacf;
const HEADER_SIZE = 32;
const SEGMENT_64 = 0x19;
const SEGMENT_SIZE = 72;
const SECTION_SIZE = 80;

/** The contents of a section of a thin 64-bit Mach-O file, if that is what `file` is and it has one. */
export function machOSection(file: Buffer, name: string): Buffer | undefined {
  if (file.length < HEADER_SIZE || file.readUInt32LE(0) !== MAGIC_64) return undefined;
  let command = HEADER_SIZE;
  for (let left = file.readUInt32LE(16); left > 0; left--) {
    const sections =
      file.readUInt32LE(command) === SEGMENT_64 ? file.readUInt32LE(command + 64) : 0;
    const size = file.readUInt32LE(command + 4);
    if (size <= sections * SECTION_SIZE || command + size > file.length) {
      throw new RangeError(`the load command at byte ${command} has a wrong size`);
    }
    for (let index = 0; index < sections; index++) {
      const section = command + SEGMENT_SIZE + index * SECTION_SIZE;
      if (file.toString("latin1", section, section + 16).replaceAll("\0", "") !== name) continue;
      const start = file.readUInt32LE(section + 48);
      const end = start + Number(file.readBigUInt64LE(section + 40));
      return end <= file.length ? file.subarray(start, end) : undefined;
    }
    command += size;
  }
  return undefined;
}

/** Whether text is one to three numbers that fit a Mach-O load command, such as `13.0`. */
export function isSystemVersion(text: string): boolean {
  return /^\d{1,2}(?:\.\d{1,2}){0,2}$/.test(text);
}

/** As Mach-O has it, which also orders versions. */
export function packVersion(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.split(".").map(Number);
  return (major << 16) | (minor << 8) | patch;
}

const MIB = 2 ** 20;

/** Far above real data, which has about 150,000 small entries and 110 MB in all. */
export const LIMITS = {
  entries: 5_000_000,
  entryBytes: 8 * MIB,
  totalBytes: 4096 * MIB,
} as const;

export function formatBytes(bytes: number): string {
  return `${Math.ceil(bytes / MIB)} MiB`;
}

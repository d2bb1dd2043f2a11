import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

/** What the worker's process has used so far, over all its threads. */
export interface Usage {
  cpuSeconds: number;
  residentBytes: number;
  peakBytes: number;
}

export function run(): void {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage: Usage = {
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    residentBytes: process.memoryUsage.rss(),
    peakBytes: (ownPeak() ?? maxRSS) * 1024,
  };
  console.log(JSON.stringify(usage));
}

/** In KiB. On Linux `maxRSS` starts from the size of the process that started this one. */
function ownPeak(): number | undefined {
  const peak = existsSync(STATUS) && /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, "utf8"));
  return peak ? Number(peak[1]) : undefined;
}

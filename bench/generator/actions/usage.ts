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
    peakBytes: maxRSS * 1024,
  };
  console.log(JSON.stringify(usage));
}

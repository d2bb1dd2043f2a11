const CLEAR_LINE = "\r\x1b[K";
/** Work that ends sooner than this shows no progress. */
const QUIET_SECONDS = 0.5;

let showingProgress = false;

/** Writes data, to stdout. */
export function print(text: string): void {
  endProgress();
  process.stdout.write(text === "" || text.endsWith("\n") ? text : `${text}\n`);
}

/** Writes a diagnostic, to stderr. */
export function note(text: string): void {
  endProgress();
  process.stderr.write(`${text}\n`);
}

/** Says what is being done, in one line that the next replaces. Only a terminal sees it. */
export function progress(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb" || process.uptime() < QUIET_SECONDS) return;
  stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
  showingProgress = true;
}

export function endProgress(): void {
  if (showingProgress) process.stderr.write(CLEAR_LINE);
  showingProgress = false;
}

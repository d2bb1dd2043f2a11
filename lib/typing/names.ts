/** Go names for C names. docs/go-api.md has the rules. */

const EXPORTED = /^[A-Z]\w*$/;

/** An exported Go identifier. */
export function exported(name: string): string {
  if (EXPORTED.test(name)) return name;
  const clean = name.replace(/^_+/, "").replace(/[^A-Za-z0-9_]/g, "_");
  return /^[A-Za-z]/.test(clean) ? capitalised(clean) : `X${clean}`;
}

/** A package-level name: `NSWindow` is `Window`, `kCGFoo` is `KFoo`, `os_log_t` is `Log`. */
export function withoutPrefix(name: string, prefixes: readonly string[]): string {
  const bare = name.replace(/^_+/, "");
  let best = bare;
  let longest = 0;
  for (const prefix of prefixes) {
    const marker = !bare.startsWith(prefix) && bare.startsWith("k") ? "k" : "";
    if (prefix.length <= longest || !bare.startsWith(prefix, marker.length)) continue;
    const rest = bare.slice(marker.length + prefix.length);
    const endsWord = prefix.endsWith("_") ? /^[A-Za-z]/ : /^(?:[A-Z]|_[A-Za-z])/;
    if (!endsWord.test(rest)) continue;
    best = marker + rest;
    longest = prefix.length;
  }
  return exported(camelCase(best, bare));
}

/** The name for one whose short form is taken. */
export function withPrefix(name: string): string {
  return exported(camelCase(name, name));
}

/** Only names in C's lower-case style are joined; an underscore in any other is meant. */
function camelCase(text: string, whole: string): string {
  if (/[A-Z]/.test(whole)) return text;
  return text
    .replace(/(?<=.)_t$/, "")
    .replace(/(?<=.)_([a-z])/g, (_, next: string) => next.toUpperCase());
}

/** `setFrame:display:` is `SetFrameDisplay`. */
export function methodName(selector: string): string {
  let name = "";
  for (let start = 0; start < selector.length;) {
    const colon = selector.indexOf(":", start);
    const end = colon < 0 ? selector.length : colon;
    name += capitalised(selector.slice(start, end));
    start = end + 1;
  }
  return exported(name);
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Adds underscores until `isTaken` lets the name through. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  while (isTaken(candidate)) candidate += "_";
  return candidate;
}

/** The names that come with a class's. */
export function classNames(name: string): Record<"interface" | "from" | "class" | "new", string> {
  return { interface: `I${name}`, from: `${name}From`, class: `${name}Class`, new: `New${name}` };
}

/** The names that come with a protocol's. */
export function protocolNames(
  name: string,
): Record<"interface" | "wrapper" | "from" | "descriptor", string> {
  return {
    interface: `P${name}`,
    wrapper: `${name}Object`,
    from: `${name}ObjectFrom`,
    descriptor: `${name}Protocol`,
  };
}

/** The package that holds a framework's structs, and imports no framework. */
export function leafPackage(frameworkPackage: string): string {
  return `${frameworkPackage}structs`;
}

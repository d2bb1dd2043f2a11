// PyObjC's scans of the SDK's headers: `<Framework>/<architecture>-<sdk>.json` in a zip.
import { sortedBy, UserError } from "../../../support";
import { openZipArchive } from "../../../symbols/zip-archive";

export interface ScanSlot {
  name?: string | null;
  /** Its Objective-C type encoding. */
  typestr?: string;
  /** As the header spells it, less its own nullability. */
  type_name?: string;
  already_retained?: boolean;
  already_cfretained?: boolean;
}

export interface Versions {
  introduced?: string;
  deprecated?: string;
}

export interface ScanCall extends Versions {
  retval: ScanSlot;
  args: ScanSlot[];
  variadic?: boolean;
  inline?: boolean;
}

export interface ScanMethod extends ScanCall {
  selector: string;
  class_method: boolean;
  required?: boolean;
}

export interface ScanProperty extends ScanSlot {
  name: string;
  attributes?: (string | [string, string])[];
}

export interface ScanContainer {
  methods?: ScanMethod[];
  properties?: ScanProperty[];
  protocols?: string[];
  /** A protocol's protocols. */
  implements?: string[];
  /** Absent where the framework has only categories of the class. */
  super?: string | null;
  template_parameters?: string[];
}

/** An integer too long for a double is text. */
type ScanInteger = number | string;

export interface Scan {
  framework: string;
  classes: Record<string, ScanContainer>;
  formal_protocols: Record<string, ScanContainer>;
  informal_protocols: Record<string, ScanContainer>;
  functions: Record<string, ScanCall>;
  externs: Record<string, ScanSlot & Versions>;
  enum: Record<string, ScanInteger | { value: ScanInteger; enum?: string }>;
  enum_type: Record<string, { type: string }>;
  literals: Record<string, number | null | { value: string; unicode: boolean }>;
  aliases: Record<string, string>;
  /** The macros that are neither a literal nor a name. */
  expressions: Record<string, string>;
  typedefs: Record<string, string>;
  structs: Record<string, { fieldnames: string[]; typestr: string }>;
}

export type Scans = Record<"arm64" | "amd64", Scan[]>;

const FILE_NAME = /^([^/]+)\/(arm64|x86_64)-[\d.]+\.json$/;
const LONG_INTEGER = /(?<=":)-?\d{16,}(?=[,}])/g;

export async function readScans(file: string): Promise<Scans> {
  const scans: Scans = { arm64: [], amd64: [] };
  const archive = openZipArchive(file);
  try {
    const entries = (await archive.list()).entries.filter(({ name }) => FILE_NAME.test(name));
    archive.read(entries, ({ name }, bytes) => {
      const [, framework = "", architecture] = FILE_NAME.exec(name) ?? [];
      const json = JSON.parse(bytes.toString().replace(LONG_INTEGER, '"$&"')) as Partial<Scan>;
      scans[architecture === "arm64" ? "arm64" : "amd64"].push(completed(json, framework));
    });
  } finally {
    archive.close();
  }
  if (scans.arm64.length === 0) {
    throw new UserError(`${file} has no <Framework>/arm64-<sdk>.json; give --scans PyObjC's scans`);
  }
  const sorted = (list: Scan[]): Scan[] => sortedBy(list, ({ framework }) => framework);
  return { arm64: sorted(scans.arm64), amd64: sorted(scans.amd64) };
}

export function completed(scan: Partial<Scan>, framework: string): Scan {
  const containers = { classes: {}, formal_protocols: {}, informal_protocols: {} };
  const values = { functions: {}, externs: {}, enum: {}, literals: {}, aliases: {} };
  const types = { enum_type: {}, typedefs: {}, structs: {} };
  return { ...containers, ...values, expressions: {}, ...types, ...scan, framework };
}

export interface ScannedInteger {
  name: string;
  value: bigint;
  /** The enum that it is a case of, where the scan says. */
  owner?: string;
}

export function integersOf(scan: Scan): ScannedInteger[] {
  return Object.entries(scan.enum).map(([name, entry]) =>
    typeof entry === "object"
      ? { name, value: BigInt(entry.value), owner: entry.enum }
      : { name, value: BigInt(entry) },
  );
}

/** A function, variable, method or property. Its slots are numbered as the table of facts has them. */
export interface Scanned extends Versions {
  scan: Scan;
  slots: ScanSlot[];
  variadic?: boolean;
  inline?: boolean;
  required?: boolean;
  property?: ScanProperty;
  /** The getter or setter of a property that is listed too. */
  isAccessor?: boolean;
}

/** By the key that the table of facts has for each. */
export function indexScans(scans: readonly Scan[]): Map<string, Scanned> {
  const index = new Map<string, Scanned>();
  const add = (key: string, symbol: Scanned): void => {
    // An older scan of the same header has no spelled types.
    if (!index.get(key)?.slots.some((slot) => slot.type_name)) index.set(key, symbol);
  };
  for (const scan of scans) {
    for (const [name, call] of Object.entries(scan.functions)) add(name, callOf(call, scan));
    for (const [name, slot] of Object.entries(scan.externs)) {
      add(name, { ...slot, scan, slots: [slot] });
    }
    const owners = [
      ...Object.values(scan.informal_protocols).map((each) => ["NSObject", each] as const),
      ...Object.entries(scan.classes),
      ...Object.entries(scan.formal_protocols).map(([name, each]) => [`<${name}>`, each] as const),
    ];
    for (const [owner, container] of owners) {
      for (const [name, member] of membersOf(container, scan)) add(`${owner} ${name}`, member);
    }
  }
  return index;
}

function callOf({ retval, args, ...rest }: ScanCall, scan: Scan): Scanned {
  return { ...rest, scan, slots: [retval, ...args.filter(({ typestr }) => typestr !== "v")] };
}

export function accessorOf({ attributes }: ScanProperty, role: string): string | undefined {
  return attributes?.find((each) => Array.isArray(each) && each[0] === role)?.[1];
}

function membersOf(
  { methods = [], properties = [] }: ScanContainer,
  scan: Scan,
): Map<string, Scanned> {
  const members = new Map<string, Scanned>(
    methods.map((each) => [(each.class_method ? "+" : "-") + each.selector, callOf(each, scan)]),
  );
  for (const property of properties) {
    const { name, attributes = [] } = property;
    const side = attributes.includes("class") ? "+" : "-";
    const getter = members.get(side + (accessorOf(property, "getter") ?? name));
    const usualSetter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}:`;
    const setter = members.get(side + (accessorOf(property, "setter") ?? usualSetter));
    const slots = [{ ...getter?.slots[0], ...property }];
    members.set(side + name, { ...getter, scan, slots, property, isAccessor: false });
    if (getter) getter.isAccessor = true;
    if (setter && !attributes.includes("readonly")) setter.isAccessor = true;
  }
  return members;
}

import {
  type Blob,
  type BlobConstant,
  type BlobContainer,
  type BlobEnum,
  type BlobMember,
  type BlobRecord,
  type BlobSignature,
  type BlobType,
  SIMPLE_KINDS,
  type SimpleKind,
} from "./blob-types";

/** In the order in which they lie. The header gives the start of all but the first. */
const SECTIONS = [
  "strings",
  "constants",
  "enums",
  "signatures",
  "functions",
  "protocols",
  "classes",
  "structs",
  "unions",
] as const;

type Section = (typeof SECTIONS)[number];

const HEADER_SIZE = 38;
const TRAILER_SIZE = 4;
const NULL_OFFSET = 0x7fffffff;
const INCOMPLETE_SIZE = 65534;

const TYPE = { kindMask: 0x3f, variadic: 0x40, more: 0x80 };
const MEMBER = { property: 1, readonly: 2, class: 8, owned: 0x20, initializer: 0x40, more: 0x80 };

/** An offset into a section, and a bit whose meaning depends on where the reference stands. */
interface Reference {
  offset: number;
  flag: boolean;
}

/** Decodes the `__objc_metadata` section. Bytes that are not such a blob throw a RangeError. */
export function readBlob(bytes: Buffer): Blob {
  if (bytes.toString("latin1", 0, 4) !== "NSMD" || bytes.readUInt16LE(4) !== 1) {
    throw new RangeError("the metadata does not start with NSMD, version 1");
  }
  const reader = new BlobReader(bytes);
  return {
    signatures: reader.all("signatures", () => reader.signature()),
    constants: reader.all("constants", () => reader.constant()),
    enums: reader.all("enums", () => reader.enum()),
    functions: reader.all("functions", () => ({
      name: reader.text(),
      signature: reader.linkedSignature(),
    })),
    protocols: reader.all("protocols", () => reader.protocol()),
    classes: reader.all("classes", () => reader.class()),
    structs: reader.all("structs", () => reader.record("struct")),
    unions: reader.all("unions", () => reader.record("union")),
  };
}

class BlobReader {
  private position = 0;
  private readonly signatures = new Map<number, BlobSignature>();

  constructor(private readonly bytes: Buffer) {}

  /** Sections have no counts: their records run up to the next section. */
  all<T>(section: Section, read: () => T): T[] {
    const next = SECTIONS[SECTIONS.indexOf(section) + 1];
    const end = next ? this.start(next) : this.bytes.length - TRAILER_SIZE;
    const records: T[] = [];
    for (this.position = this.start(section); this.position < end;) records.push(read());
    if (this.position !== end) throw new RangeError(`the last of the ${section} is cut short`);
    return records;
  }

  constant(): BlobConstant {
    const name = this.text();
    const form = this.byte();
    if (form === 0) return { name, form: "variable", type: this.type() };
    if (form === 1) return { name, form: "integer", value: this.int64() };
    if (form === 2) return { name, form: "float", value: this.bytes.readDoubleLE(this.advance(8)) };
    this.advance(4);
    return { name, form: "string" };
  }

  enum(): BlobEnum {
    const name = this.text();
    return {
      name,
      cases: this.chain((first) => ({ name: this.text(first), value: this.int64() })),
    };
  }

  protocol(): BlobContainer {
    const name = this.reference();
    const protocols = this.adoptedProtocols(name);
    return { name: this.text(name), protocols, members: this.members() };
  }

  class(): BlobContainer {
    const name = this.reference();
    this.reference(); // The runtime name, which is never set.
    const protocols = this.adoptedProtocols(name);
    const parent = this.reference();
    const superclass = this.nameAt("classes", parent);
    return {
      name: this.text(name),
      superclass,
      protocols,
      members: parent.flag ? this.members() : [],
    };
  }

  record(kind: "struct" | "union"): BlobRecord {
    const name = this.text();
    const size = this.uint16();
    const fields = this.chain((first) =>
      first.offset === NULL_OFFSET
        ? []
        : {
            name: this.text(first),
            offset: kind === "struct" ? this.uint16() : 0,
            type: this.type(),
          },
    ).flat();
    return { name, size: size === INCOMPLETE_SIZE ? undefined : size, fields };
  }

  signature(): BlobSignature {
    // Registered before its types are read, since a callback among them can lead back to it.
    const known = this.signatures.get(this.position);
    const signature = known ?? { result: { kind: "void" }, parameters: [], variadic: false };
    this.signatures.set(this.position, signature);
    let head = this.byte();
    signature.result = this.type(head);
    signature.variadic = (head & TYPE.variadic) !== 0;
    signature.parameters = [];
    // A variadic's result says nothing of its parameters, yet it has at least one.
    for (let more = head & (TYPE.more | TYPE.variadic); more; more = head & TYPE.more) {
      head = this.byte();
      signature.parameters.push(this.type(head));
    }
    return signature;
  }

  linkedSignature(): BlobSignature {
    const target = this.start("signatures") + this.reference().offset;
    const known = this.signatures.get(target);
    if (known) return known;
    const resume = this.position;
    this.position = target;
    const signature = this.signature();
    this.position = resume;
    return signature;
  }

  text(reference = this.reference()): string {
    const start = HEADER_SIZE + reference.offset;
    const end = this.bytes.indexOf(0, start);
    if (end < 0 || end >= this.start("constants")) {
      throw new RangeError(`a name at byte ${start} lies outside the strings`);
    }
    return this.bytes.toString("utf8", start, end);
  }

  private type(head = this.byte()): BlobType {
    const code = head & TYPE.kindMask;
    switch (code) {
      case 16:
        return {
          kind: "protocol",
          name: this.chain((first) => this.nameAt("protocols", first))[0],
        };
      case 17:
        return { kind: "class", name: this.nameAt("classes", this.chain((first) => first)[0]) };
      case 23:
        return { kind: "array", length: this.uint16(), of: this.type() };
      case 24: {
        const target = this.reference();
        const kind = target.flag ? "union" : "struct";
        return { kind, name: this.nameAt(`${kind}s`, target) };
      }
      case 25:
        return { kind: "pointer", to: this.type() };
      case 27:
        return { kind: "function", signature: this.linkedSignature() };
      case 29:
        return { kind: "block", signature: this.linkedSignature() };
    }
    const kind = (SIMPLE_KINDS as Record<number, SimpleKind>)[code];
    if (!kind) throw new RangeError(`unknown type kind ${code} at byte ${this.position - 1}`);
    return { kind };
  }

  private members(): BlobMember[] {
    const members: BlobMember[] = [];
    for (let flags = this.byte(); flags !== 0; flags = flags & MEMBER.more ? this.byte() : 0) {
      members.push(this.member(flags));
    }
    return members;
  }

  private member(flags: number): BlobMember {
    const isClass = (flags & MEMBER.class) !== 0;
    const name = this.text();
    if (!(flags & MEMBER.property)) {
      return {
        kind: "method",
        isClass,
        selector: name,
        signature: this.linkedSignature(),
        ownsResult: (flags & MEMBER.owned) !== 0,
        isInitializer: (flags & MEMBER.initializer) !== 0,
      };
    }
    const getter = this.text();
    const type = this.linkedSignature().result;
    if (flags & MEMBER.readonly) return { kind: "property", isClass, name, getter, type };
    const setter = this.text();
    this.linkedSignature();
    return { kind: "property", isClass, name, getter, setter, type };
  }

  private adoptedProtocols(name: Reference): string[] {
    return name.flag ? this.chain((first) => this.nameAt("protocols", first) ?? []).flat() : [];
  }

  /** Items that each start with a reference, whose flag says that another item follows. */
  private chain<T>(item: (first: Reference) => T): T[] {
    const items: T[] = [];
    for (let more = true; more;) {
      const first = this.reference();
      items.push(item(first));
      more = first.flag;
    }
    return items;
  }

  /** Every record that can be referred to starts with its name. */
  private nameAt(section: Section, target: Reference | undefined): string | undefined {
    if (!target || target.offset === NULL_OFFSET) return undefined;
    return this.text(this.reference(this.start(section) + target.offset));
  }

  private start(section: Section): number {
    return this.bytes.readUInt32LE(2 + 4 * SECTIONS.indexOf(section));
  }

  private reference(at = this.advance(4)): Reference {
    const word = this.bytes.readUInt32LE(at);
    return { offset: word & NULL_OFFSET, flag: word > NULL_OFFSET };
  }

  private byte(): number {
    return this.bytes.readUInt8(this.advance(1));
  }

  private uint16(): number {
    return this.bytes.readUInt16LE(this.advance(2));
  }

  private int64(): bigint {
    return this.bytes.readBigInt64LE(this.advance(8));
  }

  private advance(length: number): number {
    this.position += length;
    return this.position - length;
  }
}

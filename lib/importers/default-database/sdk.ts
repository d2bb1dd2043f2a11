import { sortedBy } from "../../support/order";
import type {
  BlobConstant,
  BlobContainer,
  BlobEnum,
  BlobFunction,
  BlobMember,
  BlobRecord,
} from "./blob-types";
import { brokenPackage, loadBlob, loadTypings } from "./package-files";
import { type Hint, type MemberHint, memberKey, type SignatureHint, type Typing } from "./typings";

/** The blob joined with the `.d.ts` files. Each map is by C name, and in order of it. */
export interface Sdk {
  constants: ReadonlyMap<string, SdkConstant>;
  enums: ReadonlyMap<string, SdkEnum>;
  functions: ReadonlyMap<string, SdkFunction>;
  classes: ReadonlyMap<string, SdkContainer>;
  protocols: ReadonlyMap<string, SdkContainer>;
  /** Structs and unions. */
  records: ReadonlyMap<string, SdkRecord>;
}

export interface Filed {
  name: string;
  /** The `.d.ts` file that declares it, less the extension. */
  file: string;
}

export type SdkConstant = BlobConstant & Filed & { hint: Hint };
export type SdkEnum = BlobEnum & Filed;
export type SdkFunction = BlobFunction & Filed & { hint: SignatureHint };
export type SdkMember = BlobMember & { hint: MemberHint };

export interface SdkContainer extends Omit<BlobContainer, "members">, Filed {
  kind: "class" | "protocol";
  /** In the order of the headers: the class's own members, then each category's. */
  members: SdkMember[];
}

export interface SdkRecord extends Omit<BlobRecord, "fields">, Filed {
  kind: "struct" | "union";
  fields: (BlobRecord["fields"][number] & { hint: Hint })[];
}

/** The files that are no framework a program can load, those with the best claim to a name first. */
export const SYSTEM_FILES: readonly string[] = ["Runtime", "DriverKit", "Kernel"];

export function readSdk(packageDir: string): Sdk {
  const blob = loadBlob(packageDir);
  const typings = indexTypings(packageDir);
  const declared = <K extends Typing["kind"]>(kind: K, name: string): FiledTyping & { kind: K } =>
    (typings.get(`${kind} ${unescaped(name)}`) as (FiledTyping & { kind: K }) | undefined) ??
    undeclared(name);
  const undeclared = (name: string): never => {
    throw brokenPackage(packageDir, `no .d.ts file declares ${name}`);
  };

  const classNames = new Set(blob.classes.map(({ name }) => name));
  const typeNames = new Set([...classNames, ...blob.structs.map(({ name }) => name)]);
  const container = (kind: "class" | "protocol", source: BlobContainer): SdkContainer => {
    const { file, members } = declared(kind, source.name);
    return {
      ...source,
      kind,
      file,
      name: kind === "protocol" ? protocolName(source.name, classNames) : source.name,
      protocols: source.protocols.map((name) => protocolName(name, classNames)),
      members: withoutAccessors(source.members).map((member) => {
        const key = memberKey(member.isClass, typingName(member));
        const hint = members.get(key) ?? undeclared(`${key} of ${source.name}`);
        if (member.kind === "method") return { ...member, hint };
        return { ...member, name: unescaped(member.name), hint };
      }),
    };
  };
  const record = (kind: "struct" | "union", source: BlobRecord): SdkRecord => {
    const { file, members } = declared("record", source.name);
    const fields = source.fields.map((field) => ({
      ...field,
      name: unescaped(field.name),
      hint: members.get(memberKey(false, field.name))?.result ?? {},
    }));
    return didNotCompile(source)
      ? { name: source.name, kind, file, fields: [] }
      : { ...source, kind, file, fields };
  };

  return {
    // A declaration that did not compile was read as an `int` variable named after its type.
    constants: byName(
      blob.constants.filter(
        (source) =>
          source.form !== "variable" || source.type.kind !== "int32" || !typeNames.has(source.name),
      ),
      (source) => {
        const { file, hint } = declared("constant", source.name);
        return { ...source, name: unescaped(source.name), file, hint };
      },
    ),
    enums: byName(blob.enums, (source) => ({
      ...source,
      file: declared("enum", source.name).file,
    })),
    functions: byName(blob.functions, (source) => {
      const { file, signature } = declared("function", source.name);
      return { ...source, file, hint: signature };
    }),
    classes: byName(blob.classes, (source) => container("class", source)),
    protocols: byName(blob.protocols, (source) => container("protocol", source)),
    records: byName(
      [
        ...blob.structs.map((s) => record("struct", s)),
        ...blob.unions.map((u) => record("union", u)),
      ],
      (joined) => joined,
    ),
  };
}

/** The package adds `Protocol` to a protocol that has a class's name. */
export function protocolName(name: string, classes: { has(name: string): boolean }): string {
  const stem = name.replace(/Protocol$/, "");
  return classes.has(stem) ? stem : name;
}

/** The package adds `$` to a name that JavaScript reserves. */
export function unescaped(name: string): string {
  return name.replace(/\$$/, "");
}

type FiledTyping = Typing & Filed;

function indexTypings(packageDir: string): Map<string, FiledTyping> {
  const index = new Map<string, FiledTyping>();
  for (const { file, typings } of loadTypings(packageDir)) {
    for (const typing of typings) {
      const key = `${typing.kind} ${unescaped(typing.name)}`;
      const known = index.get(key);
      if (known?.kind === "protocol" && typing.kind === "protocol") {
        for (const [name, member] of typing.members) known.members.set(name, member);
      } else if (!known || SYSTEM_FILES.indexOf(file) < SYSTEM_FILES.indexOf(known.file)) {
        index.set(key, { ...typing, file });
      }
    }
  }
  return index;
}

/** Clang gives an invalid struct one byte. Its layout is unknown, as an incomplete one's is. */
function didNotCompile({ size, fields }: BlobRecord): boolean {
  return (
    size === 1 &&
    fields.length > 1 &&
    fields.some(({ type }) => !/^(u?int8|bool|int64|struct)$/.test(type.kind))
  );
}

function withoutAccessors(members: BlobMember[]): BlobMember[] {
  const accessors = new Set(
    members.flatMap((member) =>
      member.kind === "property"
        ? [member.getter, member.setter ?? member.getter].map((name) =>
            memberKey(member.isClass, name),
          )
        : [],
    ),
  );
  return members.filter(
    (member) =>
      member.kind === "property" || !accessors.has(memberKey(member.isClass, member.selector)),
  );
}

export function typingName(member: BlobMember): string {
  return member.kind === "property" ? member.name : javaScriptName(member.selector);
}

export function javaScriptName(selector: string): string {
  return selector.replace(/:+(.?)/g, (_, next: string) => next.toUpperCase());
}

function byName<S, T extends Filed>(sources: S[], join: (source: S) => T): Map<string, T> {
  return new Map(sortedBy(sources.map(join), ({ name }) => name).map((item) => [item.name, item]));
}

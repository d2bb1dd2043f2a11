import { parse } from "macho";
import { UserError } from "../support";
import { packVersion } from "./versions";

const LC_SEGMENT_64 = 0x19;
const LC_CODE_SIGNATURE = 0x1d;
const LC_BUILD_VERSION = 0x32;
const SIGNATURE_COMMAND_SIZE = 16;
/** Apple silicon's, which suits Intel too. */
const PAGE_BITS = 14;

/** Where in a thin executable its load commands are, as far as stamping and signing need them. */
interface Commands {
  end: number;
  firstSection: number;
  textSize: number;
  linkEdit: number;
  buildVersion: number;
  signature: number | undefined;
}

function commandsOf(binary: Buffer): Commands {
  const refuse = (problem: string): never => {
    throw new UserError(`the program ${problem}; build a main package with GOOS=darwin`);
  };
  let header;
  try {
    header = parse(binary);
  } catch {
    return refuse("is not a Mach-O file");
  }
  if (header.bits !== 64 || header.filetype !== "execute") refuse("is no 64-bit executable");
  const ofType = (type: number): typeof header.cmds =>
    header.cmds.filter(({ fileoff }) => binary.readUInt32LE(fileoff) === type);
  const segments = ofType(LC_SEGMENT_64);
  const segment = (name: string): (typeof segments)[number] =>
    segments.find((each) => each.name === name) ?? refuse(`has no ${name} segment`);
  const sections = segments.flatMap((each) => each.sections ?? []);
  return {
    end: header.hsize + header.sizeofcmds,
    firstSection: Math.min(...sections.map(({ offset }) => offset || Infinity)),
    textSize: segment("__TEXT").filesize ?? 0,
    linkEdit: segment("__LINKEDIT").fileoff,
    buildVersion: ofType(LC_BUILD_VERSION)[0]?.fileoff ?? refuse("states no macOS version"),
    signature: ofType(LC_CODE_SIGNATURE)[0]?.fileoff,
  };
}

/** AppKit gives a program the behaviour of the SDK that it declares, and Go declares an old one. */
export function stampVersions(binary: Buffer, minimum: string, sdk: string): Buffer {
  const stamped = Buffer.from(binary);
  const { buildVersion } = commandsOf(stamped);
  stamped.writeUInt32LE(packVersion(minimum), buildVersion + 12);
  stamped.writeUInt32LE(packVersion(sdk), buildVersion + 16);
  return stamped;
}

/** An executable up to where its signature starts. */
export interface Code {
  bytes: Buffer;
  textSize: number;
}

/**
 * Replaces the signature, or adds one. The load commands are among what is signed and state the
 * signature's size, so `sign` is asked twice.
 */
export function withSignature(binary: Buffer, sign: (code: Code) => Buffer): Buffer {
  const commands = commandsOf(binary);
  const { signature, linkEdit, textSize } = commands;
  const start =
    signature === undefined ? alignUp(binary.length, 16) : binary.readUInt32LE(signature + 8);
  const bytes = Buffer.alloc(start);
  binary.copy(bytes);
  const size = sign({ bytes, textSize }).length;

  const command = signature ?? addSignatureCommand(bytes, commands);
  bytes.writeUInt32LE(start, command + 8);
  bytes.writeUInt32LE(size, command + 12);
  const linkEditSize = start + size - Number(bytes.readBigUInt64LE(linkEdit + 40));
  bytes.writeBigUInt64LE(BigInt(alignUp(linkEditSize, 2 ** PAGE_BITS)), linkEdit + 32);
  bytes.writeBigUInt64LE(BigInt(linkEditSize), linkEdit + 48);
  return Buffer.concat([bytes, sign({ bytes, textSize })]);
}

function addSignatureCommand(bytes: Buffer, { end, firstSection }: Commands): number {
  if (end + SIGNATURE_COMMAND_SIZE > firstSection) {
    throw new UserError(
      "the program's header has no room for a signature; link it with -headerpad",
    );
  }
  bytes.writeUInt32LE(LC_CODE_SIGNATURE, end);
  bytes.writeUInt32LE(SIGNATURE_COMMAND_SIZE, end + 4);
  bytes.writeUInt32LE(bytes.readUInt32LE(16) + 1, 16);
  bytes.writeUInt32LE(bytes.readUInt32LE(20) + SIGNATURE_COMMAND_SIZE, 20);
  return end;
}

/** Thin executables as one file, of which macOS runs the part for its processor. */
export function universalBinary(parts: readonly Buffer[]): Buffer {
  const header = Buffer.alloc(2 ** PAGE_BITS);
  header.writeUInt32BE(0xcafebabe, 0);
  header.writeUInt32BE(parts.length, 4);
  const pieces: Buffer[] = [header];
  let end = header.length;
  const cpuType = (part: Buffer): number => part.readUInt32LE(4);
  for (const [index, part] of parts.toSorted((a, b) => cpuType(a) - cpuType(b)).entries()) {
    const offset = alignUp(end, 2 ** PAGE_BITS);
    const fields = [cpuType(part), part.readUInt32LE(8), offset, part.length, PAGE_BITS];
    fields.forEach((field, at) => header.writeUInt32BE(field, 8 + 20 * index + 4 * at));
    pieces.push(Buffer.alloc(offset - end), part);
    end = offset + part.length;
  }
  return Buffer.concat(pieces);
}

function alignUp(size: number, unit: number): number {
  return Math.ceil(size / unit) * unit;
}

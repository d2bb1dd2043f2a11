import { plainText, quote, sortedBy, UserError } from "../support";
import type { EnumValues } from "./values";

const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*/u;
const COMMENT_LINE = /^(?:#|\/\/|\/\*.*\*\/$)/;

/** What would not come back whole from the plain form, or might be taken for something else. */
const NEEDS_QUOTES = /^[\s#"'=]|^$|\s$|[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

/**
 * Reads `Name value` lines, where the value is the rest of the line. As that can be anything, the
 * quoted form is told by its separator and not by its quotes: `Name="a JSON string"`.
 */
export function parseEnumFile(text: string, file: string): Map<string, string> {
  const values = new Map<string, string>();
  const lines = plainText(text).split("\n");
  for (const [index, padded] of lines.entries()) {
    const line = padded.trim();
    if (line === "" || COMMENT_LINE.test(line)) continue;
    const fail = (problem: string): never => {
      throw new UserError(`${file}:${index + 1}: ${problem}`);
    };
    const [name, value] = parseLine(line, fail);
    const earlier = values.get(name);
    if (earlier !== undefined && earlier !== value) {
      fail(
        `${name} is given two values: ${quote(value)} here and ${quote(earlier)} ` +
          `on line ${lineOf(name, lines)}; remove one`,
      );
    }
    values.set(name, value);
  }
  return values;
}

/** The number of the first line that gives `name` a value. */
export function lineOf(name: string, lines: readonly string[]): number {
  return lines.findIndex((line) => NAME.exec(line.trim())?.[0] === name) + 1;
}

function parseLine(line: string, fail: (problem: string) => never): [string, string] {
  if (line.startsWith("version https://git-lfs")) {
    fail("this is a Git LFS pointer, not the enum file; fetch the file with `git lfs pull`");
  }
  const name = NAME.exec(line)?.[0] ?? "";
  const rest = line.slice(name.length);
  if (name === "" || !/^(?:$|[\s=])/.test(rest)) {
    fail(`expected a C name, a space and a value, but found ${quote(line)}`);
  }
  if (rest.startsWith('="')) {
    try {
      return [name, JSON.parse(rest.slice(1)) as string];
    } catch {
      fail(`the quoted value of ${name} must be one JSON string, with nothing after it`);
    }
  }
  if (/^(?:=|\s+=\s*\S)/.test(rest)) {
    fail(
      `it is unclear whether "=" is part of the value of ${name}; ` +
        `write \`${name} value\`, or \`${name}="value"\` with no space around the "="`,
    );
  }
  if (rest.includes("\0")) {
    fail(`the value of ${name} has a NUL byte; if that is meant, write \`${name}="…\\u0000"\``);
  }
  return [name, rest.trimStart()];
}

/** The text of a base file and of its `_arm64` overrides, which is empty if no value differs. */
export function formatEnumFiles(values: EnumValues): { base: string; arm64: string } {
  const files = { base: "", arm64: "" };
  for (const [name, { amd64, arm64 }] of sortedBy(values, ([name]) => name)) {
    if (NAME.exec(name)?.[0] !== name) {
      throw new UserError(`${quote(name)} is not a C name, so it cannot go in an enum file`);
    }
    files.base += formatLine(name, amd64);
    if (arm64 !== amd64) files.arm64 += formatLine(name, arm64);
  }
  return files;
}

function formatLine(name: string, value: string): string {
  return NEEDS_QUOTES.test(value) ? `${name}=${JSON.stringify(value)}\n` : `${name} ${value}\n`;
}

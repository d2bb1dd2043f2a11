// A protocol's table has code for each optional method, and a delegate may have a hundred. Where
// nothing in a program can have the method, that code comes down to answering no.
import { isSequence, usesIn } from "../goapi";
import type { Code, Declaration, Switch, Use, VarDeclaration } from "../goapi";

/** An optional method of a delegate, and the cases that serve it in its protocol's table. */
export interface Handler {
  label: number;
  name: string;
  /** The generated struct that has the method once `setter` is called. */
  delegate: string;
  setter: string;
  /** The method that the table asks whether a value has it. */
  has: string;
  cases: Code;
}

/** Parts a variable's value into its handlers and the rest. `neighbours` share its file. */
export function splitHandlers(
  { value }: VarDeclaration,
  neighbours: readonly Declaration[],
  isBound: (use: Use) => boolean,
): { handlers: Handler[]; rest: Code } {
  const [responds, invoke, lookup] = switchesIn(value);
  if (!responds || !invoke || !lookup) return { handlers: [], rest: value };
  const setters = settersIn(neighbours);
  const handlers = lookup.cases.flatMap(({ label, lines }): Handler[] => {
    const linesIn = ({ cases }: Switch): Code =>
      cases.find((it) => it.label === label)?.lines ?? [];
    const name = lines.flatMap(partsOf).find((part) => isKind(part, "literal"));
    const setter = name && setters.get(name.text);
    const has = usesIn(linesIn(responds)).find(({ kind }) => kind === "member")?.name;
    // The standard library is not read, so it must be unable to have the method.
    if (!setter || !has || !usesIn(lines).some(isBound)) return [];
    return [
      { ...setter, has, label: Number(label), cases: [responds, invoke, lookup].map(linesIn) },
    ];
  });
  return { handlers, rest: withoutCases(value, new Set(handlers.map(({ label }) => `${label}`))) };
}

/** The text of a table, less the handlers with those labels. */
export function withoutHandlers(table: string, labels: readonly number[]): string {
  if (labels.length === 0) return table;
  const refusal = `\t\tcase ${labels.join(", ")}:\n\t\t\treturn false\n`;
  return table
    .replace(/^\t\tcase (\d+):\n(?:\t\t\t[^\n]*\n)*/gm, (text, label) =>
      labels.includes(Number(label)) ? "" : text,
    )
    .replace(/^\tResponds: .*\n\t\tswitch .*\n/m, (head) => head + refusal);
}

function settersIn(
  declarations: readonly Declaration[],
): Map<string, Pick<Handler, "name" | "delegate" | "setter">> {
  return new Map(
    declarations.flatMap((each) => {
      if (each.kind !== "func" || !each.receiver || typeof each.body[0] !== "string") return [];
      const name = /^\S+\._(\S+) = handler$/.exec(each.body[0])?.[1];
      return name ? [[name, { name, delegate: each.receiver.type.name, setter: each.name }]] : [];
    }),
  );
}

function switchesIn(code: Code, found: Switch[] = []): Switch[] {
  if (isSequence(code)) for (const part of code) switchesIn(part, found);
  else if (isKind(code, "block")) switchesIn(code.lines, found);
  else if (isKind(code, "switch") && code.on === "method") found.push(code);
  return found;
}

function withoutCases(code: Code, labels: ReadonlySet<Code>): Code {
  return partsOf(code).map((part) => {
    if (isKind(part, "block")) return { ...part, lines: [withoutCases(part.lines, labels)] };
    if (!isKind(part, "switch")) return part;
    return { ...part, cases: part.cases.filter(({ label }) => !labels.has(label)) };
  });
}

function partsOf(code: Code): Code[] {
  return isSequence(code) ? code.flatMap(partsOf) : [code];
}

function isKind<K extends string>(code: Code, kind: K): code is Extract<Code, { kind: K }> {
  return typeof code !== "string" && !isSequence(code) && code.kind === kind;
}

import type { Edition } from "../model";
import { UserError } from "../support/user-error";
import type { ActionContext } from "./action";

/** An action's arguments, each of the form `--name=value`. */
export interface Flags {
  values(name: string): string[];
  value(name: string): string;
  /** As `values`, but located in the request's sandbox. */
  paths(name: string): string[];
  path(name: string): string;
}

export function editionOf(flags: Flags): Edition {
  return flags.values("edition").includes("2") ? 2 : 1;
}

export function parseFlags(args: readonly string[], context: ActionContext): Flags {
  const given = new Map<string, string[]>();
  for (const argument of args) {
    const [, name, value] = /^--([a-z-]+)=(.*)$/s.exec(argument) ?? [];
    if (name === undefined || value === undefined) {
      throw new UserError(`the argument ${JSON.stringify(argument)} is not --name=value`);
    }
    given.set(name, [...(given.get(name) ?? []), value]);
  }

  const values = (name: string): string[] => given.get(name) ?? [];
  function value(name: string): string {
    const [only, ...more] = values(name);
    if (only === undefined || more.length > 0) throw new UserError(`give --${name} exactly once`);
    return only;
  }
  return {
    values,
    value,
    paths: (name) => values(name).map(context.locate),
    path: (name) => context.locate(value(name)),
  };
}

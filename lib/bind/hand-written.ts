import { declaredNames, hasPackageComment, isNeverBuilt } from "../gosource";

/** What a package's hand-written files declare. */
export interface HandWritten {
  /** `Name`, or `Type.Method`. */
  names: ReadonlySet<string>;
  hasMethod(type: string, name: string): boolean;
  hasPackageComment: boolean;
}

export function readHandWritten(files: ReadonlyMap<string, string>): HandWritten {
  const built = [...files]
    .filter(([file, text]) => /(?<!_test)\.go$/.test(file) && !isNeverBuilt(text))
    .map(([, text]) => text);
  const names = new Set(built.flatMap((text) => declaredNames(text)));
  const receivers = new Set([...names].flatMap((name) => /^(.*)\./.exec(name)?.[1] ?? []));
  const hasMethod = (type: string, name: string): boolean =>
    receivers.has(type) && names.has(`${type}.${name}`);
  return { names, hasMethod, hasPackageComment: built.some(hasPackageComment) };
}

import { readFileSync } from "node:fs";
import { readMentions } from "../../gosource";
import { standardSources } from "../../gosource/testing/oracle";

export function standardInterfaceMethods(): string[] {
  const names = standardSources("")
    .filter((file) => !/\/src\/cmd\/|\/testdata\/|_test\.go$/.test(file))
    .map((file) => readFileSync(file, "latin1"))
    .filter((text) => /interface ?\{\s*[^\s}]/.test(text))
    .flatMap((text) => [...readMentions(text).interfaceMethods]);
  return [...new Set(names)].filter((name) => /^[A-Z]/.test(name)).sort();
}

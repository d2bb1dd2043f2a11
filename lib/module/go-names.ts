const DECLARATION = /^(?:func (?:\(\w* ?\*?(\w+)\) )?|type |var |const )(\w+).*/gm;
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|`[^`]*`/g;

/** The first line and the name (`Window`, `Window.Title`) of each ungrouped declaration. */
export function declaredNames(source: string): [line: string, name: string][] {
  return [...source.matchAll(DECLARATION)].map(([line, receiver, name = ""]) => [
    line.replace(/ \{.*/, ""),
    receiver ? `${receiver}.${name}` : name,
  ]);
}

/** Each identifier as `package.Name`, and each that follows a dot as `.Name` too. */
export function mentionedNames(source: string, ownPackage: string): string[] {
  const code = source.replace(COMMENT_OR_STRING, " ");
  return [...code.matchAll(/(?<=(\w*)\.|[^\w.])[A-Za-z_]\w*/g)].flatMap(([name, qualifier]) =>
    qualifier === undefined ? `${ownPackage}.${name}` : [`${qualifier}.${name}`, `.${name}`],
  );
}

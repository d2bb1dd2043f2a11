import { parseGoArguments, type GoVerb } from "./go-arguments";

const parse = (line: string) => {
  const [verb, ...args] = line.split(" ");
  return parseGoArguments(verb as GoVerb, args);
};

test.each([
  ["build", ""],
  ["build -o out -v ./a ./b", "./a ./b"],
  ["build --ldflags=-s -tags x -- ./...", "./..."],
  ["run -exec runner . ./argument -tags mine", "."],
  ["run a.go b.go argument c.go", "a.go b.go"],
  ["test -run TestX ./a ./b -count 1 -v", "./a ./b"],
  ["test -test.v -c ./a -args ./b", "./a"],
  ["test -custom ./value", ""],
])("%s builds [%s], and loses no argument", (line, packages) => {
  expect(parse(line).packages.join(" ")).toBe(packages);
  expect(parse(line).rest).toEqual(line.split(" ").slice(1));
});

test("flags are go's only where go reads them", () => {
  expect(Object.fromEntries(parse("run -race -tags a . -tags b").flags)).toEqual({
    race: "true",
    tags: "a",
  });
  expect(Object.fromEntries(parse("test ./a -tags=b -args -mod c").flags)).toEqual({ tags: "b" });
});

test("-C and -overlay are taken out, unless they are the program's or lack a value", () => {
  expect(parse("run -C dir -overlay=o.json -v . -overlay mine").rest).toEqual([
    "-v",
    ".",
    "-overlay",
    "mine",
  ]);
  expect(parse("build -overlay").rest).toEqual(["-overlay"]);
});

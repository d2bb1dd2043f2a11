import type { Form } from "../../clang";

const TABLE_TYPE = `struct objcgo_constant { const void *const *address; char how; int size; };`;

/**
 * Writes a line to the file that it is given when it has started, then one for each constant: the
 * value's bytes in hex after `=`, or `missing`, or `nil`. Libraries may print what they like, and
 * after a crash the count of lines names the culprit. It is compiled apart from the table, since a
 * C framework's headers need not agree with Foundation's.
 */
export const READER = String.raw`
#import <Foundation/NSAutoreleasePool.h>
#import <Foundation/NSData.h>
#import <Foundation/NSString.h>
#include <stdio.h>
#include <string.h>

${TABLE_TYPE}
extern const struct objcgo_constant objcgo_constants[];

static void put(FILE *out, const void *bytes, size_t size) {
  fputc('=', out);
  for (size_t i = 0; i < size; i++) fprintf(out, "%02x", ((const unsigned char *)bytes)[i]);
}

static void print(FILE *out, const void *address, char how, int size) {
  if (!address) fputs("missing", out);
  else if (how == 'n') put(out, address, size);
  else if (how == 'a') put(out, address, strlen(address));
  else if (!*(void *const *)address) fputs("nil", out);
  else if (how == 'c') put(out, *(char *const *)address, strlen(*(char *const *)address));
  else {
    NSData *data = [*(NSString *const *)address dataUsingEncoding:NSUTF8StringEncoding];
    if (data) put(out, [data bytes], [data length]);
    else fputs("nil", out);
  }
}

int main(int argc, char **argv) {
  [NSAutoreleasePool new];
  FILE *out = fopen(argv[1], "w");
  if (!out) return perror(argv[1]), 1;
  fputs("started\n", out);
  for (const struct objcgo_constant *c = objcgo_constants; c->address; c++) {
    fflush(out);
    print(out, *c->address, c->how, c->size);
    fputc('\n', out);
  }
  return fclose(out) != 0;
}
`;

/** A constant whose value only its library has. */
export interface Extern {
  name: string;
  form: Form;
  /** What its name expands to, in which a symbol that the linker misses can be found. */
  expansion: string;
}

/** Each address is defined on a line of its own, and is null if that line is dropped. */
export function tableSource(externs: readonly Extern[]): { table: string; lines: string[] } {
  const declarations = externs.map((_, i) => `const void *const objcgo_address_${i};`);
  const rows = externs.map(
    ({ form }, i) => `{&objcgo_address_${i}, '${how(form)}', ${form.size}},`,
  );
  return {
    table: [
      TABLE_TYPE,
      ...declarations,
      "const struct objcgo_constant objcgo_constants[] = {",
      ...rows,
      "{0}};",
    ].join("\n"),
    lines: externs.map(({ name }, i) => `const void *const objcgo_address_${i} = &(${name});`),
  };
}

function how({ kind, isArray }: Form): string {
  return kind === "string-object" ? "o" : kind !== "c-string" ? "n" : isArray ? "a" : "c";
}

// Random trees, in the one form that the parser gives for their text.
import fc from "fast-check";
import type { CType, Declaration, Expression, Signature } from "../syntax";

type Shape = Record<string, fc.Arbitrary<unknown>>;

function node<T>(kind: string | undefined, required: Shape, optional: Shape = {}): fc.Arbitrary<T> {
  const always = kind ? { kind: fc.constant(kind), ...required } : required;
  const options = { requiredKeys: Object.keys(always), noNullPrototype: true };
  return fc.record({ ...always, ...optional }, options) as fc.Arbitrary<T>;
}

const oneOf = (words: string) => fc.constantFrom(...words.split(" "));
const some = <T>(item: fc.Arbitrary<T>, minLength = 1) =>
  fc.array(item, { minLength, maxLength: 3 });
const yes = fc.constant(true);

const name = oneOf("x value URL in out class property getter nullable func _y intValue été a$b");
const typeName = oneOf("NSString id BOOL CGFloat uint8_t Protocol constant structure");
const builtin = fc.constantFrom(
  "int",
  "unsigned long",
  "signed char",
  "long double",
  "_Complex float",
);
const attributes = some(
  fc.constantFrom(
    { name: "NS_RETURNS_RETAINED" },
    { name: "API_DEPRECATED", arguments: ['"use (b), c"', "macos(10.0, 10.5)"] },
    { name: "noreturn" },
    { name: "format", arguments: ["printf", "1", "2"] },
  ),
);

const operators = oneOf("+ - * / % << >> & | ^ && || == != < > <= >=");

const { expression } = fc.letrec<{ expression: Expression }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    node<Expression>("number", { text: oneOf("0 42 0x1FUL 1.5f 1e-3 .5") }),
    node<Expression>("name", { name: oneOf("kOne MAX_SIZE x") }),
    node<Expression>("character", { value: fc.string({ minLength: 1, maxLength: 4 }) }),
    node<Expression>(
      "string",
      { value: fc.string({ unit: "binary", maxLength: 5 }) },
      { objc: yes },
    ),
    node<Expression>("opaque", { text: fc.constant("sizeof(int)") }),
    node<Expression>("unary", { operator: oneOf("- + ~ !"), operand: tie("expression") }),
    node<Expression>("binary", {
      operator: operators,
      left: tie("expression"),
      right: tie("expression"),
    }),
    node<Expression>("conditional", {
      condition: tie("expression"),
      then: tie("expression"),
      otherwise: tie("expression"),
    }),
    node<Expression>("cast", {
      type: node("named", { name: fc.oneof(builtin, typeName) }),
      operand: tie("expression"),
    }),
    node<Expression>("call", { name: oneOf("BIT f"), arguments: some(tie("expression"), 0) }),
  ),
}));

const qualifiers = { const: yes, nullability: oneOf("nullable nonnull") };
const enumCase = node(
  "enumCase",
  { name: oneOf("kOne Two THIRD_CASE") },
  { value: expression, attributes },
);
const enumeration = node<CType>(
  "enum",
  { cases: some(enumCase) },
  {
    name: typeName,
    base: node("named", { name: builtin }),
  },
);

const { type, signature, record } = fc.letrec<{ type: CType; signature: Signature; record: CType }>(
  (tie) => ({
    type: fc.oneof(
      { maxDepth: 3 },
      node<CType>("named", { name: fc.oneof(builtin, typeName) }, qualifiers),
      node<CType>("named", { name: typeName, protocols: some(typeName) }, { kindof: yes }),
      node<CType>(
        "named",
        { name: typeName, typeArguments: some(node("pointer", { to: tie("type") })) },
        { protocols: some(typeName) },
      ),
      node<CType>("struct", { name: typeName }, { const: yes }),
      node<CType>("vector", { of: node("named", { name: builtin }), lanes: expression }),
      node<CType>("pointer", { to: tie("type") }, qualifiers),
      node<CType>("pointer", { to: node("function", { signature: tie("signature") }) }, qualifiers),
      node<CType>("array", { of: tie("type") }, { length: expression }),
      node<CType>("block", { signature: tie("signature") }, qualifiers),
    ),
    signature: node(
      undefined,
      {
        result: tie("type"),
        parameters: some(node(undefined, { type: tie("type") }, { name }), 0),
      },
      { variadic: yes },
    ),
    record: node(
      "union",
      { fields: some(node(undefined, { name, type: tie("type") }, { bitWidth: expression }), 0) },
      { name: typeName, attributes },
    ),
  }),
);

const method = fc
  .tuple(
    node<object>("method", { selector: name }, { isClass: yes, attributes }),
    type,
    some(fc.tuple(fc.oneof(name, fc.constant("")), node(undefined, { name, type })), 0),
  )
  .map(([head, result, pieces]) => ({
    ...head,
    ...(pieces.length > 0 && { selector: pieces.map(([keyword]) => `${keyword}:`).join("") }),
    signature: { result, parameters: pieces.map(([, parameter]) => parameter) },
  }));

const protocols = some(oneOf("NSCoding NSObject"));
const typeParameters = some(
  node(
    undefined,
    { name: oneOf("K V") },
    { variance: oneOf("covariant contravariant"), bound: type },
  ),
);
const storage = oneOf("extern static");

export const declaration = fc.oneof(
  method,
  node(
    "interface",
    { name: typeName, superclass: typeName },
    { typeParameters, protocols, attributes },
  ),
  node("category", { className: typeName, name: oneOf("Extras ") }, { typeParameters, protocols }),
  node("protocol", { name: typeName }, { protocols, attributes }),
  node(
    "property",
    { name, type },
    {
      isClass: yes,
      readonly: yes,
      getter: name,
      setter: name.map((word) => `${word}:`),
      modifiers: some(oneOf("copy weak nonatomic")),
      attributes,
    },
  ),
  node("tag", { type: fc.oneof(record, enumeration) }, { attributes }),
  node("typedef", { name: typeName, type: fc.oneof(type, record, enumeration) }, { attributes }),
  node("function", { name, signature }, { storage, inline: yes, attributes }),
  node("variable", { name, type }, { storage, value: expression, attributes }),
  enumCase,
  node("macro", { name }, { parameters: some(name, 0) }),
) as fc.Arbitrary<Declaration>;

// Prints trees as a header would have them. What is printed parses back to the same tree.
import { printLiteral } from "./literals";
import type {
  Attribute,
  CType,
  Declaration,
  EnumType,
  Expression,
  Field,
  MethodDeclaration,
  NamedType,
  PropertyDeclaration,
  RecordType,
  Signature,
  TypeParameter,
} from "./syntax";

export function printDeclaration(declaration: Declaration): string {
  switch (declaration.kind) {
    case "interface": {
      const { name, typeParameters, superclass, superclassArguments, protocols } = declaration;
      return words(
        printAttributes(declaration),
        "@interface",
        name + angled(typeParameters?.map(printTypeParameter)),
        superclass && `: ${superclass}${angled(superclassArguments?.map((t) => printType(t)))}`,
        angled(protocols),
      );
    }
    case "category":
      return words(
        printAttributes(declaration),
        "@interface",
        declaration.className + angled(declaration.typeParameters?.map(printTypeParameter)),
        `(${declaration.name})`,
        angled(declaration.protocols),
      );
    case "protocol": {
      const { name, protocols } = declaration;
      return words(printAttributes(declaration), "@protocol", name, angled(protocols));
    }
    case "method":
      return printMethod(declaration);
    case "property":
      return printProperty(declaration);
    case "tag":
      return `${words(printAttributes(declaration), printType(declaration.type))};`;
    case "typedef": {
      const { name, type, others = [] } = declaration;
      const isMacro = type.kind === "enum" && type.options && type.name === name;
      const first = words(printType(type, isMacro ? "" : name), printAttributes(declaration));
      return `typedef ${[first, ...others.map((each) => split(each.type, each.name)[1])].join(", ")};`;
    }
    case "function": {
      const { name, signature, storage, inline } = declaration;
      const typed = printType({ kind: "function", signature }, name);
      return `${words(storage, inline && "inline", typed, printAttributes(declaration))};`;
    }
    case "variable":
      return `${words(declaration.storage, printField(declaration), assigned(declaration.value))};`;
    case "enumCase":
      return words(declaration.name, printAttributes(declaration), assigned(declaration.value));
    case "macro": {
      const { name, parameters, body } = declaration;
      return words("#define", parameters ? `${name}(${parameters.join(", ")})` : name, body);
    }
  }
}

/** `NSString *`, or with a name, `void (^name)(int)`. */
export function printType(type: CType, name = ""): string {
  return words(...split(type, name));
}

/** The specifiers and the declarator. C writes the latter inside out, from the name. */
function split(type: CType, inner: string): [string, string] {
  const qualifiers = words(type.const && "const", printNullability(type));
  switch (type.kind) {
    case "pointer": {
      const pointer = `*${words(qualifiers, inner)}`;
      const needsGroup = type.to.kind === "array" || type.to.kind === "function";
      return split(type.to, needsGroup ? `(${pointer})` : pointer);
    }
    case "block":
      return split(
        { kind: "function", signature: type.signature },
        `(^${words(qualifiers, inner)})`,
      );
    case "array":
      return split(
        type.of,
        `${inner}[${words(qualifiers, type.length && printExpression(type.length))}]`,
      );
    case "function":
      return split(type.signature.result, `${inner}(${printParameters(type.signature)})`);
    default:
      return [words(type.const && "const", printBase(type), printNullability(type)), inner];
  }
}

function printBase(type: NamedType | RecordType | EnumType | (CType & { kind: "vector" })): string {
  switch (type.kind) {
    case "named": {
      const lists = angled(type.typeArguments?.map((t) => printType(t))) + angled(type.protocols);
      return words(type.kindof && "__kindof", type.name + lists);
    }
    case "vector": {
      const size = type.lanes ?? type.bytes;
      const attribute = type.lanes ? "ext_vector_type" : "vector_size";
      return `${printType(type.of)} __attribute__((${attribute}(${size ? printExpression(size) : ""})))`;
    }
    case "struct":
    case "union": {
      const fields = type.fields?.map((field) => `${printField(field)};`).join(" ");
      return words(type.kind, printAttributes(type), type.name, printBody(type, fields));
    }
    case "enum": {
      const base = type.base && printType(type.base);
      const head = type.options
        ? `NS_OPTIONS(${[base, type.name].filter(Boolean).join(", ")})`
        : words("enum", type.name, base && `: ${base}`);
      return words(head, printBody(type, type.cases?.map(printDeclaration).join(", ")));
    }
  }
}

function printBody(type: RecordType | EnumType, members: string | undefined): string {
  const content = type.elided ? "..." : members;
  return content === undefined ? "" : words("{", content, "}");
}

function printNullability({ nullability }: CType): string | undefined {
  return nullability && (nullability === "nullable" ? "_Nullable" : "_Nonnull");
}

function printField(field: Field): string {
  const width = field.bitWidth && `: ${printExpression(field.bitWidth)}`;
  return words(printType(field.type, field.name), width, printAttributes(field));
}

function printParameters({ parameters, variadic }: Signature): string {
  return [...parameters.map(printField), ...(variadic ? ["..."] : [])].join(", ") || "void";
}

function printMethod(method: MethodDeclaration): string {
  const { result, parameters, variadic } = method.signature;
  const keywords = method.selector.split(":");
  const pieces = parameters.map(({ type, name, attributes }, index) => {
    const typed = printMethodType(type, attributes);
    return `${keywords[index] ?? ""}:${typed}${name ?? `arg${index}`}`;
  });
  const [passing, others] = separatePassing(method.attributes);
  const head = printMethodType(result, passing) + (pieces.join(" ") || method.selector);
  const sign = method.isClass ? "+" : "-";
  return `${words(sign, variadic ? `${head}, ...` : head, printAttributes({ attributes: others }))};`;
}

function printMethodType(type: CType, attributes: Attribute[] | undefined): string {
  const [passing, others] = separatePassing(attributes);
  const before = passing.map(({ name }) => name);
  return `(${words(...before, printAttributes({ attributes: others }), printType(type))})`;
}

function separatePassing(attributes: Attribute[] = []): [Attribute[], Attribute[]] {
  const isPassing = ({ name }: Attribute): boolean =>
    /^(in|out|inout|oneway|by(copy|ref))$/.test(name);
  return [attributes.filter(isPassing), attributes.filter((each) => !isPassing(each))];
}

function printProperty(property: PropertyDeclaration): string {
  const list = [
    property.isClass && "class",
    ...(property.modifiers ?? []),
    property.readonly && "readonly",
    property.getter && `getter=${property.getter}`,
    property.setter && `setter=${property.setter}`,
  ].filter(Boolean);
  return `${words("@property", list.length > 0 && `(${list.join(", ")})`, printField(property))};`;
}

function printTypeParameter({ name, variance, bound }: TypeParameter): string {
  return words(variance && `__${variance}`, name, bound && `: ${printType(bound)}`);
}

function printAttributes({ attributes = [] }: { attributes?: Attribute[] }): string {
  return words(
    ...attributes.map(({ name, arguments: list }) => {
      const text = list ? `${name}(${list.join(", ")})` : name;
      // Macros and keywords stand alone; the compiler's own attributes are in lower case.
      const standsAlone = /^([A-Z@]|__[A-Z]|_[A-Z]|__(?!\w+__$)|(__)?asm(__)?$)/.test(name);
      return standsAlone ? text : `__attribute__((${text}))`;
    }),
  );
}

function assigned(value: Expression | undefined): string | undefined {
  return value && `= ${printExpression(value)}`;
}

export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case "number":
    case "opaque":
      return expression.text;
    case "character":
      return printLiteral(expression.value, "'");
    case "string":
      return (expression.objc ? "@" : "") + printLiteral(expression.value, '"');
    case "name":
      return expression.name;
    case "unary":
      return expression.operator + printOperand(expression.operand);
    case "cast":
      return `(${printType(expression.type)})${printOperand(expression.operand)}`;
    case "binary": {
      const { left, operator, right } = expression;
      // Without this, a long list of flags would nest past the parser's limit.
      const isChain = left.kind === "binary" && left.operator === operator;
      return words(
        isChain ? printExpression(left) : printOperand(left),
        operator,
        printOperand(right),
      );
    }
    case "conditional": {
      const { condition, then, otherwise } = expression;
      return words(printOperand(condition), "?", printOperand(then), ":", printOperand(otherwise));
    }
    case "call":
      return `${expression.name}(${expression.arguments.map(printExpression).join(", ")})`;
  }
}

function printOperand(operand: Expression): string {
  const text = printExpression(operand);
  return ["unary", "binary", "conditional"].includes(operand.kind) ? `(${text})` : text;
}

function angled(items: string[] | undefined): string {
  return items ? `<${items.join(", ")}>` : "";
}

function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

import type { Node } from "ohm-js";
import type { DeclarationActionDict } from "./declaration.ohm-bundle";
import { annotate, attributesIn, declare, qualify, type Declarator } from "./declarators";
import { attributesOf } from "./modifier-actions";
import {
  declaratorOf,
  expressionOf,
  modifiersOf,
  parametersOf,
  specifiersOf,
  typedOf,
  type ParameterList,
} from "./operations";
import type { CType, Field, Parameter } from "./syntax";
import { compact, flag, isPresent, itemsOf, optional, textOf } from "./tree";

export const declaratorActions: DeclarationActionDict<Declarator> = {
  _iter: (...children) => join(...children.map(declaratorOf)),
  Member: (declarator, before, width, after) => ({
    ...join(declaratorOf(declarator), beside(before), beside(after)),
    bitWidth: optional(width, expressionOf),
  }),
  BitWidth: (_colon, width) => ({ steps: [], modifiers: [], bitWidth: expressionOf(width) }),
  Declarator_documentation: (type, qualifiers, name, suffixes) =>
    join(declaratorOf(type), qualifying(qualifiers), named(name), suffixed(suffixes)),
  NamedDeclarator_name: (pointers, name, suffixes) =>
    join(declaratorOf(pointers), named(name), suffixed(suffixes)),
  NamedDeclarator_group: (pointers, _open, before, inner, after, _close, suffixes) =>
    join(
      declaratorOf(pointers),
      suffixed(suffixes),
      beside(before),
      declaratorOf(inner),
      beside(after),
    ),
  AbstractDeclarator_group: (pointers, _open, before, _next, inner, _close, suffixes) =>
    join(declaratorOf(pointers), suffixed(suffixes), beside(before), declaratorOf(inner)),
  AbstractDeclarator_plain: (pointers, suffixes) =>
    join(declaratorOf(pointers), suffixed(suffixes)),
  Pointer(sign, qualifiers) {
    const isBlock = textOf(sign) === "^";
    const point = (to: CType): CType => {
      if (!isBlock) return { kind: "pointer", to };
      // A block of a function typedef, `Handler ^`, has no signature to show.
      return to.kind === "function"
        ? { kind: "block", signature: to.signature }
        : { kind: "named", name: "id" };
    };
    return join(step(point), qualifying(qualifiers));
  },
  Suffix_array(_open, qualifiers, size, _close) {
    const length = optional(size, expressionOf);
    return join(
      step((of) => compact({ kind: "array", of, length })),
      qualifying(qualifiers),
    );
  },
  Suffix_function(_open, list) {
    const parameters = parametersOf(list);
    return step((result) => ({ kind: "function", signature: { result, ...parameters } }));
  },
};

export const parametersActions: DeclarationActionDict<ParameterList> = {
  Parameters_none: (_open, _void, _close) => ({ parameters: [] }),
  Parameters_variadic: (_open, _dots, _close) => ({ parameters: [], variadic: true }),
  Parameters_list: (_open, list, _comma, dots, _close) =>
    compact({ parameters: itemsOf(list).map(typedOf), variadic: flag(isPresent(dots)) }),
};

export const typedActions: DeclarationActionDict<Parameter> = {
  Parameter_named: (specifiers, declarator, annotations, _next) =>
    declare(specifiersOf(specifiers), join(declaratorOf(declarator), beside(annotations))),
  TypeName_plain: (specifiers, declarator, qualifiers) =>
    declare(specifiersOf(specifiers), join(declaratorOf(declarator), qualifying(qualifiers))),
  TypeName_annotated: (macro, specifiers, declarator) =>
    annotate(attributesOf(macro), declare(specifiersOf(specifiers), declaratorOf(declarator))),
  MethodType(_open, qualifiers, typeName, _close) {
    const modifiers = modifiersOf(qualifiers);
    const inner = typedOf(typeName);
    return annotate(attributesIn(modifiers), { ...inner, type: qualify(inner.type, modifiers) });
  },
};

export const fieldsActions: DeclarationActionDict<Field[]> = {
  _terminal: () => [],
  Fields(specifiers, list, _semicolon) {
    const shared = specifiersOf(specifiers);
    const declarators = itemsOf(list).map(declaratorOf);
    if (declarators.length === 0) declarators.push(join());
    return declarators.map((declarator) => declare(shared, declarator));
  },
};

function join(...parts: Declarator[]): Declarator {
  return {
    name: parts.find((part) => part.name !== undefined)?.name,
    steps: parts.flatMap((part) => part.steps),
    modifiers: parts.flatMap((part) => part.modifiers),
  };
}

function step(wrap: (inner: CType) => CType): Declarator {
  return { steps: [wrap], modifiers: [] };
}

function named(name: Node): Declarator {
  return { name: textOf(name), steps: [], modifiers: [] };
}

/** The last suffix is the innermost: `a[2][3]` is two arrays of three. */
function suffixed(suffixes: Node): Declarator {
  return join(...suffixes.children.map(declaratorOf).reverse());
}

function beside(annotations: Node): Declarator {
  return { steps: [], modifiers: modifiersOf(annotations) };
}

function qualifying(qualifiers: Node): Declarator {
  const modifiers = modifiersOf(qualifiers);
  return { steps: [(type) => qualify(type, modifiers)], modifiers };
}

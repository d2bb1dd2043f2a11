import { type Comment, funcType, go, type Origin, qualified, UNSAFE_POINTER } from "../goapi";
import { classNames } from "../typing/names";
import type { Package } from "./package";

/** Declares a Core Foundation type as the object that it is. */
export function declareCountedType(
  pkg: Package,
  name: string,
  typeIds: readonly string[],
  described: { doc: Comment; origin: Origin },
): void {
  const { from } = classNames(name);
  const tag = { key: "cf", value: typeIds.join(",") };
  pkg.declare("aliastypes", {
    kind: "type",
    name,
    ...described,
    type: { kind: "struct", embedded: [qualified("objc", "Object")], tag, fields: [] },
  });
  pkg.declare("aliastypes", {
    kind: "func",
    name: from,
    doc: [`${from} wraps a pointer to a [${name}].`],
    signature: funcType([{ name: "ptr", type: UNSAFE_POINTER }], pkg.own(name)),
    body: [go`return ${pkg.own(name)}{${qualified("objc", "ObjectFrom")}(ptr)}`],
  });
}

import type { TypeParameterSyntax, TypeSyntax } from "./model.js";
import { type Cursor, nameOf } from "./tokens.js";
import { skipAnnotations } from "./type-prefix.js";
import { readType, readTypeModifiers } from "./types.js";

/** A `where` clause further on may add to the bounds. */
type TypeParameter = TypeParameterSyntax & { readonly bounds: TypeSyntax[] };

/** `<A, out B : C>`, if it is there. */
export function readTypeParameters(cursor: Cursor): TypeParameter[] | undefined {
  if (!cursor.take("<")) return undefined;
  const parameters = cursor.list(() => {
    const { variance, reified } = readTypeModifiers(cursor);
    skipAnnotations(cursor);
    const name = nameOf(cursor.name());
    return { name, variance, reified, bounds: cursor.take(":") ? [readType(cursor)] : [] };
  });
  cursor.expect(">");
  return parameters;
}

/** Adds the bounds of a `where` clause, if it is there. */
export function readConstraints(cursor: Cursor, parameters: readonly TypeParameter[] | undefined): void {
  if (!cursor.take("where")) return;
  cursor.list(() => {
    skipAnnotations(cursor);
    const name = nameOf(cursor.name());
    cursor.expect(":");
    const bound = readType(cursor);
    parameters?.find((parameter) => parameter.name === name)?.bounds.push(bound);
  });
}

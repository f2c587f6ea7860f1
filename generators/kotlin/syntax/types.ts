import { limits } from "../limits.js";
import type { TypeArgumentSyntax, TypeSyntax } from "./model.js";
import { type Cursor, isName, nameOf, type Token } from "./tokens.js";
import { readTypePrefix, skipAnnotations, type TypePrefix } from "./type-prefix.js";

/** Reads the type at the cursor. */
export function readType(cursor: Cursor): TypeSyntax {
  return new TypeReader().type(cursor, 0);
}

/** `<A, out B, *>` */
export function readTypeArguments(cursor: Cursor): TypeArgumentSyntax[] {
  return new TypeReader().typeArguments(cursor, 0);
}

/** What follows `fun` or `val` and their type parameters: `name` or `Receiver.name`. */
export function readReceiverAndName(cursor: Cursor): { receiver?: TypeSyntax; name: Token } {
  const prefix = readTypePrefix(cursor);
  const { text } = cursor.peek(1);
  if (isName(cursor.peek()) && text !== "." && text !== "<" && text !== "?") return { name: cursor.next() };
  const receiver = new TypeReader().operand(cursor, 0, true);
  cursor.expect(".");
  return { receiver: withPrefix(receiver, prefix, cursor, 0), name: cursor.name() };
}

/** Reads `in`, `out` and `reified`, with any annotations before them. */
export function readTypeModifiers(cursor: Cursor): { variance?: "in" | "out"; reified?: true } {
  const start = cursor.index;
  skipAnnotations(cursor);
  // Otherwise the annotations are the type's.
  if (!isTypeModifier(cursor) && !cursor.is("*")) cursor.index = start;
  let variance: "in" | "out" | undefined;
  let reified: true | undefined;
  while (isTypeModifier(cursor)) {
    const { text } = cursor.next();
    if (text === "in" || text === "out") variance = text;
    else reified = true;
  }
  return { variance, reified };
}

function isTypeModifier(cursor: Cursor): boolean {
  if (!cursor.is("in") && !cursor.is("out") && !cursor.is("reified")) return false;
  const { kind, text } = cursor.peek(1);
  return kind === "word" || text === "(" || text === "@";
}

/** Reads one type, and refuses it once it has grown past the limit. */
class TypeReader {
  private names = 0;

  type(cursor: Cursor, depth: number): TypeSyntax {
    cursor.source.checkNesting(depth, cursor.peek().start);
    const prefix = readTypePrefix(cursor);
    return withPrefix(this.bareType(cursor, depth), prefix, cursor, depth);
  }

  /** A named or parenthesized type. As a declaration's receiver, it stops before the last `.name`. */
  operand(cursor: Cursor, depth: number, isReceiver = false): TypeSyntax {
    const type = cursor.is("(") ? this.parenthesized(cursor, depth) : this.named(cursor, depth, isReceiver);
    if (!cursor.is("?")) return type;
    // `T??` is legal and means `T?`.
    while (cursor.take("?"));
    return { ...type, nullable: true };
  }

  typeArguments(cursor: Cursor, depth: number): TypeArgumentSyntax[] {
    cursor.expect("<");
    const found = cursor.list(() => {
      const { variance } = readTypeModifiers(cursor);
      return { variance, type: cursor.take("*") ? undefined : this.type(cursor, depth + 1) };
    });
    cursor.expect(">");
    return found;
  }

  /** The types between the parentheses, each perhaps after a name. */
  typesWithin(outer: Cursor, parentheses: Token, depth: number): TypeSyntax[] {
    const cursor = outer.inside(parentheses);
    const types: TypeSyntax[] = [];
    while (!cursor.done) {
      const start = cursor.index;
      skipAnnotations(cursor);
      cursor.index = cursor.peek(1).text === ":" ? cursor.index + 2 : start;
      types.push(this.type(cursor, depth + 1));
      if (!cursor.done) cursor.expect(",");
    }
    return types;
  }

  private bareType(cursor: Cursor, depth: number): TypeSyntax {
    if (cursor.is("(") && cursor.peek(1).text === "->") return this.functionType(cursor, depth);
    const type = this.operand(cursor, depth);
    if (cursor.take(".")) return this.functionType(cursor, depth, type);
    if (!cursor.take("&")) return type;
    this.type(cursor, depth + 1);
    return type.kind === "named" ? { ...type, definitelyNotNull: true } : type;
  }

  private functionType(cursor: Cursor, depth: number, receiver?: TypeSyntax): TypeSyntax {
    const parameters = this.typesWithin(cursor, cursor.expect("("), depth);
    cursor.expect("->");
    return { kind: "function", receiver, parameters, result: this.type(cursor, depth + 1) };
  }

  private parenthesized(cursor: Cursor, depth: number): TypeSyntax {
    const [type, other] = this.typesWithin(cursor, cursor.next(), depth);
    if (!type || other) throw cursor.unreadable();
    return type;
  }

  private named(cursor: Cursor, depth: number, isReceiver: boolean): TypeSyntax {
    const path: string[] = [];
    let outerArguments: TypeArgumentSyntax[] | undefined;
    for (;;) {
      if (++this.names > limits.typeNames) {
        throw cursor.source.refuse(cursor.peek().start, `This type has more than ${limits.typeNames} names`);
      }
      path.push(nameOf(cursor.name()));
      const own = cursor.is("<") ? this.typeArguments(cursor, depth) : undefined;
      const goesOn = cursor.is(".") && isName(cursor.peek(1)) && (!isReceiver || /^[.<?]$/.test(cursor.peek(2).text));
      if (!goesOn) return { kind: "named", path, arguments: own, outerArguments };
      cursor.index++;
      if (own) outerArguments = [...(outerArguments ?? []), ...own];
    }
  }
}

function withPrefix(type: TypeSyntax, prefix: TypePrefix | undefined, cursor: Cursor, depth: number): TypeSyntax {
  if (!prefix) return type;
  const { composable = type.composable, context } = prefix;
  if (type.kind !== "function") return { ...type, composable };
  const suspend = prefix.suspend ?? type.suspend;
  if (!context) return { ...type, suspend, composable };
  // To callers and to the header, `context(A) B.(C) -> D` is `(A, B, C) -> D`.
  const parameters = [...new TypeReader().typesWithin(cursor, context, depth), type.receiver ?? [], ...type.parameters];
  return { ...type, suspend, composable: true, receiver: undefined, parameters: parameters.flat() };
}

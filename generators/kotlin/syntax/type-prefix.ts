// What stands before a type: annotations, `suspend` and `context(…)`.
import { type Cursor, isName, type Token } from "./tokens.js";

export interface TypePrefix {
  suspend?: boolean;
  composable?: boolean;
  /** The parentheses of `context(…)`. */
  context?: Token;
}

export function readTypePrefix(cursor: Cursor): TypePrefix | undefined {
  let prefix: TypePrefix | undefined;
  for (;;) {
    const { text } = cursor.peek();
    if (text === "@") {
      if (skipAnnotations(cursor)) prefix = { ...prefix, composable: true };
    } else if (text === "suspend" && startsFunctionType(cursor, 1)) {
      prefix = { ...prefix, suspend: true };
      cursor.index++;
    } else if (text === "context" && cursor.peek(1).text === "(" && startsFunctionType(cursor, 2)) {
      prefix = { ...prefix, context: cursor.peek(1) };
      cursor.index += 2;
    } else {
      return prefix;
    }
  }
}

/** Tells the modifiers `suspend` and `context(…)` from a function or property of that name. */
function startsFunctionType(cursor: Cursor, ahead: number): boolean {
  const { text } = cursor.peek(ahead);
  const after = cursor.peek(ahead + 1).text;
  if (text === "(") return after === "->" || after === "." || after === "?";
  if (cursor.peek(ahead).startsLine) return false;
  if (text === "@" || text === "suspend" || text === "context") return true;
  return isName(cursor.peek(ahead)) && (after === "." || after === "<" || after === "?");
}

/** Annotations inside types mean nothing to the header. Says whether `@Composable`, which changes the type, was one. */
export function skipAnnotations(cursor: Cursor): boolean {
  let composable = false;
  while (cursor.take("@")) {
    if (cursor.peek(1).text === ":") cursor.index += 2;
    if (cursor.take("[")) continue;
    if (cursor.path().at(-1) === "Composable") composable = true;
    if (cursor.is("(") && cursor.touches() && cursor.peek(1).text !== "->") cursor.next();
  }
  return composable;
}

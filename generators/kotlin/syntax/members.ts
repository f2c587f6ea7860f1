import { listItem, outlinedExpression, step, writtenExpression } from "./expressions.js";
import type { MemberSyntax, ParameterSyntax, TypeSyntax } from "./model.js";
import { awaitsOperand, named, type Preamble, preambleLength, readPreamble, startsDeclaration } from "./modifiers.js";
import type { Cursor, Token } from "./tokens.js";
import { readConstraints, readTypeParameters } from "./type-parameters.js";
import { readReceiverAndName, readType } from "./types.js";

export function readParameters(outer: Cursor, parentheses: Token, isContext = false): ParameterSyntax[] {
  const cursor = outer.inside(parentheses);
  const parameters: ParameterSyntax[] = [];
  while (!cursor.done) {
    const preamble = readPreamble(cursor);
    const declares = cursor.take("val") ? "val" : cursor.take("var") && "var";
    // The older context receivers have no names.
    const isNameless = isContext && cursor.peek(1).text !== ":";
    const token = isNameless ? cursor.peek() : cursor.name();
    const { name, line, column, modifiers, annotations, doc } = named(
      cursor.source,
      preamble,
      token,
      isNameless ? "_" : undefined,
    );
    if (!isNameless) cursor.expect(":");
    const type = readType(cursor);
    const value = cursor.take("=") && writtenExpression(listItem(cursor));
    parameters.push({ name, line, column, modifiers, annotations, doc, type, declares, default: value });
    if (!cursor.done) cursor.expect(",");
  }
  return parameters;
}

export function readFunction(cursor: Cursor, preamble: Preamble): MemberSyntax {
  cursor.next();
  const typeParameters = readTypeParameters(cursor);
  const { receiver, name: token } = readReceiverAndName(cursor);
  const parameters = readParameters(cursor, cursor.expect("("));
  const type = cursor.take(":") && readType(cursor);
  readConstraints(cursor, typeParameters);
  const body = readBody(cursor);
  const { name, line, column, modifiers, annotations, doc } = named(cursor.source, preamble, token);
  return {
    kind: "function",
    name,
    line,
    column,
    modifiers,
    annotations,
    doc,
    typeParameters,
    receiver,
    contextParameters: preamble.context && readParameters(cursor, preamble.context, true),
    parameters,
    type,
    value: body && !type ? outlinedExpression(body) : undefined,
  };
}

export function readConstructor(cursor: Cursor, preamble: Preamble): MemberSyntax {
  const head = named(cursor.source, preamble, cursor.next(), "<init>");
  const parameters = readParameters(cursor, cursor.expect("("));
  if (cursor.take(":")) {
    if (!cursor.take("this")) cursor.expect("super");
    cursor.expect("(");
  }
  cursor.take("{");
  return { kind: "constructor", ...head, parameters };
}

export function readProperty(cursor: Cursor, preamble: Preamble): MemberSyntax {
  const keyword = cursor.next();
  const typeParameters = readTypeParameters(cursor);
  const { receiver, name: token } = readReceiverAndName(cursor);
  const written = cursor.take(":") && readType(cursor);
  readConstraints(cursor, typeParameters);
  const delegate = cursor.take("by") && skipExpression(cursor);
  const initializer = cursor.take("=") && skipExpression(cursor);
  const accessors = readAccessors(cursor, preamble);
  const mutable = keyword.text === "var";
  const type = written ?? accessors.type;
  const source = delegate ?? initializer ?? accessors.getterValue;
  const value = source && (!type || preamble.modifiers.includes("const")) ? outlinedExpression(source) : undefined;
  const { name, line, column, modifiers, annotations, doc } = named(cursor.source, preamble, token);
  return {
    kind: "property",
    name,
    line,
    column,
    modifiers,
    annotations,
    doc,
    typeParameters,
    receiver,
    contextParameters: preamble.context && readParameters(cursor, preamble.context, true),
    type,
    value,
    mutable,
    storage: delegate ? "delegate" : initializer ? "field" : storageOf(accessors, mutable),
  };
}

interface Accessors {
  /** Which of `get`, `set` and `field` have a body or an initializer. */
  readonly defined: Set<string>;
  usesField?: boolean;
  type?: TypeSyntax;
  getterValue?: Cursor;
}

function storageOf({ defined, usesField }: Accessors, mutable: boolean): MemberSyntax["storage"] {
  if (defined.has("field")) return "explicit";
  return usesField || !defined.has("get") || (mutable && !defined.has("set")) ? "default" : undefined;
}

function startsAccessor(cursor: Cursor): boolean {
  const ahead = preambleLength(cursor);
  const { text } = cursor.peek(ahead);
  const next = cursor.peek(ahead + 1);
  if (text === "field") return next.text === "=" || next.text === ":";
  if (text !== "get" && text !== "set") return false;
  return next.text === "(" ? /^[={:]$/.test(cursor.peek(ahead + 2).text) : next.startsLine || next.text === ";";
}

/** Annotations on accessors join the property's, with their target. */
function readAccessors(cursor: Cursor, property: Preamble): Accessors {
  const accessors: Accessors = { defined: new Set() };
  for (cursor.take(";"); startsAccessor(cursor); cursor.take(";")) {
    const { annotations } = readPreamble(cursor);
    const { text: target, end } = cursor.next();
    property.annotations.push(...annotations.map((annotation) => ({ ...annotation, target })));
    if (target !== "field" && !cursor.take("(")) continue;
    accessors.defined.add(target);
    const type = cursor.take(":") && readType(cursor);
    const value = readBody(cursor);
    accessors.usesField ||= /(?<![.\w])field\b/.test(cursor.source.text.slice(end, cursor.peek(-1).end));
    if (target === "get") Object.assign(accessors, { type, getterValue: value });
  }
  return accessors;
}

/** Steps over a body, and gives its tokens if it is an expression. */
function readBody(cursor: Cursor): Cursor | undefined {
  if (cursor.take("=")) return skipExpression(cursor);
  cursor.take("{");
  return undefined;
}

/** An expression in a declaration runs up to the next declaration or accessor. */
function skipExpression(cursor: Cursor): Cursor {
  const start = cursor.index;
  while (!cursor.done && !cursor.is(";") && !startsDeclaration(cursor)) {
    const before = cursor.peek(-1);
    const mayEnd =
      cursor.index > start && !awaitsOperand(before) && (cursor.peek().startsLine || cursor.peek(1).text === "(");
    if (cursor.is("}") || cursor.is(")") || (mayEnd && startsAccessor(cursor))) break;
    step(cursor);
  }
  if (cursor.index === start) throw cursor.unreadable();
  return cursor.since(start);
}

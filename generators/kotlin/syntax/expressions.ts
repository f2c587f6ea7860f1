import { type Expression, pathOf, type WrittenExpression } from "./model.js";
import { dollarsBefore } from "./scan.js";
import { Unreadable } from "./source.js";
import { charCode, stringParts } from "./strings.js";
import { type Cursor, isName, nameOf, type Token } from "./tokens.js";
import { readType, readTypeArguments } from "./types.js";

const opaque: Expression = { kind: "opaque" };

/** Larger expressions are left to Kotlin, which keeps every walk over one shallow. */
const maxTokens = 250;
const maxDepth = 16;

/** Loosest first. An infix function binds between `?:` and `+`. */
const operatorLevels = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["?:"], [], ["+", "-"], ["*", "/", "%"]];
const infixLevel = operatorLevels.findIndex((operators) => operators.length === 0);
const levels = new Map(operatorLevels.flatMap((operators, level) => operators.map((operator) => [operator, level])));
const wordLiterals: ReadonlyMap<string, Expression> = new Map<string, Expression>([
  ["null", { kind: "null" }],
  ["this", { kind: "this" }],
  ["true", { kind: "boolean", value: true }],
  ["false", { kind: "boolean", value: false }],
]);
/** The only lambdas that inference looks into. */
const transparentCallees = new Set(["lazy", "map", "mapLatest", "mapNotNull"]);

/** The expression that all the cursor's tokens make. */
export function expressionOf(cursor: Cursor): Expression {
  if (cursor.done || cursor.peek().depth > maxDepth || cursor.tokens.length - cursor.index > maxTokens) return opaque;
  try {
    const expression = readBinary(cursor, 0);
    return cursor.done ? expression : opaque;
  } catch (error) {
    if (error instanceof Unreadable) return opaque;
    throw error;
  }
}

export function writtenExpression(cursor: Cursor): WrittenExpression {
  if (cursor.done) throw cursor.unreadable();
  const { text } = cursor.source;
  const { start } = cursor.peek();
  const written = text.slice(start - dollarsBefore(text, start), cursor.tokens.at(-1)?.end);
  cursor.source.expressions.push(written);
  return { text: written, tree: expressionOf(cursor) };
}

const emptied: Readonly<Record<string, string>> = { "(": "()", "{": "{}", "[": "[]", '"': '""', "'": "0" };

/** For a body or an initializer. Its text has nothing inside brackets and strings, so that few edits change it. */
export function outlinedExpression(cursor: Cursor): WrittenExpression {
  const pieces = cursor.tokens.map(({ kind, text }, at) => {
    const piece = kind === "word" ? text : (emptied[text] ?? text);
    return at === 0 || cursor.touches(at) ? piece : ` ${piece}`;
  });
  const tree = expressionOf(cursor);
  cursor.source.expressions.push(JSON.stringify(tree));
  return { text: pieces.join(""), tree };
}

/** Steps over a token, or over the type arguments that it opens, whose commas part nothing. */
export function step(cursor: Cursor): void {
  cursor.index += typeArgumentsLength(cursor);
  if (!cursor.done) cursor.next();
}

/** The tokens up to the next comma. */
export function listItem(cursor: Cursor): Cursor {
  const start = cursor.index;
  while (!cursor.done && !cursor.is(",")) step(cursor);
  return cursor.since(start);
}

export function argumentsOf<T>(cursor: Cursor, read: (value: Cursor) => T): { name?: string; value: T }[] {
  const found: { name?: string; value: T }[] = [];
  for (; !cursor.done; cursor.take(",")) {
    const name = cursor.peek(1).text === "=" ? nameOf(cursor.name()) : undefined;
    if (name !== undefined) cursor.next();
    found.push({ name, value: read(listItem(cursor)) });
  }
  return found;
}

const typeMarks = new Set([".", ",", "?", "*", "->", "(", "@", "&", "<", ">"]);

/** As in Kotlin, `<` opens type arguments wherever it can. The count leaves out the `>`, and is 0 for a comparison. */
function typeArgumentsLength(cursor: Cursor): number {
  if (!cursor.is("<") || cursor.peek(-1).kind !== "word") return 0;
  for (let ahead = 1, open = 1; ahead < maxTokens; ahead++) {
    const { kind, text } = cursor.peek(ahead);
    if (kind !== "word" && !typeMarks.has(text)) break;
    if (text === "<") open++;
    if (text === ">" && --open === 0) return ahead;
  }
  return 0;
}

/** Reads operands for as long as the operators between them bind at least as tightly as `lowest`. */
function readBinary(cursor: Cursor, lowest: number): Expression {
  let left = readCast(cursor);
  for (;;) {
    const token = cursor.peek();
    const level = isName(token) && !token.startsLine ? infixLevel : levels.get(token.text);
    if (level === undefined || level < lowest) return left;
    cursor.next();
    const operator = token.text === ">" && cursor.take("=") ? ">=" : nameOf(token);
    left = { kind: "binary", operator, left, right: readBinary(cursor, level + 1) };
  }
}

function readCast(cursor: Cursor): Expression {
  let expression = readPrefixed(cursor);
  while (cursor.take("as")) expression = { kind: "cast", type: readType(cursor) };
  return expression;
}

function readPrefixed(cursor: Cursor): Expression {
  const token = cursor.next();
  const { kind, text } = token;
  if (text === "-" || text === "+" || text === "!")
    return { kind: "prefix", operator: text, operand: readPrefixed(cursor) };
  if (kind === "mark" || (kind === "word" && !isName(token) && !wordLiterals.has(text))) throw cursor.unreadable();
  let expression = atomOf(cursor, token);
  for (;;) {
    if (cursor.take(".")) expression = { kind: "name", name: nameOf(cursor.name()), receiver: expression };
    else if (cursor.take("::")) expression = readClassLiteral(cursor, expression);
    else if (startsArguments(cursor) || cursor.is("{") || typeArgumentsLength(cursor) > 0)
      expression = readCall(cursor, expression);
    else return expression;
  }
}

function startsArguments(cursor: Cursor): boolean {
  return cursor.is("(") && !cursor.peek().startsLine;
}

function readCall(cursor: Cursor, callee: Expression): Expression {
  const typeArguments = cursor.is("<") ? readTypeArguments(cursor) : undefined;
  const list = startsArguments(cursor) ? cursor.next() : undefined;
  const lambda = cursor.take("{");
  if (!list && !lambda) throw cursor.unreadable();
  if (callee.kind !== "name") return opaque;
  const { name, receiver } = callee;
  const values = list ? argumentsOf(cursor.inside(list), expressionOf) : [];
  if (lambda) values.push({ value: lambdaOf(cursor, lambda, name) });
  return { kind: "call", name, receiver, typeArguments, arguments: values };
}

function readClassLiteral(cursor: Cursor, target: Expression): Expression {
  cursor.expect("class");
  const path = pathOf(target);
  return path ? { kind: "class-literal", path } : opaque;
}

function atomOf(cursor: Cursor, token: Token): Expression {
  const { source } = cursor;
  if (isName(token)) return { kind: "name", name: nameOf(token) };
  if (token.kind === "number") return { kind: "number", text: token.text };
  if (token.kind === "char") return { kind: "char", code: charCode(source, token) };
  if (token.kind === "string") return { kind: "string", parts: stringParts(source, token, expressionOf) };
  if (token.text === "(") return expressionOf(cursor.inside(token));
  if (token.text === "{") return lambdaOf(cursor, token);
  if (token.text !== "[") return wordLiterals.get(token.text) ?? opaque;
  return { kind: "array", elements: argumentsOf(cursor.inside(token), expressionOf).map(({ value }) => value) };
}

function lambdaOf(cursor: Cursor, braces: Token, callee?: string): Expression {
  if (callee !== undefined && !transparentCallees.has(callee)) return { kind: "lambda", empty: false };
  const body = cursor.inside(braces);
  const first = body.peek();
  while (isName(body.peek()) && (body.peek(1).text === "," || body.peek(1).text === "->")) {
    body.index += 2;
    if (body.peek(-1).text === "->") break;
  }
  if (callee === undefined) return { kind: "lambda", empty: body.done };
  const parameter = body.index === 2 ? nameOf(first) : undefined;
  // A sign that starts a line starts another statement.
  const isSplit = body.tokens.some(({ startsLine, text }) => startsLine && (text === "+" || text === "-"));
  return { kind: "lambda", empty: body.done, parameter, result: isSplit ? opaque : expressionOf(body) };
}

// What stands before a declaration: annotations, modifiers and context parameters.
import { argumentsOf, step, writtenExpression } from "./expressions.js";
import type { AnnotationSyntax, NamedSyntax } from "./model.js";
import { commentEnd } from "./scan.js";
import type { Source } from "./source.js";
import { type Cursor, isName, nameOf, type Token } from "./tokens.js";

const modifierWords = new Set(
  `public protected internal private abstract final open sealed enum annotation data inner value companion override
   lateinit const suspend inline noinline crossinline vararg infix operator tailrec external expect actual`.split(
    /\s+/,
  ),
);
const targets = new Set("file field property get set receiver param setparam delegate all".split(" "));

export interface Preamble {
  readonly modifiers: string[];
  readonly annotations: AnnotationSyntax[];
  /** The parentheses of `context(…)`. */
  context?: Token;
  docStart: number;
}

/** A modifier's word is a name unless more of the declaration follows: `open: Boolean`. */
function isModifier(cursor: Cursor, ahead: number): boolean {
  if (!modifierWords.has(cursor.peek(ahead).text)) return false;
  const next = cursor.peek(ahead + 1);
  return next.kind === "word" || next.text === "@";
}

function isContext(cursor: Cursor, ahead: number): boolean {
  return (
    cursor.peek(ahead).text === "context" &&
    cursor.peek(ahead + 1).text === "(" &&
    /^[a-z@]/.test(cursor.peek(ahead + 2).text)
  );
}

export function readPreamble(cursor: Cursor): Preamble {
  const preamble: Preamble = { modifiers: [], annotations: [], docStart: -1 };
  for (;;) {
    preamble.docStart = Math.max(preamble.docStart, cursor.peek().docStart);
    if (cursor.is("@")) {
      preamble.annotations.push(...readAnnotations(cursor));
    } else if (isModifier(cursor, 0)) {
      preamble.modifiers.push(cursor.next().text);
    } else if (isContext(cursor, 0)) {
      cursor.next();
      preamble.context = cursor.next();
    } else {
      return preamble;
    }
  }
}

/** `@A`, `@get:A(b)` or `@[A B]` */
export function readAnnotations(cursor: Cursor): AnnotationSyntax[] {
  cursor.expect("@");
  const target = targets.has(cursor.peek().text) && cursor.peek(1).text === ":" ? cursor.next().text : undefined;
  if (target) cursor.next();
  if (!cursor.is("[")) return [readAnnotation(cursor, target)];
  const annotations: AnnotationSyntax[] = [];
  for (const list = cursor.inside(cursor.next()); !list.done; ) annotations.push(readAnnotation(list, target));
  return annotations;
}

function readAnnotation(cursor: Cursor, target: string | undefined): AnnotationSyntax {
  const path = cursor.path();
  if (cursor.is("<")) step(cursor);
  const list = cursor.take("(");
  return { path, target, arguments: list ? argumentsOf(cursor.inside(list), writtenExpression) : [] };
}

/** No real preamble is longer. The bound keeps a file of nothing but modifiers from taking quadratic time. */
const maxLookahead = 1000;

/** How many tokens `readPreamble` would take. */
export function preambleLength(cursor: Cursor): number {
  let ahead = 0;
  while (ahead < maxLookahead) {
    if (isModifier(cursor, ahead)) ahead++;
    else if (isContext(cursor, ahead)) ahead += 2;
    else if (cursor.peek(ahead).text !== "@") break;
    else {
      ahead += cursor.peek(ahead + 2).text === ":" ? 4 : 2;
      while (cursor.peek(ahead).text === ".") ahead += 2;
      if (cursor.peek(ahead).text === "<") while (ahead < maxLookahead && cursor.peek(ahead++).text !== ">");
      if (cursor.peek(ahead).text === "(") ahead++;
    }
  }
  return ahead;
}

/** Whether a declaration starts here, as opposed to more of an expression: `object : A`, `fun(b) = c`, `A::class`. */
export function startsDeclaration(cursor: Cursor): boolean {
  const { kind, text: first, startsLine } = cursor.peek();
  if (kind !== "word" && first !== "@") return false;
  const before = cursor.index > 0 ? cursor.peek(-1) : undefined;
  const isFresh =
    !before ||
    before.text === ";" ||
    before.text === "{" ||
    (startsLine && (!awaitsOperand(before) || isVisibility(cursor)));
  const ahead = isFresh ? preambleLength(cursor) : 0;
  const next = cursor.peek(ahead + 1);
  switch (cursor.peek(ahead).text) {
    case "val":
    case "var":
    case "interface":
    case "typealias":
      return true;
    case "class":
      return before?.text !== "::";
    case "object":
      return isName(next) || (ahead > 0 && cursor.peek(ahead - 1).text === "companion");
    case "fun":
      return isFresh || !isAnonymousFunction(cursor);
    case "constructor":
      return isFresh && next.text === "(";
    case "init":
      return isFresh && next.text === "{";
    default:
      return false;
  }
}

/** No expression starts so, even after an operator. */
function isVisibility(cursor: Cursor): boolean {
  return (
    /^(?:private|protected|internal|public)$/.test(cursor.peek().text) &&
    isModifier(cursor, 0) &&
    !cursor.peek(1).startsLine
  );
}

export function awaitsOperand(token: Token): boolean {
  return token.kind === "mark" ? !/^(?:[>?;]|!!|\+\+|--)$/.test(token.text) : token.text === "else";
}

function isAnonymousFunction(cursor: Cursor): boolean {
  let ahead = 1;
  while (ahead < maxLookahead && cursor.peek(ahead).kind !== "brackets" && cursor.peek(ahead).kind !== "end") ahead++;
  return !isName(cursor.peek(ahead - 1)) && cursor.peek(ahead + 1).text !== ".";
}

export function named(source: Source, preamble: Preamble, at: Token, name = nameOf(at)): NamedSyntax {
  const { modifiers, annotations, docStart } = preamble;
  const { line, column } = source.position(at.start);
  return { name, line, column, modifiers, annotations, doc: docStart < 0 ? undefined : docAt(source.text, docStart) };
}

function docAt(text: string, start: number): string | undefined {
  const body = text.slice(start + 3, commentEnd(text, start) - 2);
  return body.replace(/\n[ \t]*(?:\*+ ?)?/g, "\n").trim() || undefined;
}

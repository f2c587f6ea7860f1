import { groupBy, memoize } from "../../collections.js";
import type { KotlinClass, KotlinMember, KotlinModule } from "../../kotlin/model.js";
import { Source } from "../../kotlin/syntax/source.js";
import { Cursor, type Token, tokenize } from "../../kotlin/syntax/tokens.js";

const failingCalls = /^(?:error|TODO|require|requireNotNull|check|checkNotNull)$/;
const nextDeclaration = /^(?:fun|val|var|class|interface|object|typealias|init|constructor|\})$/;

/** What a function's own body shows of how it can fail. */
export interface Failures {
  /**
   * The `throw`, `require` or the like by which it can. What lies in a lambda or under a `catch` may never reach the
   * caller, and is passed over; so is whatever the function calls.
   */
  causeIn(member: KotlinMember): string | undefined;
  /** No override can replace the body, and it is empty or catches all exceptions. */
  isGuarded(member: KotlinMember): boolean;
}

export function failureFinder(kotlin: KotlinModule, textOf: (path: string) => string): Failures {
  const declarations = [...kotlin.topLevel, ...kotlin.classes.flatMap((cls) => [cls, ...cls.members])];
  const byFile = groupBy(declarations, ({ location }) => location.file);
  const open = memoize((neighbours: readonly (KotlinClass | KotlinMember)[]) => {
    const path = neighbours[0]?.location.file ?? "";
    const source = new Source(path, textOf(path));
    const lineStarts = [0, ...[...source.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
    const offsetOf = ({ location }: KotlinClass | KotlinMember): number =>
      (lineStarts[location.line - 1] ?? source.text.length) + location.column - 1;
    const starts = [...new Set(neighbours.map(offsetOf))].sort((a, b) => a - b);
    return { source, offsetOf, ends: new Map(starts.map((start, index) => [start, starts[index + 1]])) };
  });
  const body = (member: KotlinMember): Cursor | undefined => {
    const neighbours = byFile.get(member.location.file);
    if (!neighbours || member.kind !== "function" || member.origin !== "declared") return undefined;
    const { source, offsetOf, ends } = open(neighbours);
    const start = offsetOf(member);
    const limit = Math.min(ends.get(start) ?? Number.POSITIVE_INFINITY, source.text.length);
    return bodyOf(new Cursor(source, tokenize(source, start, limit, 0)));
  };
  return {
    causeIn(member) {
      const cursor = body(member);
      return cursor && firstFailure(cursor);
    },
    isGuarded(member) {
      const cursor = isOpen(member) ? undefined : body(member);
      return cursor !== undefined && catchesAll(cursor);
    },
  };
}

function isOpen({ owner, modifiers }: KotlinMember): boolean {
  const isClosed = (of: ReadonlySet<string>): boolean =>
    !["open", "abstract", "sealed", "override"].some((each) => of.has(each));
  return !!owner && (owner.kind === "interface" || !(isClosed(owner.modifiers) || isClosed(modifiers)));
}

function catchesAll(cursor: Cursor): boolean {
  if (cursor.peek().text === "return") cursor.index++;
  if (cursor.done) return true;
  const tokens = cursor.tokens.slice(cursor.index);
  const shape = tokens.map(({ text }) => text).join(" ");
  // An expression body is followed by the annotations and modifiers of the next declaration.
  if (/^runCatching \{(?: [@a-z]|$)/.test(shape)) return true;
  const clauses =
    /^try \{((?: catch \( \{)+)(?: finally \{)?(?: (?:@|private|internal|public|suspend|override)|$)/.exec(shape)?.[1];
  const parts = tokens.slice(2, 2 + (clauses?.trim().split(" ").length ?? 0)).filter(({ kind }) => kind === "brackets");
  const isCatchAll = (part: Token): boolean =>
    /^(?:Exception|Throwable)$/.test(cursor.inside(part).tokens.at(-1)?.text ?? "");
  return (
    parts.some((part) => part.text === "(" && isCatchAll(part)) &&
    parts.every((part) => !firstFailure(cursor.inside(part)))
  );
}

/** The cursor starts at the function's name. */
function bodyOf(cursor: Cursor): Cursor | undefined {
  const end = cursor.tokens.findIndex(({ text }, index) => index > 0 && nextDeclaration.test(text));
  const tokens = cursor.tokens.slice(0, end < 0 ? undefined : end);
  const opening = tokens.find(({ text }) => text === "{" || text === "=");
  if (opening?.text === "{") return cursor.inside(opening);
  return opening && new Cursor(cursor.source, tokens.slice(tokens.indexOf(opening) + 1));
}

function firstFailure(cursor: Cursor): string | undefined {
  for (; !cursor.done; cursor.index++) {
    const token = cursor.peek();
    if (token.text === "throw") return "throw";
    const isCall = cursor.peek(1).text === "(" && !/^(?:\.|::|fun)$/.test(cursor.peek(-1).text);
    if (isCall && failingCalls.test(token.text)) return token.text;
    const inner = token.kind === "brackets" && runsInPlace(token, cursor) && firstFailure(cursor.inside(token));
    if (inner) return inner;
  }
  return undefined;
}

function runsInPlace(brackets: Token, cursor: Cursor): boolean {
  if (brackets.text !== "{") return true;
  const before = cursor.peek(-1).text;
  if (before === "try") return cursor.peek(1).text !== "catch";
  if (before === "(") return /^(?:if|for|while|when|catch)$/.test(cursor.peek(-2).text);
  return /^(?:else|do|when|finally|->)$/.test(before);
}

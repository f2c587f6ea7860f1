import type { KotlinFile } from "../model.js";
import { step } from "./expressions.js";
import { readConstructor, readFunction, readParameters, readProperty } from "./members.js";
import type {
  AliasSyntax,
  AnnotationSyntax,
  ClassSyntax,
  DeclarationSyntax,
  MemberSyntax,
  NamedSyntax,
  ParsedFile,
  TypeSyntax,
} from "./model.js";
import { named, type Preamble, preambleLength, readAnnotations, readPreamble, startsDeclaration } from "./modifiers.js";
import { type Source, Unreadable } from "./source.js";
import { Cursor, isName, nameOf, type Token, tokenize } from "./tokens.js";
import { readConstraints, readTypeParameters } from "./type-parameters.js";
import { readType } from "./types.js";

type Import = KotlinFile["imports"][number];

export function readFile(source: Source): ParsedFile {
  const imports: Import[] = [];
  const cursor = new Cursor(source, tokenizeFile(source, imports));
  const annotations: AnnotationSyntax[] = [];

  const declarations: DeclarationSyntax[] = [];
  let packageName = "";
  readEach(cursor, () => {
    if (cursor.is("@") && cursor.peek(1).text === "file") annotations.push(...readAnnotations(cursor));
    else if (cursor.take("package")) packageName = cursor.path().join(".");
    else if (cursor.take("import")) imports.push(readImport(cursor));
    else declarations.push(readDeclaration(cursor));
  });
  const { path, diagnostics } = source;
  const importsCoroutines = imports.some(({ name }) => `${name}.`.startsWith("kotlinx.coroutines."));
  return { path, packageName, imports, importsCoroutines, annotations, declarations, diagnostics };
}

const plainImport = /import ([\w.]*\w)(\.\*)?\n+/y;

/** Imports can be half of a file's tokens. A pattern takes the plain ones that follow the package line. */
function tokenizeFile(source: Source, imports: Import[]): Token[] {
  const { text } = source;
  const start = text.indexOf("\nimport ") + 1;
  const warnings = source.diagnostics.length;
  const head = tokenize(source, 0, start, 0);
  // The line may lie in a comment or a string.
  if (
    start === 0 ||
    head.at(-1)?.kind !== "word" ||
    text.slice(head.at(-1)?.end, start).trim() ||
    head.some((token) => token.unclosed)
  ) {
    source.diagnostics.length = warnings;
    return tokenize(source, 0, text.length, 0);
  }
  let end = start;
  plainImport.lastIndex = start;
  for (let match = plainImport.exec(text); match?.[1]; match = plainImport.exec(text)) {
    imports.push({ name: match[1], star: match[2] !== undefined });
    end = plainImport.lastIndex;
  }
  return head.concat(tokenize(source, end - 1, text.length, 0));
}

function readImport(cursor: Cursor): Import {
  const name = cursor.path().join(".");
  if (!cursor.take("as")) return { name, star: cursor.take(".") !== undefined && cursor.expect("*") !== undefined };
  // Not by `name()`, which would count as a use of the alias.
  if (!isName(cursor.peek())) throw cursor.unreadable();
  return { name, alias: nameOf(cursor.next()), star: false };
}

/** Calls `read` until the tokens run out. Where it fails, warns and goes on at the next declaration. */
function readEach(cursor: Cursor, read: () => void): void {
  while (!cursor.done) {
    if (cursor.take(";")) continue;
    const start = cursor.index;
    try {
      read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const failedAt = cursor.index;
      cursor.index = start;
      const keyword = start + preambleLength(cursor);
      warnUnreadable(cursor, cursor.tokens[keyword]?.start ?? error.offset, error.offset);
      cursor.index = Math.max(keyword + 1, failedAt);
      while (!cursor.done && !cursor.is("import") && !startsDeclaration(cursor)) cursor.index++;
    }
  }
}

function warnUnreadable({ source }: Cursor, start: number, offset: number): void {
  const excerpt = /^[^\n({=]{0,60}/
    .exec(source.text.slice(start, start + 60))?.[0]
    .replace(/\p{C}/gu, " ")
    .trim();
  const subject = excerpt ? `'${excerpt}'` : "this code";
  const remedy = "If Kotlin compiles it, please report it as a bug in swiftkin.";
  source.warn(offset, `Cannot read ${subject}, so it gets only what the header shows. ${remedy}`);
}

function readDeclaration(cursor: Cursor): DeclarationSyntax {
  const declaration = readAfterPreamble(cursor, readPreamble(cursor));
  const isEnded = cursor.peek().startsLine || cursor.is(";") || cursor.peek(-1).text === ";";
  if (!isEnded && !cursor.is("}") && !cursor.is("@") && cursor.peek().kind !== "word") throw cursor.unreadable();
  return declaration;
}

function readAfterPreamble(cursor: Cursor, preamble: Preamble): DeclarationSyntax {
  if (cursor.is("fun") && cursor.peek(1).text === "interface") preamble.modifiers.push(cursor.next().text);
  switch (cursor.peek().text) {
    case "fun":
      return readFunction(cursor, preamble);
    case "val":
    case "var":
      return readProperty(cursor, preamble);
    case "constructor":
      return readConstructor(cursor, preamble);
    case "class":
    case "interface":
    case "object":
      return readClass(cursor, preamble);
    case "typealias":
      return readAlias(cursor, preamble);
    default:
      throw cursor.unreadable();
  }
}

function readAlias(cursor: Cursor, preamble: Preamble): AliasSyntax {
  cursor.next();
  const head = named(cursor.source, preamble, cursor.name());
  const typeParameters = readTypeParameters(cursor);
  cursor.expect("=");
  return { kind: "typealias", ...head, typeParameters, type: readType(cursor) };
}

function readClass(cursor: Cursor, preamble: Preamble): ClassSyntax {
  const keyword = cursor.next();
  const isNameless = preamble.modifiers.includes("companion") && (!isName(cursor.peek()) || cursor.peek().startsLine);
  const name = isNameless ? keyword : cursor.name();
  const typeParameters = readTypeParameters(cursor);
  const primary = keyword.text === "class" ? readPrimaryConstructor(cursor) : undefined;
  const supertypes = cursor.take(":") ? cursor.list(() => readSupertype(cursor)) : [];
  readConstraints(cursor, typeParameters);
  const head = named(cursor.source, preamble, name, isNameless ? "Companion" : undefined);
  const kind = kindOf(keyword.text, preamble.modifiers);
  const entries: NamedSyntax[] = [];
  const declarations: DeclarationSyntax[] = primary ? [{ ...primary, line: head.line, column: head.column }] : [];
  if (cursor.is("{")) readClassBody(cursor, kind === "enum" ? entries : undefined, declarations);
  return { kind, ...head, typeParameters, supertypes, entries, declarations };
}

function kindOf(keyword: string, modifiers: readonly string[]): ClassSyntax["kind"] {
  if (keyword === "interface" || keyword === "object") return keyword;
  return modifiers.includes("enum") ? "enum" : modifiers.includes("annotation") ? "annotation" : "class";
}

function readPrimaryConstructor(cursor: Cursor): MemberSyntax | undefined {
  if (!cursor.is("(") && cursor.peek(preambleLength(cursor)).text !== "constructor") return undefined;
  const head = named(cursor.source, readPreamble(cursor), cursor.peek(), "<init>");
  cursor.take("constructor");
  return { kind: "constructor", ...head, parameters: readParameters(cursor, cursor.expect("(")), primary: true };
}

/** Leaves out the arguments of a superclass and the delegate of an interface. */
function readSupertype(cursor: Cursor): TypeSyntax {
  const endsDelegate = (): boolean =>
    cursor.done ||
    cursor.is(",") ||
    cursor.is("{") ||
    cursor.is(";") ||
    cursor.is("where") ||
    startsDeclaration(cursor);
  const type = readType(cursor);
  cursor.take("(");
  if (!cursor.take("by")) return type;
  if (cursor.take("object")) while (!cursor.take("{")) cursor.next();
  while (!endsDelegate()) step(cursor);
  return type;
}

function readClassBody(outer: Cursor, entries: NamedSyntax[] | undefined, declarations: DeclarationSyntax[]): void {
  const { source } = outer;
  const braces = outer.peek();
  const cursor = outer.inside(braces);
  const warnings = source.diagnostics.length;
  // An enum that lacks an entry would only look exhaustive, so a bad entry costs the whole enum.
  if (entries) readEntries(cursor, entries);
  outer.index++;
  readEach(cursor, () => {
    if (cursor.take("init")) cursor.expect("{");
    else declarations.push(readDeclaration(cursor));
  });
  if (braces.unclosed && source.diagnostics.length === warnings) {
    source.warn(braces.start, "This brace is never closed. Its end was taken from the indentation.");
  }
}

function readEntries(cursor: Cursor, entries: NamedSyntax[]): void {
  while (!cursor.done && !cursor.is(";")) {
    const preamble = readPreamble(cursor);
    entries.push(named(cursor.source, preamble, cursor.name()));
    cursor.take("(");
    cursor.take("{");
    if (!cursor.done && !cursor.is(";")) cursor.expect(",");
  }
}

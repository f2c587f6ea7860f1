import { docComment } from "./escape.js";
import type { Callable, Declaration, Property, Statement } from "./syntax.js";

export const lineWidth = 140;
const indentation = "    ";

export function print(declarations: readonly Declaration[]): string {
  return printAll(declarations, "");
}

/** `head(a, b)`, or one item on each line where that would be too wide. */
export function parenthesized(
  head: string,
  items: readonly string[],
  room = lineWidth - 2 * indentation.length,
): string {
  const flat = `${head}(${items.join(", ")})`;
  if (items.length < 2 || (flat.length <= room && !flat.includes("\n"))) return flat;
  return `${head}(\n${items.map((item) => indentation + item).join(",\n")}\n)`;
}

function printAll(declarations: readonly Declaration[], margin: string): string {
  let text = "";
  let previous: Declaration | undefined;
  for (const declaration of declarations) {
    if (previous && !(isTight(previous) && isTight(declaration))) text += "\n";
    text += printOne(declaration, margin);
    previous = declaration;
  }
  return text;
}

/** Declarations of one line each stand together. */
function isTight(declaration: Declaration): boolean {
  if (declaration.doc || declaration.attributes?.length || declaration.condition) return false;
  if (declaration.kind === "container") return declaration.members.length === 0;
  return declaration.kind === "line" || (declaration.kind === "property" && isShort(declaration));
}

function isShort({ head, getter, setter }: Property): boolean {
  return !setter && !getter.includes("\n") && head.length + getter.length < lineWidth - 2 * indentation.length;
}

function printOne(declaration: Declaration, margin: string): string {
  const { condition, doc, attributes } = declaration;
  const text =
    (doc ? lines(docComment(doc).join("\n"), margin) : "") +
    (attributes?.length ? lines(attributes.join("\n"), margin) : "") +
    printBare(declaration, margin);
  return condition ? lines(`#if ${condition}`, margin) + text + lines("#endif", margin) : text;
}

function printBare(declaration: Declaration, margin: string): string {
  switch (declaration.kind) {
    case "line":
      return lines(declaration.text, margin);
    case "container": {
      const { head, members } = declaration;
      if (members.length === 0) return lines(`${head} {}`, margin);
      return block(head, printAll(members, margin + indentation), margin);
    }
    case "callable":
      return printCallable(declaration, margin);
    case "property":
      return printProperty(declaration, margin);
  }
}

function printCallable({ head, parameters, tail, body }: Callable, margin: string): string {
  const signature = parenthesized(head, parameters, lineWidth - margin.length - tail.length) + tail;
  if (!body) return lines(signature, margin);
  return block(signature, lines(body.map(statementText).join("\n"), margin + indentation), margin);
}

function statementText(statement: Statement): string {
  return typeof statement === "string"
    ? statement
    : [`switch ${statement.switch} {`, ...statement.cases, "}"].join("\n");
}

function printProperty(property: Property, margin: string): string {
  const { head, getter, setter } = property;
  if (isShort(property)) return lines(`${head} { ${getter} }`, margin);
  const accessors = setter ? `get { ${getter} }\n${setter.keyword} { ${setter.body} }` : getter;
  return block(head, lines(accessors, margin + indentation), margin);
}

function block(head: string, body: string, margin: string): string {
  return `${lines(`${head} {`, margin)}${body}${margin}}\n`;
}

/** The text with the margin before each of its lines, and a line end after the last. */
function lines(text: string, margin: string): string {
  return text && `${margin}${text.replaceAll("\n", `\n${margin}`)}\n`;
}

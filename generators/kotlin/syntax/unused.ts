// Leaves out of a file what only its bodies use, so that editing them changes no declaration and the cache holds.
import { isKnownName } from "../resolution/library-names.js";
import { type DeclarationSyntax, importedName, isMember, type ParsedFile, type TypeSyntax } from "./model.js";
import type { Source } from "./source.js";

const words = /[\p{L}\p{N}_]+/gu;
const plainName = /^[\p{L}\p{N}_]+$/u;

/** An expression can use these without naming them. */
const operatorName =
  /^(?:plus|minus|times|div|rem|not|unary\w+|range\w+|get|invoke|contains|compareTo|iterator|component\d+)$/;

export function withoutUnused(file: ParsedFile, { names, expressions }: Source): ParsedFile {
  const mentioned = new Set(expressions.join(" ").match(words));
  const imports = file.imports.filter((each) => {
    const name = importedName(each);
    return each.star || names.has(name) || mentioned.has(name) || operatorName.test(name) || !plainName.test(name);
  });
  for (const { name, alias } of imports) if (alias) mentioned.add(importedName({ name }));
  return { ...file, imports, declarations: withoutHelpers(file, mentioned) };
}

function withoutHelpers(file: ParsedFile, mentioned: ReadonlySet<string>): readonly DeclarationSyntax[] {
  function isUnused({ kind, name, modifiers }: DeclarationSyntax, isTopLevel: boolean): boolean {
    // An operator is called without its name, and a class's properties decide whether it is Sendable.
    if (!modifiers.includes("private") || modifiers.includes("operator") || !plainName.test(name)) return false;
    if (kind !== "function" && !(kind === "property" && isTopLevel)) return false;
    return !mentioned.has(name);
  }

  function kept(declarations: readonly DeclarationSyntax[], isTopLevel: boolean): DeclarationSyntax[] {
    const unused = new Set(declarations.filter((each) => isUnused(each, isTopLevel)));
    let known: ReadonlySet<string> | undefined;
    // Where a type without sources is written tells the companion where it comes from, so its only mention stays.
    const isKnown = (name: string): boolean => {
      known ??= new Set([
        ...file.imports.flatMap((each) => (each.star ? [] : [importedName(each)])),
        ...declarations.flatMap((each) => (unused.has(each) ? [] : typeNamesOf(each))),
      ]);
      return known.has(name) || isKnownName("kotlin", name) || isKnownName("kotlin.collections", name);
    };
    return declarations
      .filter((each) => !(unused.has(each) && typeNamesOf(each).every(isKnown)))
      .map((each) => ("declarations" in each ? { ...each, declarations: kept(each.declarations, false) } : each));
  }

  const declarations = kept(file.declarations, true);
  // A file that shows that the module has coroutines is only reached through a declaration.
  return declarations.length > 0 ? declarations : file.declarations;
}

function typeNamesOf(declaration: DeclarationSyntax): string[] {
  if (!isMember(declaration)) return [];
  const { receiver, parameters = [], type, typeParameters = [] } = declaration;
  const names = [receiver, type, ...parameters.map((parameter) => parameter.type)].flatMap(namesIn);
  return names.filter((name) => !typeParameters.some((parameter) => parameter.name === name));
}

function namesIn(type: TypeSyntax | undefined): string[] {
  if (!type) return [];
  if (type.kind === "function") return [type.receiver, type.result, ...type.parameters].flatMap(namesIn);
  return [type.path.join("."), ...(type.arguments ?? []).flatMap((argument) => namesIn(argument.type))];
}

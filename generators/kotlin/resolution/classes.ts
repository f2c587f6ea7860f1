// The first step: a symbol for every class and typealias, before any name is looked up.
import { append, groupBy } from "../../collections.js";
import type { KotlinClass, KotlinTypeParameter } from "../model.js";
import { placeOf } from "../source-sets.js";
import {
  type AliasSyntax,
  type ClassSyntax,
  type DeclarationSyntax,
  importedName,
  isMember,
  type ParsedFile,
} from "../syntax/model.js";
import { mergePlatforms, partsIn } from "./platforms.js";
import {
  type Classifier,
  type ClassSymbol,
  type FileScope,
  type Index,
  locationOf,
  type Part,
  type Parts,
  qualify,
  type Scope,
  writtenVisibility,
} from "./symbols.js";
import { declareTypeParameters, withTypeParameters } from "./type-parameters.js";

type ClassifierSyntax = ClassSyntax | AliasSyntax;

export function declareClassifiers(files: readonly ParsedFile[]): Index {
  const index: Index = {
    files: [],
    classifiers: new Map(),
    callables: new Map(),
    classes: new Map(),
    members: new Map(),
    simpleNames: new Set(),
    hiddenAliases: new Set(),
    diagnostics: [],
  };
  for (const parsed of files) index.files.push(fileScope(index, parsed));
  const parts = index.files.flatMap((file) => classifiersIn(file.parsed.declarations, { file }));
  for (const [name, group] of groupBy(parts, ({ syntax, scope }) =>
    qualify(scope.file.model.packageName, syntax.name),
  )) {
    for (const merged of mergePlatforms(group)) append(index.classifiers, name, declare(merged, name));
  }
  return index;
}

function fileScope(index: Index, parsed: ParsedFile): FileScope {
  const { path, packageName, imports, importsCoroutines } = parsed;
  const { module, sourceSet } = placeOf(path);
  const imported = new Map<string, string[]>();
  const starImports: string[] = [];
  for (const { name, alias, star } of imports) {
    if (star) starImports.push(name);
    else append(imported, importedName({ name, alias }), name);
  }
  const model = { path, packageName, sourceSet, imports, importsCoroutines, annotations: [] };
  return { index, parsed, model, module, imported, starImports, found: new Map() };
}

function classifiersIn(declarations: readonly DeclarationSyntax[], scope: Scope): Part<ClassifierSyntax>[] {
  return declarations.flatMap((syntax) => (isMember(syntax) ? [] : { syntax, scope }));
}

function declare(parts: Parts<ClassifierSyntax>, qualifiedName: string, owner?: KotlinClass): Classifier {
  const [{ syntax, scope }, expected] = parts;
  const typeParameters = declareTypeParameters(syntax);
  const visibility = writtenVisibility(syntax) ?? "public";
  const file = scope.file.model;
  scope.file.index.simpleNames.add(syntax.name);
  if (syntax.kind === "typealias") {
    if (visibility !== "public") scope.file.index.hiddenAliases.add(syntax.name);
    const model = { qualifiedName, visibility, file, typeParameters };
    return { kind: "alias", syntax, scope: withTypeParameters(scope, syntax, typeParameters), model };
  }
  const symbol: ClassSymbol = {
    kind: "class",
    parts: [{ syntax, scope }],
    nested: new Map(),
    members: new Map(),
    model: {
      kind: syntax.kind,
      name: syntax.name,
      qualifiedName,
      owner,
      visibility,
      modifiers: new Set(parts.flatMap((part) => part.syntax.modifiers)),
      annotations: [],
      doc: syntax.doc ?? expected?.syntax.doc,
      file,
      location: locationOf(syntax, scope),
      typeParameters,
      supertypes: [],
      members: [],
      nested: [],
      entries: syntax.entries.map((entry) => ({
        name: entry.name,
        annotations: [],
        doc: entry.doc,
        location: locationOf(entry, scope),
      })),
      subtypes: [],
    },
  };
  const own = bodyOf(symbol, syntax, scope, typeParameters);
  const hasExpect = expected && expected.syntax.kind !== "typealias";
  symbol.parts = hasExpect ? [own, bodyOf(symbol, expected.syntax, expected.scope, typeParameters)] : [own];
  scope.file.index.classes.set(symbol.model, symbol);
  declareNested(symbol);
  return symbol;
}

function bodyOf(
  owner: ClassSymbol,
  syntax: ClassSyntax,
  outer: Scope,
  typeParameters: readonly KotlinTypeParameter[],
): Part<ClassSyntax> {
  return { syntax, scope: { file: outer.file, parent: withTypeParameters(outer, syntax, typeParameters), owner } };
}

function declareNested(symbol: ClassSymbol): void {
  const { model, parts } = symbol;
  const all = parts.flatMap(({ syntax, scope }) => classifiersIn(syntax.declarations, scope));
  const nested: KotlinClass[] = [];
  for (const [name, group] of groupBy(all, ({ syntax }) => syntax.name)) {
    for (const merged of partsIn(group, parts[0].scope)) {
      const child = declare(merged, qualify(model.qualifiedName, name), model);
      symbol.nested.set(name, child);
      if (child.kind !== "class") continue;
      nested.push(child.model);
      if (child.model.modifiers.has("companion")) symbol.companion = child;
    }
  }
  model.nested = nested;
}

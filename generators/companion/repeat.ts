import { allDefined } from "../collections.js";
import type { KotlinFile, KotlinMember, KotlinModule, KotlinParameter } from "../kotlin/model.js";
import { importedName } from "../kotlin/syntax/model.js";
import { simpleNameOf } from "./declarations.js";
import { homeOf, topLevelHome } from "./home.js";
import { meaningAt } from "./meaning.js";
import { signatureOf } from "./signature.js";
import { calledName, memoizeInModule, surveyOf } from "./survey.js";
import { type Token, tokenize, words } from "./tokens.js";

/** A default's expression, fit to be the body of an extension of the member's receiver in the same package. */
export interface Repetition {
  readonly text: string;
  /** The file whose package it needs. */
  readonly file: KotlinFile;
  /** Those of that file's imports that it might use. */
  readonly imports: KotlinFile["imports"];
  /** The earlier parameters that it reads. */
  readonly reads: readonly KotlinParameter[];
}

/** These declare something, or depend on where they stand. */
const barred = words("@ super object return fun val var for while do try ++ -- += -= *= /= %=");

/** Undefined unless the expression provably means the same outside its class, its file and its module. */
export function repetitionOf(
  member: KotlinMember,
  parameter: KotlinParameter,
  module: KotlinModule,
): Repetition | undefined {
  const source = parameter.default?.text.replace(/\r\n?/g, "\n") ?? "";
  const tokens = tokenize(source);
  if (!tokens || !isMovable(member) || dependsOnPlace(tokens)) return undefined;
  const file = parameter.default?.file ?? member.file;
  const home = member.owner ? homeOf(member.owner) : topLevelHome;
  const earlier = member.parameters.slice(0, member.parameters.indexOf(parameter));
  const meanings = allDefined(
    tokens.map((_, index) => meaningAt(tokens, index, { member, earlier, file, home, module })),
  );
  if (!meanings) return undefined;

  const used = new Set(meanings.flatMap(({ names }) => names));
  const imports = file.imports.filter((each) => each.star || used.has(importedName(each)));
  const imported = imports.flatMap(({ name, star }) => (star ? [] : [...name.split("."), `${simpleNameOf(name)}(`]));
  const hidden = [surveyOf(module).internalNames, privateNames(file, module), erasedNames(member)];
  if ([...used, ...imported].some((name) => hidden.some((names) => names.has(name)))) return undefined;

  const pieces = tokens.map(
    ({ start }, at) => (meanings[at]?.qualifier ?? "") + source.slice(start, tokens[at + 1]?.start),
  );
  const text = source.slice(0, tokens[0]?.start) + pieces.join("");
  return { text, file, imports, reads: earlier.filter((other) => meanings.some(({ read }) => read === other)) };
}

/** An override's default was written in another class, and an extension has room for one receiver. */
function isMovable(member: KotlinMember): boolean {
  const { dispatchReceiver, extensionReceiver, typeParameters } = signatureOf(member);
  const names = new Set(typeParameters.map(({ parameter }) => parameter.name));
  const hasOuter = dispatchReceiver && (extensionReceiver || member.kind === "constructor");
  return !member.modifiers.has("override") && !hasOuter && names.size === typeParameters.length;
}

function dependsOnPlace(tokens: readonly Token[]): boolean {
  const has = (...texts: readonly string[]): boolean => tokens.some(({ text }) => texts.includes(text));
  // A setter may be private, and another module's property cannot be smart cast.
  const assigns = tokens.some(({ text, enclosure }) => text === "=" && enclosure !== "(");
  const maySmartCast = has("if", "when", "&&", "||", "?:", "{") && has("null", "is", "as", "!");
  return assigns || maySmartCast || tokens.some(({ text }) => barred.has(text));
}

const privateNames = memoizeInModule(
  (file: KotlinFile, module: KotlinModule): ReadonlySet<string> =>
    new Set(surveyOf(module).privateTopLevel.get(file)?.map(calledName)),
);

function erasedNames(member: KotlinMember): ReadonlySet<string> {
  return new Set(member.typeParameters.filter(({ reified }) => reified).map(({ name }) => name));
}

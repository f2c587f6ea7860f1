import type { KotlinClass, KotlinFile, KotlinMember, KotlinModule, KotlinParameter } from "../kotlin/model.js";
import { importedName } from "../kotlin/syntax/model.js";
import { ownersOf, qualify } from "./declarations.js";
import { type Home, isStranger } from "./home.js";
import { surveyOf } from "./survey.js";
import { qualified } from "./syntax.js";
import { type Token, words } from "./tokens.js";

const keywords = words("this null true false if else when is in as throw class _");
const standardNames = words(
  "listOf setOf mapOf arrayOf emptyList emptySet emptyMap emptyArray mutableListOf mutableSetOf mutableMapOf it to error " +
    "Any Unit String Boolean Int Long Float Double List Set Map ArrayList HashMap HashSet ByteArray Regex",
);

/** The functions that a symbol may call without naming them. */
const operators: ReadonlyMap<string, readonly string[]> = new Map([
  ["+", ["plus", "unaryPlus"]],
  ["-", ["minus", "unaryMinus"]],
  ["*", ["times"]],
  ["/", ["div"]],
  ["%", ["rem"]],
  ["!", ["not"]],
  ["..", ["rangeTo"]],
  ["..<", ["rangeUntil"]],
  ["[", ["get"]],
  ["(", ["invoke"]],
  ["{", ["invoke"]],
  ["in", ["contains"]],
  ...["<", "<=", ">", ">="].map((symbol): [string, string[]] => [symbol, ["compareTo"]]),
]);

/** Where an expression was written. */
export interface Place {
  readonly member: KotlinMember;
  readonly earlier: readonly KotlinParameter[];
  readonly file: KotlinFile;
  readonly home: Home;
  readonly module: KotlinModule;
}

/** What a name means in a copy. */
export interface Meaning {
  readonly read?: KotlinParameter;
  /** A declaration of this name may be meant, so none that is hidden in the file or the module may have it. */
  readonly names: readonly string[];
  /** To be put before it. */
  readonly qualifier?: string;
}

/** Undefined for a token that may mean something else in a copy, or nothing. */
export function meaningAt(tokens: readonly Token[], index: number, place: Place): Meaning | undefined {
  const { home } = place;
  const token = tokens[index];
  const role = roleOf(tokens, index);
  if (!token) return undefined;
  const isReference = tokens[index - 1]?.text === "::";
  const isCalled = isReference || ["(", "{", "<"].includes(tokens[index + 1]?.text ?? "");
  const read = role === "root" ? place.earlier.find(({ name }) => name === token.text) : undefined;
  if (read && !isCalled) return { read, names: [] };

  const names =
    role === "none" ? (operators.get(token.text) ?? []) : [token.text, ...(isCalled ? [`${token.text}(`] : [])];
  const isForeign = role === "selector" && !home.extensions.has(token.text) && hasForeignReceiver(tokens, index, place);
  if (!isForeign && names.some((name) => home.unreachable.has(name))) return undefined;
  if (role !== "root") return { names };

  const holder = home.statics.get(token.text);
  if (holder) {
    // In a lambda, a lower-case name may be its own parameter or a member of its receiver.
    const isShadowed = read || home.members.has(token.text) || (token.inLambda && !/^[A-Z]/.test(token.text));
    const qualifier = isShadowed || isReference || token.enclosure === '"' ? undefined : qualifierFor(holder, place);
    return qualifier ? { names, qualifier } : undefined;
  }
  if (read) return { read, names };
  if (!isCalled && place.member.parameters.some(({ name }) => name === token.text)) return undefined;
  if (home.members.has(token.text)) return place.member.kind === "constructor" ? undefined : { names };
  return home.complete || isKnown(token.text, place) ? { names } : undefined;
}

/** Tells `Defaults.timeout` and `options.timeout` from the class's own private `timeout`. */
function hasForeignReceiver(tokens: readonly Token[], index: number, place: Place): boolean {
  const name = roleOf(tokens, index - 2) === "root" ? tokens[index - 2]?.text : undefined;
  if (!name || tokens[index]?.inLambda) return false;
  const type = place.earlier.find((parameter) => parameter.name === name)?.type;
  if (type) return type.kind === "class" && (!type.declaration || isStranger(type.declaration, place.home));
  const cls = place.module.classNamed(qualifiedNameOf(name, place.file));
  return cls !== undefined && !place.home.statics.has(name) && isStranger(cls, place.home);
}

function qualifierFor(holder: KotlinClass, { file, home, earlier, module }: Place): string | undefined {
  const path = [holder, ...ownersOf(holder)].reverse();
  const [outermost = holder] = path;
  const isNear = module.classNamed(qualifiedNameOf(outermost.name, file)) === outermost;
  const name =
    isNear && outermost.file.packageName === file.packageName
      ? path.map((cls) => cls.name).join(".")
      : holder.qualifiedName;
  // A value would win over the package or class that the qualifier starts with.
  const [root = ""] = name.split(".");
  const isShadowed = home.members.has(root) || earlier.some((parameter) => parameter.name === root);
  return isShadowed ||
    surveyOf(module)
      .topLevelByName.get(qualifiedNameOf(root, file))
      ?.some(({ kind }) => kind === "property")
    ? undefined
    : `${qualified(name)}.`;
}

/** A root is looked up in the enclosing scopes, a selector in what stands before it. */
function roleOf(tokens: readonly Token[], index: number): "root" | "selector" | "none" {
  const [token, before, after] = [tokens[index], tokens[index - 1], tokens[index + 1]];
  if (token?.kind !== "name" || after?.text === "=") return "none";
  const isQuoted = token.end - token.start > token.text.length;
  if (keywords.has(token.text) && !isQuoted) return "none";
  if (before?.text === "." || before?.text === "?.") return "selector";
  return before?.text === "::" && tokens[index - 2]?.kind === "name" ? "selector" : "root";
}

/** What a simple name stands for, if an import or the file's package explains it. */
function qualifiedNameOf(name: string, { imports, packageName }: KotlinFile): string {
  const imported = imports.find((each) => !each.star && importedName(each) === name);
  return imported?.name ?? qualify(packageName, name);
}

function isKnown(name: string, { file, module }: Place): boolean {
  const qualifiedName = qualifiedNameOf(name, file);
  return (
    standardNames.has(name) ||
    qualifiedName !== qualify(file.packageName, name) ||
    module.classNamed(qualifiedName) !== undefined ||
    surveyOf(module).topLevelByName.has(qualifiedName)
  );
}

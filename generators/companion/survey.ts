import { groupBy, memoize } from "../collections.js";
import type { KotlinFile, KotlinMember, KotlinModule, KotlinType } from "../kotlin/model.js";
import { type Declaration, isPublic, isUnresolved, mayInheritTypes, typesIn } from "./declarations.js";
import { platformOf } from "./source-sets.js";

export const runtimePackage = "swiftkin";

/** What deciding on one member takes from the whole module. */
export interface Survey {
  /** Those of an earlier companion among the sources are left out, here and below. */
  readonly members: readonly KotlinMember[];
  readonly usesCoroutines: boolean;
  /** The Apple platforms that have source sets of their own. */
  readonly platforms: ReadonlySet<string>;
  readonly topLevelByName: ReadonlyMap<string, readonly KotlinMember[]>;
  /** Simple names that may stand for something that an umbrella module cannot see. */
  readonly internalNames: ReadonlySet<string>;
  readonly privateTopLevel: ReadonlyMap<KotlinFile, readonly Declaration[]>;
  /** The classes without sources that are named somewhere where they cannot be a nested class of a supertype. */
  readonly freeStandingTypes: () => ReadonlySet<string>;
}

export const surveyOf: (module: KotlinModule) => Survey = memoize((module) => {
  const classes = module.classes.filter(isUsers);
  const topLevel = module.topLevel.filter(isUsers);
  const members = [...classes.flatMap((cls) => cls.members), ...topLevel];
  const declarations = [...classes, ...members];
  const files = new Set(declarations.map((declaration) => declaration.file));
  const outermost = declarations.filter((declaration) => !declaration.owner);
  let freeStanding: ReadonlySet<string> | undefined;
  return {
    members,
    usesCoroutines: [...files].some((file) => file.importsCoroutines) || members.some(hasCoroutinesType),
    platforms: new Set([...(module.sourceSets ?? [])].flatMap((sourceSet) => platformOf(sourceSet) ?? [])),
    topLevelByName: groupBy(topLevel, (member) => member.qualifiedName),
    internalNames: new Set([...declarations.filter(isInternal).map(calledName), ...(module.hiddenAliases ?? [])]),
    privateTopLevel: groupBy(
      outermost.filter((declaration) => declaration.visibility === "private"),
      (declaration) => declaration.file,
    ),
    freeStandingTypes: () => (freeStanding ??= freeStandingTypes(declarations)),
  };
});

/** Remembers the result for each key, which can depend on the module around it. */
export function memoizeInModule<Key extends object, Value>(
  compute: (key: Key, module: KotlinModule) => Value,
): (key: Key, module: KotlinModule) => Value {
  const inModule = memoize((module: KotlinModule) => memoize((key: Key) => compute(key, module)));
  return (key, module) => inModule(module)(key);
}

/** The name by which an expression refers to a declaration. A constructor's is its class's, with a parenthesis. */
export function calledName(declaration: Declaration): string {
  return declaration.kind === "constructor" ? `${declaration.owner?.name}(` : declaration.name;
}

function isUsers({ file }: Declaration): boolean {
  return !isGenerated(file);
}

const isGenerated = memoize(
  ({ packageName, path }: KotlinFile): boolean =>
    packageName === runtimePackage || /(?:s|zzS)wiftkin(?:Shims|Defaults)\w*\.kt$/.test(path),
);

function hasCoroutinesType({ type }: KotlinMember): boolean {
  return type?.kind === "class" && type.name.startsWith("kotlinx.coroutines.");
}

function isInternal(declaration: Declaration): boolean {
  const { owner, visibility } = declaration;
  if (owner?.modifiers.has("companion") && owner.visibility === "internal") return true;
  // What is inside an internal class is only reached through a name that is itself internal.
  return visibility === "internal" && (!owner || isPublic(owner));
}

function freeStandingTypes(declarations: readonly Declaration[]): Set<string> {
  const found: KotlinType[] = [];
  for (const declaration of declarations) if (!mayInheritTypes(declaration)) typesIn(writtenTypes(declaration), found);
  return new Set(found.filter(isUnresolved).map(({ name }) => name));
}

function writtenTypes(declaration: Declaration): readonly (KotlinType | undefined)[] {
  if ("supertypes" in declaration) return declaration.supertypes;
  const { receiver, parameters, type, typeIsWritten } = declaration;
  return [receiver, ...parameters.map((parameter) => parameter.type), typeIsWritten ? type : undefined];
}

import { createHash } from "node:crypto";
import type { KotlinClass, KotlinMember, KotlinModule, KotlinParameter, KotlinType } from "../kotlin/model.js";
import { ownType } from "../kotlin/types.js";
import { isSuspend } from "./declarations.js";
import { forwardedBy, forwardedTypes } from "./forwarding.js";
import { type Omission, omissionsOf } from "./omissions.js";
import { signatureOf } from "./signature.js";
import { genericsSource, qualifiedSpelling, typeSource } from "./syntax.js";

export type ShimKind = "call" | "element";

/** Raised whenever an adapter would misread a companion of the previous format. */
export const companionFormat = 1;

/** Ends in a hash of all that the shim relies on, so that a shim of other sources is not found. */
export function shimName(member: KotlinMember, kind: ShimKind, module: KotlinModule): string {
  const { typeParameters, typeArguments, dispatchReceiver, extensionReceiver, parameters, result, thrown } =
    signatureOf(member);
  const spelling = qualifiedSpelling();
  const spell = (type: KotlinType | undefined): string => (type ? typeSource(type, spelling) : "");
  const omissions = kind === "call" ? omissionsOf(member, module) : undefined;
  return hashedName(kind, wordsOf(member), [
    member.qualifiedName,
    member.kind,
    isSuspend(member),
    genericsSource(typeParameters, spelling),
    [dispatchReceiver, extensionReceiver, result].map(spell),
    typeArguments.map(spell),
    thrown.map(spell),
    parameters.map(({ parameter, type }) => [
      parameter.name,
      parameter.vararg,
      spell(type),
      omissionFacts(omissions?.get(parameter)),
    ]),
  ]);
}

export function implementationShimName(cls: KotlinClass): string {
  const spelling = qualifiedSpelling();
  return hashedName(
    "implement",
    [cls.name],
    [
      forwardedBy(cls).map(({ member }) => [member.name, member.parameters.length]),
      [ownType(cls), ...forwardedTypes(cls)].map((type) => typeSource(type, spelling)),
    ],
  );
}

/** The internal function that holds a copy of a parameter's default. */
export function repetitionName(callShim: string, member: KotlinMember, parameter: KotlinParameter): string {
  return hashedName("default", [...wordsOf(member), parameter.name], [callShim, parameter.name]);
}

export function isShimName(name: string): boolean {
  return /^__(?:call|element|implement)_\w*[0-9a-f]{10}$/.test(name);
}

/** Whether a header class or protocol belongs to the companion: its runtime, its format marker or a file of shims. */
export function isCompanionType(swiftName: string): boolean {
  return /^(?:Zz)?Swiftkin/.test(swiftName);
}

/** The format that a companion's marker protocol announces, or undefined for any other type. */
export function companionFormatOf(swiftName: string): number | undefined {
  const digits = /^SwiftkinFormat(\d+)$/.exec(swiftName)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The name, in Kotlin and in the header, of the flag that asks Kotlin to evaluate a parameter's default. */
export function omitLabel(parameterName: string): string {
  return `omit_${asciiName(parameterName)}`;
}

/** Clang drops a Swift name that is not ASCII, and with it the way to call the shim. */
export function asciiName(name: string): string {
  return name.replace(/\W/g, (character) => `_${character.charCodeAt(0).toString(16)}`);
}

/** The part of a name that every compiler and file system leaves as it is. */
export function plainWord(name: string): string {
  return name.replace(/[^A-Za-z0-9]/g, "").slice(0, 60);
}

function wordsOf({ owner, name }: KotlinMember): string[] {
  return owner ? [owner.name, name] : [name];
}

function omissionFacts(omission: Omission | undefined): unknown {
  if (omission?.kind !== "repeat") return omission?.kind === "branch";
  const { text, imports } = omission.repetition;
  return [text, imports.map(({ name, alias }) => [name, alias]).sort()];
}

/** The kind comes first: the exporter would put `do` before a name that starts with `init`, `new` or `copy`. */
function hashedName(kind: string, words: readonly string[], facts: readonly unknown[]): string {
  const hash = createHash("sha256").update(JSON.stringify([companionFormat, facts]));
  return ["_", kind, ...words.map(plainWord).filter(Boolean), hash.digest("hex").slice(0, 10)].join("_");
}

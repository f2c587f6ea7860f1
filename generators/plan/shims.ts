import {
  companionFormat,
  companionFormatOf,
  isCompanionType,
  isShimName,
  omitLabel,
  type ShimKind,
  shimName,
} from "../companion/names.js";
import { wantsShim } from "../companion/select.js";
import { isSuspend } from "../header/hierarchy.js";
import type { Header, HeaderMember, HeaderType } from "../header/model.js";
import type { KotlinMember } from "../kotlin/model.js";
import { type Context, report, scopeOf } from "./context.js";
import type { MemberPlan, Shim } from "./model.js";
import { hasAsciiName } from "./names.js";
import { importedSignature, importedType } from "./types/imported.js";
import { anyType, isScalar, optional, type SwiftType, sameType, unwrapped } from "./types/swift-type.js";

type Found = { readonly owner: HeaderType; readonly member: HeaderMember };

/** The companion's functions in a header. None if it has a format that this release cannot read. */
export function findShims(header: Header): Map<string, Found> {
  const shims = new Map<string, Found>();
  if (header.types.some((type) => (companionFormatOf(type.swiftName) ?? 0) > companionFormat)) return shims;
  for (const owner of header.types.filter((type) => isCompanionType(type.swiftName))) {
    for (const member of owner.members) if (isShimName(member.name)) shims.set(member.name, { owner, member });
  }
  return shims;
}

/** The member's own shim, or that of the nearest member that it overrides. */
function shimOf(declaration: KotlinMember, kind: ShimKind, context: Context): Found | undefined {
  if (context.shims.size === 0) return undefined;
  const family = new Set([declaration]);
  for (const member of family) {
    const found = context.shims.get(shimName(member, kind, context.kotlin));
    if (found) return found;
    for (const parent of member.overrides) family.add(parent);
  }
  return undefined;
}

export function callShim(plan: MemberPlan, context: Context): Shim | undefined {
  const { source, member, imported: original } = plan;
  if (!source || !original || member.kind === "property") return undefined;
  const { declaration } = source;
  if (!isSuspend(member) && !declaration.parameters.some((parameter) => parameter.default)) return undefined;
  const found = shimOf(declaration, "call", context);
  const imported = found && importedSignature(found.member, scopeOf(found.owner, context));
  if (!found || !imported) return undefined;

  const takesReceiver = !member.static && member.kind === "method";
  const first = Number(takesReceiver);
  const flags = found.member.parameters.slice(first + member.parameters.length);
  const omissions = flags.map(({ label }) =>
    source.slots.findIndex(({ index = -1 }, position) =>
      [declaration.parameters[index]?.name, member.parameters[position]?.name].some(
        (name) => name && omitLabel(name) === label,
      ),
    ),
  );
  const fits =
    !omissions.includes(-1) &&
    hasAsciiName(found.member) &&
    (member.throws || !found.member.throws) &&
    original.parameters.every((type, index) => crossesAlike(type, imported.parameters[first + index])) &&
    // A block that arrives as `Any` cannot be cast to a Swift closure.
    (isSuspend(member)
      ? unwrapped(original.result).kind !== "function"
      : crossesAlike(original.result, imported.result));
  if (fits) return { ...found, imported, takesReceiver, omissions };
  const remedy = "it returns a lambda, or has a value class of another module: wrap that in a class";
  report(
    context,
    plan,
    "unusable-shim",
    `Swift cannot call the companion for ${plan.qualifiedName}, so it keeps the header's limits; ${remedy}`,
  );
  return undefined;
}

/** Objects can be cast to each other, but a value that crosses as a number must do so on both sides. */
function crossesAlike(original: SwiftType, shim: SwiftType | undefined): boolean {
  return shim !== undefined && (isScalar(original) || isScalar(shim) ? sameType(original, shim) : true);
}

/** The element type that the Kotlin compiler wrote into the header for a member's Flow. */
export function witnessedElement(plan: MemberPlan, context: Context): SwiftType | undefined {
  const found = plan.source && shimOf(plan.source.declaration, "element", context);
  const witness = found?.member.type;
  if (!found || witness?.kind !== "class") return undefined;
  const name = context.header.classes.get(witness.name)?.swiftName;
  const [argument] = witness.arguments;
  if (!argument || argument.kind === "block" || !/^Swiftkin(Optional)?Element$/.test(name ?? "")) return undefined;
  const element = importedType(argument, scopeOf(found.owner, context));
  return (
    element &&
    optional(argument.kind === "parameter" ? anyType : unwrapped(element), name === "SwiftkinOptionalElement")
  );
}

/** Warns once if the framework holds a companion that was generated from other sources. */
export function checkCompanion(plans: readonly MemberPlan[], context: Context): void {
  const { rules, kotlin, shims } = context;
  const stale = plans.filter(({ source, shim }) => {
    if (!source) return false;
    const lacks = (kind: ShimKind): boolean =>
      wantsShim(source.declaration, kind, rules, kotlin) && !shims.has(shimName(source.declaration, kind, kotlin));
    // Most calls have found their shim, and to decide whether one is wanted is slow.
    return (!shim && lacks("call")) || lacks("element");
  });
  const [first] = stale;
  if (!first) return;
  const names = [...new Set(stale.map((plan) => plan.qualifiedName))];
  const others = names.length > 1 ? ` and ${names.length - 1} more` : "";
  report(
    context,
    first,
    "stale-companion",
    `the framework's companion is stale: it has nothing for ${first.qualifiedName}${others}; run \`swiftkin companion\` and build the framework again`,
  );
}

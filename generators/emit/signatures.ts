import type { MemberPlan, Parameter, Wrapper } from "../plan/model.js";
import { isStandard, mentions, optional, type SwiftType, standard, voidType } from "../plan/types/swift-type.js";
import { addedName } from "./calls.js";
import { literalText } from "./literals.js";
import type { Spelling } from "./spelling.js";
import { declaredLabel, identifier, stringLiteral } from "./swift/escape.js";

export function parameterText({ label, name, type, default: value }: Parameter, spelling: Spelling): string {
  const names = label === name ? declaredLabel(name) : `${declaredLabel(label)} ${identifier(name)}`;
  if (value && value.kind !== "literal") {
    const declared =
      type.kind === "optional"
        ? `KotlinDefault<${spelling.type(type)}> = .omitted`
        : `${spelling.type(optional(type))} = nil`;
    return `${names}: ${declared}`;
  }
  const written = (type.kind === "function" ? "@escaping " : "") + spelling.type(type);
  return `${names}: ${written}${value ? ` = ${literalText(value.value, spelling)}` : ""}`;
}

export function completionHandlerType(result: SwiftType): SwiftType {
  const error = optional(standard("Error"));
  return {
    kind: "function",
    parameters: isStandard(result, "Void") ? [error] : [optional(result), error],
    result: voidType,
  };
}

export function parameterList(wrapper: Wrapper, plan: MemberPlan, spelling: Spelling): string[] {
  const parameters = wrapper.parameters.filter(({ isSelf }) => !isSelf).map((each) => parameterText(each, spelling));
  if (wrapper.role === "completion-handler") {
    const handler = {
      label: plan.member.completionLabel ?? "_",
      name: addedName("completionHandler", wrapper),
      type: completionHandlerType(wrapper.result),
    };
    parameters.push(parameterText(handler, spelling));
  }
  // Starts the call on the caller's actor, so that Kotlin begins on the main thread when called from it.
  if (wrapper.async && !wrapper.unisolated)
    parameters.push(`${addedName("isolation", wrapper)}: isolated (any ${spelling.standard("Actor")})? = #isolation`);
  if (wrapper.padded) parameters.push(`_: ${spelling.type(voidType)} = ()`);
  return parameters;
}

export function returnsValue(wrapper: Wrapper): boolean {
  return wrapper.kind === "function" && wrapper.role !== "completion-handler" && !isStandard(wrapper.result, "Void");
}

/** ` async throws -> Item` */
export function effectsAndResult(wrapper: Wrapper, plan: MemberPlan, spelling: Spelling): string {
  const effects = wrapper.async ? " async throws" : plan.member.throws ? " throws" : "";
  return effects + (returnsValue(wrapper) ? ` -> ${spelling.type(wrapper.result)}` : "");
}

export function deprecation(message: string | undefined): string[] {
  if (message === undefined) return [];
  return [`@available(*, deprecated${message ? `, message: ${stringLiteral(message)}` : ""})`];
}

const isDuration = (type: SwiftType): boolean => isStandard(type, "Duration");
const isAppleOnly = (type: SwiftType): boolean => type.kind === "platform" && type.appleOnly;
const isUIKit = (type: SwiftType): boolean => type.kind === "platform" && type.module === "UIKit";

/** What a declaration that mentions these types asks of the platform. */
export function requirements(types: readonly SwiftType[]): { attributes: string[]; condition?: string } {
  const has = (test: (part: SwiftType) => boolean): boolean => types.some((type) => mentions(type, test));
  const attributes = has(isDuration) ? ["@available(iOS 16, macOS 13, tvOS 16, watchOS 9, *)"] : [];
  return { attributes, condition: has(isAppleOnly) ? `canImport(${has(isUIKit) ? "UIKit" : "Darwin"})` : undefined };
}

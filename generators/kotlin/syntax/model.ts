import type { Diagnostic } from "../../diagnostics.js";
import type { KotlinClass, KotlinFile, KotlinMember } from "../model.js";

/** One file's declarations as written, with no name resolved. Plain JSON, so that it can be cached. */
export interface ParsedFile {
  readonly path: string;
  readonly packageName: string;
  readonly imports: KotlinFile["imports"];
  readonly importsCoroutines: boolean;
  readonly annotations: readonly AnnotationSyntax[];
  readonly declarations: readonly DeclarationSyntax[];
  readonly diagnostics: readonly Diagnostic[];
}

export type TypeSyntax =
  | {
      readonly kind: "named";
      readonly path: readonly string[];
      readonly arguments?: readonly TypeArgumentSyntax[];
      /** The `A` of `Outer<A>.Inner`, outermost first. */
      readonly outerArguments?: readonly TypeArgumentSyntax[];
      readonly nullable?: boolean;
      readonly definitelyNotNull?: boolean;
      /** It may name a function type through an alias. */
      readonly composable?: boolean;
    }
  | {
      readonly kind: "function";
      readonly suspend?: boolean;
      readonly composable?: boolean;
      readonly receiver?: TypeSyntax;
      readonly parameters: readonly TypeSyntax[];
      readonly result: TypeSyntax;
      readonly nullable?: boolean;
    };

export interface TypeArgumentSyntax {
  readonly variance?: "in" | "out";
  readonly type?: TypeSyntax;
}

export interface TypeParameterSyntax {
  readonly name: string;
  readonly variance?: "in" | "out";
  readonly reified?: boolean;
  readonly bounds: readonly TypeSyntax[];
}

/** As much of an expression as constants and simple inference need. The rest is `opaque`. */
export type Expression =
  | { readonly kind: "opaque" | "null" | "this" }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "number"; readonly text: string }
  | { readonly kind: "char"; readonly code: number }
  | { readonly kind: "string"; readonly parts: readonly (string | Expression)[] }
  | { readonly kind: "name"; readonly name: string; readonly receiver?: Expression }
  | CallExpression
  | { readonly kind: "prefix"; readonly operator: string; readonly operand: Expression }
  /** Infix calls too: `1 shl 2`. */
  | { readonly kind: "binary"; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "cast"; readonly type: TypeSyntax }
  | { readonly kind: "class-literal"; readonly path: readonly string[] }
  | { readonly kind: "array"; readonly elements: readonly Expression[] }
  /** `result` is the body, where that is one expression and the callee's type depends on it. */
  | { readonly kind: "lambda"; readonly empty: boolean; readonly parameter?: string; readonly result?: Expression };

export interface CallExpression {
  readonly kind: "call";
  readonly name: string;
  readonly receiver?: Expression;
  readonly typeArguments?: readonly TypeArgumentSyntax[];
  /** A trailing lambda is the last. */
  readonly arguments: readonly { readonly name?: string; readonly value: Expression }[];
}

export interface WrittenExpression {
  readonly text: string;
  readonly tree: Expression;
}

export interface AnnotationSyntax {
  readonly path: readonly string[];
  readonly target?: string;
  readonly arguments: readonly { readonly name?: string; readonly value: WrittenExpression }[];
}

export interface NamedSyntax {
  readonly name: string;
  readonly line: number;
  readonly column: number;
  readonly modifiers: readonly string[];
  readonly annotations: readonly AnnotationSyntax[];
  readonly doc?: string;
}

export interface ParameterSyntax extends NamedSyntax {
  readonly type: TypeSyntax;
  readonly default?: WrittenExpression;
  /** In a primary constructor. */
  readonly declares?: "val" | "var";
}

export interface ClassSyntax extends NamedSyntax {
  readonly kind: KotlinClass["kind"];
  readonly typeParameters?: readonly TypeParameterSyntax[];
  readonly supertypes: readonly TypeSyntax[];
  readonly entries: readonly NamedSyntax[];
  /** The primary constructor is the first. */
  readonly declarations: readonly DeclarationSyntax[];
}

export interface MemberSyntax extends NamedSyntax {
  readonly kind: KotlinMember["kind"];
  readonly typeParameters?: readonly TypeParameterSyntax[];
  readonly receiver?: TypeSyntax;
  readonly contextParameters?: readonly ParameterSyntax[];
  readonly parameters?: readonly ParameterSyntax[];
  readonly type?: TypeSyntax;
  /** The initializer, delegate or expression body. Kept for a `const val`, and where no type is written. */
  readonly value?: WrittenExpression;
  readonly mutable?: boolean;
  /** `default` has a field unless it turns out to be abstract. `explicit` is a field with a type of its own. */
  readonly storage?: "field" | "explicit" | "delegate" | "default";
  readonly primary?: boolean;
}

export interface AliasSyntax extends NamedSyntax {
  readonly kind: "typealias";
  readonly typeParameters?: readonly TypeParameterSyntax[];
  readonly type: TypeSyntax;
}

export type DeclarationSyntax = ClassSyntax | MemberSyntax | AliasSyntax;

export function isMember(declaration: DeclarationSyntax): declaration is MemberSyntax {
  return declaration.kind === "function" || declaration.kind === "property" || declaration.kind === "constructor";
}

/** The name by which a file knows what it imports. */
export function importedName({ name, alias }: { readonly name: string; readonly alias?: string }): string {
  return alias ?? name.slice(name.lastIndexOf(".") + 1);
}

/** The names of `a.b.c`; undefined for any other expression. */
export function pathOf(expression: Expression): string[] | undefined {
  if (expression.kind !== "name") return undefined;
  const start = expression.receiver ? pathOf(expression.receiver) : [];
  return start && [...start, expression.name];
}

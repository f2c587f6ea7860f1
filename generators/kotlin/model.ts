import type { Location } from "../diagnostics.js";

/** The declarations of a set of Kotlin files, with names resolved and each `expect` merged with its `actual`. */
export interface KotlinModule {
  /** Every class, interface and object, nested ones included, in a stable order. */
  readonly classes: readonly KotlinClass[];
  /** Top-level functions and properties, extensions included. */
  readonly topLevel: readonly KotlinMember[];
  /** Those of all files, even of files whose declarations another platform's stand for. */
  readonly sourceSets?: ReadonlySet<string>;
  /** The simple names of private and internal typealiases. */
  readonly hiddenAliases?: ReadonlySet<string>;
  /** Where two classes share a name, the one that the header can show. */
  classNamed(qualifiedName: string): KotlinClass | undefined;
}

export interface KotlinFile {
  readonly path: string;
  readonly packageName: string;
  /** The folder's name, where the path shows one: `commonMain`, `iosMain`. */
  readonly sourceSet?: string;
  /** Without those that only bodies use. */
  readonly imports: readonly { readonly name: string; readonly alias?: string; readonly star: boolean }[];
  /** Whether it imports anything from kotlinx.coroutines, even for a body. */
  readonly importsCoroutines: boolean;
  readonly annotations: readonly KotlinAnnotation[];
}

/** Typealiases are expanded. */
export type KotlinType =
  | {
      readonly kind: "class";
      /** Qualified: `kotlin.Int`, `kotlin.collections.List`, `shop.Order.Priority`. As written when not `resolved`. */
      readonly name: string;
      /** False when only a star import of a library without sources could explain the name. */
      readonly resolved: boolean;
      /** When not `resolved`, the file in which the name was written. */
      readonly scope?: KotlinFile;
      readonly declaration?: KotlinClass;
      readonly arguments: readonly KotlinTypeArgument[];
      /** For an inner class of a generic class, the `Outer<A>` of `Outer<A>.Inner`. */
      readonly outer?: KotlinClassType;
      readonly nullable: boolean;
    }
  | {
      readonly kind: "parameter";
      readonly parameter: KotlinTypeParameter;
      readonly nullable: boolean;
      /** `T & Any` */
      readonly definitelyNotNull?: boolean;
    }
  | {
      readonly kind: "function";
      readonly suspend: boolean;
      /** Written with `@Composable` or `context(…)`, which this type does not show. Context types lead `parameters`. */
      readonly composable?: true;
      readonly receiver?: KotlinType;
      readonly parameters: readonly KotlinType[];
      readonly result: KotlinType;
      readonly nullable: boolean;
    };

export type KotlinClassType = Extract<KotlinType, { kind: "class" }>;

/** `type` is absent for `*`. */
export interface KotlinTypeArgument {
  readonly variance?: "in" | "out";
  readonly type?: KotlinType;
}

/** Compared by identity. */
export interface KotlinTypeParameter {
  readonly name: string;
  readonly variance?: "in" | "out";
  readonly reified: boolean;
  /** `where` clauses included. */
  readonly bounds: readonly KotlinType[];
}

export type IntegerType = "Byte" | "Short" | "Int" | "Long" | "UByte" | "UShort" | "UInt" | "ULong";

/** A value known without running Kotlin. References to `const val`s and arithmetic on them are folded. */
export type KotlinConstant =
  | { readonly kind: "null" }
  | { readonly kind: "boolean"; readonly value: boolean }
  /** `type` says which box Kotlin makes where the parameter is an `Any` or a `Number`. */
  | { readonly kind: "integer"; readonly value: bigint; readonly type: IntegerType }
  /** A `Float` holds its exact value, as `Math.fround` gives it. May be NaN or infinite. */
  | { readonly kind: "floating"; readonly value: number; readonly type: "Float" | "Double" }
  | { readonly kind: "char"; readonly code: number }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "enum-entry"; readonly owner: KotlinClass; readonly entry: KotlinEnumEntry }
  | { readonly kind: "object"; readonly declaration: KotlinClass }
  /** `emptyList()`, `listOf(1, 2)` and their set and map forms; never a mutable collection. */
  | { readonly kind: "list" | "set"; readonly elements: readonly KotlinConstant[] }
  | { readonly kind: "empty-map" }
  /** `{}` or `{ _, _ -> }` */
  | { readonly kind: "empty-lambda" }
  /** `2.seconds`, `Duration.ZERO`: finite and whole in its unit. */
  | { readonly kind: "duration"; readonly nanoseconds: bigint }
  | { readonly kind: "class-literal"; readonly type: KotlinType };

export interface KotlinExpression {
  readonly text: string;
  /** For a default, where the text was written: an `expect` or an overridden member may be elsewhere. */
  readonly file?: KotlinFile;
  /** Absent when Kotlin has to evaluate it. */
  readonly constant?: KotlinConstant;
}

export interface KotlinAnnotation {
  /** Qualified where imports or the defaults explain it (`kotlin.Deprecated`, `kotlin.native.ObjCName`), else as written. */
  readonly name: string;
  readonly declaration?: KotlinClass;
  /** The use-site target: `get`, `property`, `file`. */
  readonly target?: string;
  readonly arguments: readonly { readonly name?: string; readonly value: KotlinExpression }[];
}

export type Visibility = "public" | "protected" | "internal" | "private";

interface Declared {
  /** Without backticks. */
  readonly name: string;
  /** Package, enclosing classes and name, joined by dots. */
  readonly qualifiedName: string;
  readonly owner?: KotlinClass;
  /** Its own; an override without a modifier has that of what it overrides. */
  readonly visibility: Visibility;
  /** As written: `sealed`, `data`, `value`, `inner`, `companion`, `open`, `suspend`, `override`, `const`, `inline`, `expect`… */
  readonly modifiers: ReadonlySet<string>;
  readonly annotations: readonly KotlinAnnotation[];
  /** The KDoc without its comment marks. */
  readonly doc?: string;
  /** For an `expect` with an `actual`, the file of the `actual`, which names the header's `FileKt` class. */
  readonly file: KotlinFile;
  /** Of the name. */
  readonly location: Location;
  readonly typeParameters: readonly KotlinTypeParameter[];
}

export interface KotlinClass extends Declared {
  readonly kind: "class" | "interface" | "object" | "enum" | "annotation";
  readonly supertypes: readonly KotlinType[];
  /**
   * Its own members of every visibility. Includes the primary or implicit constructor, the properties that
   * it declares, and a data class's `copy`.
   */
  readonly members: readonly KotlinMember[];
  readonly nested: readonly KotlinClass[];
  readonly entries: readonly KotlinEnumEntry[];
  /** The classes among the sources that name this one as a direct supertype. */
  readonly subtypes: readonly KotlinClass[];
}

export interface KotlinEnumEntry {
  readonly name: string;
  readonly annotations: readonly KotlinAnnotation[];
  readonly doc?: string;
  readonly location: Location;
}

export interface KotlinMember extends Declared {
  /** A constructor is named `<init>`. */
  readonly kind: "function" | "constructor" | "property";
  readonly receiver?: KotlinType;
  readonly contextParameters: readonly KotlinParameter[];
  readonly parameters: readonly KotlinParameter[];
  /**
   * The property's or result's type: written, or simply inferred (`_x.asStateFlow()`, `MutableStateFlow(0)`, `Foo()`).
   * Absent where it takes the compiler to know.
   */
  readonly type?: KotlinType;
  readonly typeIsWritten: boolean;
  /** Where `type` is absent, its initializer, delegate or expression body, with nothing inside brackets and strings. */
  readonly initializer?: string;
  /** A `var`, whatever its setter's visibility. */
  readonly mutable: boolean;
  /** A property with a backing field or a delegate, as opposed to one that is abstract or only has accessors. */
  readonly storage?: "field" | "delegate";
  readonly origin: "declared" | "primary-constructor" | "data-copy";
  /** The members among the sources that it directly overrides. */
  readonly overrides: readonly KotlinMember[];
}

export interface KotlinParameter {
  readonly name: string;
  /** For a `vararg`, the element's type. */
  readonly type: KotlinType;
  readonly vararg: boolean;
  readonly modifiers: ReadonlySet<string>;
  readonly annotations: readonly KotlinAnnotation[];
  /** Its own default, or the one it takes from the `expect` or from what it overrides. In `copy`, the text is `this.name`. */
  readonly default?: KotlinExpression;
  readonly location: Location;
}

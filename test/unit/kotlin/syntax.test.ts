import { describe, expect, test } from "vitest";
import { parseKotlin } from "../../../generators/kotlin/parse.js";
import { typeText } from "../../../generators/kotlin/types.js";
import { resolved, withoutPackages } from "./support.js";

describe("keeps every declaration", () => {
  test.each([
    ["one-line bodies", "class A { fun a() {} fun b() = 1; val c = 2 }", "A A.a A.b A.c"],
    ["when guards", "fun a(x: Any) = when (x) { is Int if x > 0 -> 1 else -> 2 }\nfun b() {}", "a b"],
    ["context parameters", "context(log: Log, _: Db)\nfun a() {}\ncontext(Log) val b: Int get() = 1", "a b"],
    ["dollar strings", 'val a = $$"""$\u007b"""\nval b = $$"$$\u007b"}"}"\nval c = 1', "a b c"],
    [
      "explicit fields",
      "class A {\n val a: List<Int>\n  field = mutableListOf()\n val b: Any field: Int = 1\n}",
      "A A.a A.b",
    ],
    ["annotated annotations", "@Target(CLASS)\n@Retention(BINARY)\nannotation class A(val a: Int)\nclass B", "A A.a B"],
    [
      "soft keywords",
      "class open(val data: Int, var value: Int, inner: Int) { val get = 1; fun suspend() {}\nval by = 1\nfun context(a: Int): Int = a }",
      "open open.by open.context open.data open.get open.suspend open.value",
    ],
    [
      "quoted and non-ASCII names",
      "class `a b` { val `in` = 1; fun größe() {}; val 名前 = 1; fun `it's {`() {} }",
      "a b|a b.größe|a b.in|a b.it's {|a b.名前",
    ],
    ["brackets in text", 'fun a() { \'}\'; "}"; /* } /* } */ } */ // }\n """}""""; \'"\' }\nval b = 1', "a b"],
    [
      "accessors",
      "var a = 1\n  private set\nvar b: Int get() = 1; set(v) {}\nval c\n  @A get() = 1\nvar d = 0; internal set\nval e = 1",
      "a b c d e",
    ],
    [
      "expressions like declarations",
      "val a =\n  object : A {}\nval b = fun(x: Int) = x\nval c = A::class\nval d = if (a) b\n else fun A.() {}\nobject E",
      "E a b c d",
    ],
    [
      "constructors",
      "class A\n@Inject\nprivate constructor(val a: Int) {\n init {}\n constructor() : this(1)\n val b = 1\n constructor(c: Long) : this() {}\n}",
      "A A.a A.b",
    ],
    ["a bodiless class before a constructor", "class A {\n class B\n val c = 1\n constructor()\n}", "A A.B A.c"],
    [
      "supertypes",
      "class A<T>(x: B) : C<T>(1), B by x.y<T, T>(), () -> Unit where T : B, T : D { val a = 1 }",
      "A A.a",
    ],
    [
      "companions",
      "class A { companion object : B {} }\nclass C { companion object\n fun a() {} }\nfun interface D { fun b() }",
      "A A.Companion C C.Companion C.a D D.b",
    ],
    [
      "enums",
      "enum class A(val a: Int) { @B X(1) { fun hidden() {} }, open(2), ; fun b() {} }\nenum class C { ; }",
      "A A.a A.b C",
    ],
    [
      "scripts' first lines and file annotations",
      "#!/bin/kotlin\n@file:[A B(1)]\n@file:C\npackage a.`b`;\nimport c.d; import e.*\nval f = 1",
      "a.b.f",
    ],
    [
      "receivers",
      "val (A).a get() = 1\nval (() -> A)?.b get() = 1\nfun A.B<C>?.c() {}\nfun a.B.d() {}\nfun <T> T.e() where T : A {}",
      "a b c d e",
    ],
    ["imports in a comment", "package a\n/*\nimport b.C\n*/\nval d = 1", "a.d"],
  ])("%s", (_, text, expected) => {
    const { names, diagnostics } = resolved(text);
    expect(diagnostics).toEqual([]);
    expect(names).toEqual(expected.split(expected.includes("|") ? "|" : " "));
  });
});

test.each([
  ["Map<in A, List<*>?,>", "Map<in A, List<*>?>"],
  ["() -> A?", "() -> A?"],
  ["(() -> A)?", "(() -> A)?"],
  ["suspend A.(b: B,) -> (C) -> D?", "suspend A.(B) -> (C) -> D?"],
  ["(suspend () -> A).() -> B", "(suspend () -> A).() -> B"],
  ["suspend A?.() -> suspend () -> B", "suspend A?.() -> suspend () -> B"],
  ["List<@X(1) suspend (@Y A) -> B>", "List<suspend (A) -> B>"],
  ["context(A) B.(C) -> D", "(A, B, C) -> D"],
  ["(T & Any) -> T & Any", "(T & Any) -> T & Any"],
  ["(A)??", "A?"],
  ["() -> A?.() -> B", "() -> A?.() -> B"],
])("reads the type %s", (written, expected) => {
  const { member } = resolved(`fun <T> f(a: ${written}): ${written}`);
  const types = [member("f").parameters[0]?.type, member("f").type];
  expect(types.map((type) => type && withoutPackages(typeText(type)))).toEqual([expected, expected]);
});

test("an import that lacks its alias costs no declaration", () => {
  const { names, diagnostics } = resolved("import a.B as\nclass C");
  expect([names, diagnostics.map(({ rule }) => rule)]).toEqual([["C"], ["kotlin-syntax"]]);
});

test("marks function types that it cannot write back", () => {
  const { member } = resolved(
    "typealias C = @Composable () -> Unit\nfun f(a: C?, b: (@Composable (Int) -> Unit)?, c: context(A) () -> Unit, d: () -> Unit)",
  );
  expect(member("f").parameters.map(({ type }) => type.kind === "function" && type.composable)).toEqual([
    true,
    true,
    true,
    undefined,
  ]);
});

test("reads a whole signature", () => {
  const { member } = resolved(`
/**
 * Loads.
 *
 *     indented
 */
@Throws(E::class) // why
context(log: Log)
internal suspend inline fun <reified T : A, R> List<T>?.load(
  vararg ids: Int, noinline then: () -> R = { a<B, C>(1) }, flag: Boolean = 1 < 2, other: Boolean = 3 > 2,
): R where T : B`);
  const load = member("load");
  expect(load).toMatchObject({
    doc: "Loads.\n\n    indented",
    visibility: "internal",
    modifiers: new Set(["internal", "suspend", "inline"]),
    location: { file: "A.kt", line: 9, column: 57 },
    annotations: [{ name: "kotlin.Throws", arguments: [{ value: { text: "E::class" } }] }],
    receiver: { name: "kotlin.collections.List", nullable: true },
    contextParameters: [{ name: "log" }],
    typeParameters: [
      { name: "T", reified: true, bounds: [{ name: "A" }, { name: "B" }] },
      { name: "R", bounds: [] },
    ],
    parameters: [
      { name: "ids", vararg: true },
      { default: { text: "{ a<B, C>(1) }" } },
      { name: "flag" },
      { name: "other" },
    ],
  });
  expect(load.type?.kind === "parameter" && load.type.parameter).toBe(load.typeParameters[1]);
});

describe("a declaration that cannot be read costs only itself", () => {
  test.each([
    "fun bad(a: ) {}",
    "fun bad(a: Int {\n    println()\n  }",
    "fun bad() {\n    if (a) {\n  }",
    'val bad = "open',
    "val bad: List<Int = 1",
    "class {}",
    "@A(,) private fun bad() {}",
    "enum class Bad { A, 1, B }",
    "%% nonsense ] here",
  ])("%j", (bad) => {
    const { names, diagnostics } = resolved(
      `class A {\n  fun before() {}\n  ${bad}\n  internal fun after() {}\n}\nval last = 1`,
    );
    expect(names).toEqual(["A", "A.after", "A.before", "last"]);
    expect(diagnostics).toMatchObject([
      { severity: "warning", rule: "kotlin-syntax", location: { file: "A.kt", line: 3 } },
    ]);
  });

  test("and the next keeps its modifiers", () => {
    expect(resolved("val bad =\ninternal fun next() {}").member("next").visibility).toBe("internal");
  });

  test("an open comment is reported", () => {
    const { names, diagnostics } = resolved("val a = 1\n/* val b = 2");
    expect(names).toEqual(["a"]);
    expect(diagnostics[0]?.message).toContain("never closed");
  });
});

test("line ends and a BOM make no difference", () => {
  const text = 'package a\nimport b.C\n/** One\n * two */\nfun f(\n  a: String = """x\ny""",\n) {}\n';
  for (const variant of [`\uFEFF${text}`, text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r")]) {
    expect(parseKotlin("A.kt", variant)).toEqual(parseKotlin("A.kt", text));
  }
});

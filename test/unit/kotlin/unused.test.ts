import { expect, test } from "vitest";
import { parseKotlin } from "../../../generators/kotlin/parse.js";

const namesIn = ({ declarations = [] }) => declarations.flatMap((each) => [each.name, ...namesIn(each)]);
const names = (text) => namesIn(parseKotlin("A.kt", text));

test("private helpers that only bodies use are left out", () => {
  const text = `
    import io.Sink
    private val limit = 3
    private fun twice(n: Int): Int = n * 2
    class A {
      private fun <T> log(value: T, to: Sink, level: Level) {}
      fun run(level: Level): Int { return twice(limit) }
    }`;
  expect(names(text)).toEqual(["A", "run"]);
});

test.each([
  ["a default", "private fun kept() = 1\nfun f(a: Int = kept()) {}"],
  ["a default's template", 'private val kept = 1\nfun f(a: String = "$kept") {}'],
  ["a default's lambda", "private fun kept() {}\nfun f(a: () -> Unit = {\nkept()\n}) {}"],
  ["a default's backticks", "private fun kept() = 1\nfun f(a: Int = `kept`()) {}"],
  ["an inferred type", "class A { private fun kept() = 1\nval a = kept() }"],
  ["an inferred type, through another helper", "private val kept = 1\nprivate fun b() = kept\nval a = b()"],
  ["the end of a long initializer", `private val kept = 1\nval a = ${"1 + ".repeat(90)}kept`],
  ["a getter", "private val kept = 1\nval a get() = kept"],
  ["an annotation", 'private const val kept = "old"\n@Deprecated(kept) fun f() {}'],
  ["an import under another name", "package p\nimport p.kept as other\nprivate val kept = 1\nval a = other"],
  ["an operator", "private operator fun Int.kept() = 1\nfun f() {}"],
  ["the only mention of a type", "import io.*\nprivate fun kept(to: List<Sink>) {}\nfun f() {}"],
  ["the imports of a file with nothing else", "import kotlinx.coroutines.launch\nprivate fun kept() {}"],
  ["a class's state", "class A { private var kept = 0 }"],
  ["a sealed type's cases", "sealed interface S\nprivate object kept : S"],
])("a private declaration stays for %s", (_, text) => {
  expect(names(text)).toContain("kept");
});

test("so does one whose name is not a word", () => {
  expect(names("private fun `a b`() = 1\nval c = `a b`()")).toContain("a b");
});

const imports = (text) => parseKotlin("A.kt", text).imports.map(({ name }) => name);

test("imports that only bodies use are left out", () => {
  const text = `
    import io.Sink
    import io.flush
    import io.log as say
    import kotlinx.coroutines.delay
    fun f(to: Sink) { flush(to) }
    fun g() = run { say(); delay(1) }`;
  expect(imports(text)).toEqual(["io.Sink"]);
  expect(parseKotlin("A.kt", text).importsCoroutines).toBe(true);
});

test.each([
  ["a type", "import p.Kept\nval a: List<Kept> = b", "p.Kept"],
  ["an alias", "import p.Kept as Other\nclass A : Other", "p.Kept"],
  ["a default's lambda", "import p.kept\nfun f(a: () -> Unit = { kept() }) {}", "p.kept"],
  ["a default's operator", "import p.plus\nfun f(a: A = b + c) {}", "p.plus"],
  ["an inferred type", "import p.kept\nval a = listOf(kept())", "p.kept"],
  ["a file's annotation", "@file:Kept\nimport p.Kept\nval a = 1", "p.Kept"],
  ["a star", "import p.*\nval a = 1", "p"],
])("an import stays for %s", (_, text, name) => {
  expect(imports(text)).toEqual([name]);
});

test("what a lambda in an initializer holds changes nothing", () => {
  const text = (body) => `private fun log() {}\nfun load() = scope.launch(Main) { ${body} }`;
  expect(parseKotlin("A.kt", text('log("}")'))).toEqual(parseKotlin("A.kt", text("repeat(2) { fetch() }")));
});

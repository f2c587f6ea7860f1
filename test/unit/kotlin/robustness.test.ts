import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../generators/diagnostics.js";
import { limits } from "../../../generators/kotlin/limits.js";
import { parseKotlin } from "../../../generators/kotlin/parse.js";
import { allSupertypes, typeText } from "../../../generators/kotlin/types.js";
import { fixture, resolved } from "./support.js";

const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const fragment = fc.constantFrom(
  ..."class interface object enum fun val var typealias companion data inner expect actual override const constructor init get set field by where suspend context import package in out as this null A B T a lazy map 1 1.5f 0x".split(
    " ",
  ),
  ...'( ) { } [ ] < > , . : ; = ? ! - + * & @ -> :: ` \' " """ $ $\u007b \\ /* */ /** // \n \n \n \0 é \ud800'.split(
    " ",
  ),
);
const soup = fc.array(fragment, { maxLength: 80, size: "max" }).map((parts) => parts.join(" "));

function survives(text: string) {
  const parsed = parseKotlin("A.kt", text);
  expect(JSON.parse(JSON.stringify(parsed))).toEqual(parsed);
  const { members, module } = resolved(text);
  for (const { type } of members) if (type) typeText(type);
  for (const cls of module.classes) expect(allSupertypes(cls).map(({ declaration }) => declaration)).not.toContain(cls);
}

describe("fuzzing", () => {
  test("any run of tokens gives plain data that resolves", () => {
    fc.assert(fc.property(soup, survives), runs);
  });

  test("so does real code with parts replaced", () => {
    const edit = fc.tuple(fc.nat(6000), fc.nat(12), fragment);
    const original = fc.constantFrom(fixture("Inference.kt"), fixture("Constants.kt"));
    const edited = fc
      .tuple(original, fc.array(edit, { minLength: 1, maxLength: 8 }))
      .map(([text, edits]) =>
        edits.reduce((last, [at, length, part]) => last.slice(0, at) + part + last.slice(at + length), text),
      );
    fc.assert(fc.property(edited, survives), { ...runs, numRuns: runs.numRuns / 10 });
  });

  test("whatever a body holds, the declarations round it are kept", () => {
    const harmless = soup.map((text) => text.replace(/[{}"'`/]/g, ""));
    fc.assert(
      fc.property(harmless, (body) => {
        expect(resolved(`class A { fun a() { ${body} } val b = 1 }\nval c = 2`).names).toEqual([
          "A",
          "A.a",
          "A.b",
          "c",
        ]);
      }),
      runs,
    );
  });
});

describe("limits", () => {
  const nested = (open: string, close: string, depth: number, core = "") =>
    open.repeat(depth) + core + close.repeat(depth);
  const shapes: [string, (depth: number) => string][] = [
    ["classes", (depth) => nested("class A {", "}", depth)],
    ["blocks", (depth) => `fun f() ${nested("{", "}", depth)}`],
    ["parentheses", (depth) => `val a = ${nested("(", ")", depth, "1")}`],
    ["type arguments", (depth) => `val a: ${nested("List<", ">", depth, "Int")}`],
    ["function types", (depth) => `val a: ${nested("(", ") -> A", depth, "Int")}`],
    ["templates", (depth) => `val a = ${nested('"$\u007b', '}"', depth, "1")}`],
  ];

  test.each(shapes)("%s may nest up to the limit", (_, make) => {
    expect(resolved(make(limits.nesting - 1)).diagnostics).toEqual([]);
  });

  test.each(shapes)("%s past it are refused", (_, make) => {
    const refusal = {
      message: expect.stringContaining("nested more than 200 deep"),
      location: expect.objectContaining({ file: "A.kt" }),
    };
    expect(() => resolved(make(20_000))).toThrow(expect.objectContaining(refusal));
  });

  test("so are a huge file and an endless signature", () => {
    expect(() => parseKotlin("A.kt", " ".repeat(limits.fileBytes + 1))).toThrow(/limit of 8 MB/);
    expect(() => resolved(`val a: ${"() -> ".repeat(5000)}A`)).toThrow(InputError);
    expect(() => resolved(`val a: ${"a.".repeat(5000)}A`)).toThrow(/more than 2000 names/);
  });

  test.each([
    ["type parameters", "class A<", "T"],
    ["type arguments", "val a: A<", "*"],
    ["constraints", "class A<T> where ", "T : B"],
    ["supertypes", "class A : ", "B"],
  ])("and too many %s", (_, start, item) => {
    expect(() => resolved(start + `${item}, `.repeat(5000))).toThrow(/more than 1000 items/);
  });

  const lines = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join("\n");

  test("long chains end without a value", () => {
    const { member } = resolved(`fun f(a: Int = C0, b: Int = ${"1 + ".repeat(9000)}1): T0\nval v = p0
      ${lines(3000, (n) => `const val C${n} = C${n + 1}\nval p${n} = p${n + 1}\ntypealias T${n} = T${n + 1}`)}`);
    expect(member("f").parameters.map((parameter) => parameter.default?.constant)).toEqual([undefined, undefined]);
    expect(member("v").type).toBeUndefined();
  });

  test("what doubles again and again is given up", () => {
    const { member, diagnostics } = resolved(`const val S0 = "ab"\ntypealias T0 = Int\nfun f(a: String = S60): T60
      ${lines(60, (n) => `const val S${n + 1} = S${n} + S${n}\ntypealias T${n + 1} = Pair<T${n}, T${n}>`)}`);
    expect(member("f").parameters[0]?.default?.constant).toBeUndefined();
    expect(diagnostics[0]?.rule).toBe("kotlin-limit");
  });
});

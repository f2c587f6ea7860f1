import { expect, test } from "vitest";
import { flowOf, typeText } from "../../../generators/kotlin/types.js";
import { expectations, fixture, resolved, withoutPackages } from "./support.js";

const text = fixture("Inference.kt");
const { members } = resolved(text);

test.each(expectations(text, "//:"))("$code is $expected", ({ line, expected }) => {
  const member = members.find(({ location }) => location.line === line);
  expect(member).toBeDefined();
  expect(member?.type ? withoutPackages(typeText(member.type)) : "unknown").toBe(expected);
});

test("a flow's kind and element", () => {
  const { member } = resolved(
    "import kotlinx.coroutines.flow.*\nval a: StateFlow<Int>? = null\nval b: Flow<*>\nval c: Int",
  );
  expect(flowOf(member("a").type)).toMatchObject({ kind: "StateFlow", element: { name: "kotlin.Int" } });
  expect(flowOf(member("b").type)).toEqual({ kind: "Flow" });
  expect(flowOf(member("c").type)).toBeUndefined();
});

test("another library's function of the same name is not taken for the flow's", () => {
  const { member } = resolved("import other.MutableStateFlow\nval a = MutableStateFlow(0)");
  expect(member("a")).toMatchObject({ type: undefined, initializer: "MutableStateFlow()" });
});

test("a supertype without sources may hide a top-level name, but not an own member", () => {
  const { member, typeOf } = resolved(
    "import lib.Model\nval top = 1\nclass A : Model() { val own = 2; val a = top; val b = own }",
  );
  expect(member("A.a").type).toBeUndefined();
  expect(typeOf("A.b")).toBe("kotlin.Int");
});

test("declarations that need each other's types have none", () => {
  const { member } = resolved("val a = b\nval b = a\nfun c() = c()");
  expect(["a", "b", "c"].map((name) => member(name).type)).toEqual([undefined, undefined, undefined]);
});

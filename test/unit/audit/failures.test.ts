import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { failureFinder } from "../../../generators/audit/api/failures.js";
import { readKotlin } from "../../../generators/host/kotlin-reader.js";
import { scratch } from "../../support/process.js";

async function verdictOn(text) {
  const { module } = await readKotlin([scratch({ "A.kt": text })]);
  const member = [...module.topLevel, ...module.classes.flatMap(({ members }) => members)].find(
    ({ name }) => name === "f",
  );
  const failures = failureFinder(module, (path) => readFileSync(path, "utf8"));
  return failures.isGuarded(member) ? "guarded" : failures.causeIn(member);
}

test.each([
  ["fun f() {}", "guarded"],
  ["fun f() = runCatching { g() }\nprivate fun g() {}", "guarded"],
  ["fun f() = try { g() } catch (e: IOException) { 1 } catch (e: Throwable) { 2 }\n@A fun g() {}", "guarded"],
  ["class A {\n  override fun f() { try { g() } catch (e: Exception) {} }\n}", "guarded"],
  ["fun f() = runCatching { g() }.getOrThrow()", undefined],
  ["fun f() { try { g() } catch (e: IOException) {} }", undefined],
  ["fun f() {\n  try { g() } catch (e: Exception) {}\n  g()\n}", undefined],
  ["fun f() { try { g() } catch (e: Exception) { throw e } }", "throw"],
  ["fun f() { try { check(false) } finally { g() } }", "check"],
  ["fun f(x: Int) = when (x) {\n  1 -> 1\n  else -> { TODO() }\n}", "TODO"],
  ["fun f() { log.error(1) }", undefined],
  ["interface A {\n  fun f() {}\n}", undefined],
  ["open class A {\n  open fun f() {}\n}", undefined],
  ["expect fun f()", undefined],
])("%j: %s", async (text, verdict) => {
  expect(await verdictOn(text)).toBe(verdict);
});

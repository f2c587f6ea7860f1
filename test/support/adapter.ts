import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { generateCompanion } from "../../generators/companion/companion.js";
import { emitAdapter } from "../../generators/emit/adapter.js";
import { parseHeader } from "../../generators/header/parse.js";
import { readKotlin } from "../../generators/host/kotlin-reader.js";
import { planAdapter } from "../../generators/plan/plan.js";
import { filesIn, scratch } from "./process.js";
import { kotlinFramework, swiftc } from "./toolchain.js";

export async function planFor(framework, kotlin, settings = {}) {
  const moduleName = basename(framework, ".framework");
  const path = join(framework, "Headers", `${moduleName}.h`);
  const { module } = await readKotlin(kotlin);
  return planAdapter({ moduleName, header: parseHeader(path, readFileSync(path, "utf8")), kotlin: module, settings });
}

/** A new folder that holds the companion for these sources. */
export async function companionFor(kotlin, settings = {}) {
  const { module } = await readKotlin(kotlin);
  return scratch(Object.fromEntries(generateCompanion(module, settings).files));
}

/** The compiler's errors and warnings, one line each. */
export function problemsIn({ status, stderr }) {
  const problems = stderr
    .split("\n")
    .filter((line) => /^\S.*: (error|warning):/.test(line) && !/\.h:\d+:\d+: warning/.test(line));
  return status !== 0 && problems.length === 0 ? [stderr.slice(0, 4000)] : problems;
}

/**
 * Generates the package layout's Swift for a framework, whose folder gets the API notes, and compiles it.
 * `compile` then compiles app code against it. Both go as far as SIL, where Swift checks isolation and recursion.
 */
export async function buildAdapter(framework, kotlin, { settings = {}, modes = ["6"], swiftFlags = [] } = {}) {
  const plan = await planFor(framework, kotlin, settings);
  const swiftModule = `${plan.moduleName}Swift`;
  const adapter = emitAdapter(plan, { swiftModule, layout: "package" });
  writeFileSync(join(framework, "Headers", `${plan.moduleName}.apinotes`), adapter.apiNotes);
  const sources = scratch(Object.fromEntries(adapter.swift));
  const modules = join(scratch(), "modules");
  mkdirSync(modules);
  const run = (mode, args) =>
    swiftc(["-F", dirname(framework), "-swift-version", mode, "-parse-as-library", ...swiftFlags, ...args]);
  const problems = [];
  for (const mode of modes) {
    const output = ["-emit-module", "-module-name", swiftModule, "-o", join(modules, `${swiftModule}.swiftmodule`)];
    problems.push(...problemsIn(await run(mode, [...output, ...filesIn(sources, ".swift")])));
  }
  const compile = async (files, mode = "6") =>
    problemsIn(await run(mode, ["-I", modules, "-module-name", "App", "-emit-sil", "-o", "/dev/null", ...files]));
  return { plan, adapter, sources, problems, compile, text: [...adapter.swift.values()].join("\n") };
}

/** Compiles Kotlin, with its companion if asked, and builds the adapter for the result. */
export async function adapterFor(
  kotlin,
  { companion = false, settings = {}, modes = ["6"], flags = [], swiftFlags = [], ...options } = {},
) {
  const sources = companion ? [...kotlin, await companionFor(kotlin, settings)] : kotlin;
  return buildAdapter(await kotlinFramework(sources, { flags, ...options }), kotlin, { settings, modes, swiftFlags });
}

/** What the compiler needs to be told of the source folder that holds `expect` declarations. */
export function multiplatformFlags(common) {
  return ["-Xmulti-platform", "-Xexpect-actual-classes", `-Xcommon-sources=${common}`];
}

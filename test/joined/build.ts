import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { generateCompanion } from "../../generators/companion/companion.js";
import { isShimName } from "../../generators/companion/names.js";
import { runtimeFiles } from "../../generators/emit/runtime.js";
import { parseHeader } from "../../generators/header/parse.js";
import { readKotlin } from "../../generators/host/kotlin-reader.js";
import { cache, filesIn, root, run, scratch, succeed } from "../support/process.js";
import { kotlinFramework, swiftEnv, tool } from "../support/toolchain.js";

export const joined = (path) => join(root, "test/joined", path);

/** The scenarios' files for the tier `companion` or `plain`. */
export function scenarioFiles(tier) {
  const other = tier === "plain" ? "Companion" : "Plain";
  return filesIn(joined("swift/scenarios")).filter((file) => !basename(file).startsWith(other));
}

async function headerOf(sources) {
  const path = join(await kotlinFramework([joined("header"), ...sources]), "Headers/Shared.h");
  return parseHeader(path, readFileSync(path, "utf8"));
}

/** Kotlin that exports each shim in the header under the words of its name: `Printer_print`. */
function shimTable(header, companion) {
  const packages = new Set([...companion.values()].map((text) => /^package (.+)$/m.exec(text)[1]));
  const entries = header.types
    .flatMap((type) => type.members)
    .filter(({ name }) => isShimName(name))
    .map(({ name, parameters }) => {
      const words = name.split("_").slice(3, -1).join("_");
      return `    "${words}" to { ${name}(${parameters.map((_, index) => `it.at(${index})`).join(", ")}) },\n`;
    });
  return `package joined

${[...packages].map((name) => `import ${name}.*\n`).join("")}
internal val shims: Exports = mapOf(
    "evaluated" to { _ -> printing.evaluated.toList().also { printing.evaluated.clear() } },
${entries.join("")})
`;
}

/** The folder of libjoined.so. Linking takes a minute or two, so the result is kept under a hash of its sources. */
async function link(folders) {
  const hash = createHash("sha256");
  for (const file of [tool("kotlin-linux"), tool("install-kotlin"), ...folders.flatMap((at) => filesIn(at, ".kt"))])
    hash.update(`${basename(file)}\0`).update(readFileSync(file));
  const kept = join(cache, "swiftkin-test-libraries", hash.digest("hex"));
  if (existsSync(kept)) return kept;
  mkdirSync(dirname(kept), { recursive: true });
  const staging = mkdtempSync(`${kept}.`);
  try {
    await succeed(tool("kotlin-linux"), ["dynamic", join(staging, "joined"), "-opt", ...folders]);
    if (!existsSync(kept)) renameSync(staging, kept);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return kept;
}

/** Generates the sample's companion and links it with the Kotlin side of the tests. `edit` may change its files first. */
export async function buildKotlin(edit = (files) => files) {
  const { module } = await readKotlin([joined("sample")]);
  const { files } = generateCompanion(module, {});
  const companion = scratch(Object.fromEntries(files));
  const headers = { companion: await headerOf([joined("sample"), companion]), plain: await headerOf([]) };
  const table = scratch({ "Shims.kt": shimTable(headers.companion, files) });
  const edited = scratch(Object.fromEntries(edit(files)));
  return { headers, library: await link([joined("kotlin"), joined("sample"), edited, table]) };
}

/** Compiles `sources` with the runtime of one tier, and returns a function that runs the program. */
export async function buildSwift({ headers, library }, tier, sources, edit = (files) => files) {
  const context = { moduleName: "Shared", header: headers[tier], ui: false, swiftName: (member) => member.name };
  const folder = scratch(Object.fromEntries(edit(runtimeFiles(context))));
  const program = join(folder, "joined");
  const env = await swiftEnv();
  const flags = ["-swift-version", "6", "-parse-as-library", "-O", "-wmo", "-D", tier.toUpperCase()];
  const linking = ["-I", joined("CBridge"), "-L", library, "-ljoined", "-Xlinker", "-rpath", "-Xlinker", library];
  const files = [...filesIn(folder), ...filesIn(joined("swift/stand-in")), ...sources];
  await succeed("swiftc", [...flags, ...linking, ...files, "-o", program], { env });
  return (args = [], { variables = {}, timeout = 240_000 } = {}) =>
    run("swift-env", [program, ...args], { env: { ...env, ...variables }, timeout });
}

import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateCompanion } from "../../../generators/companion/companion.js";
import { isCompanionType } from "../../../generators/companion/names.js";
import { readKotlin } from "../../../generators/host/kotlin-reader.js";
import { filesIn, root, scratch, succeed } from "../../support/process.js";
import { tool } from "../../support/toolchain.js";

const fixture = (path) => join(root, "test/fixtures/companion", path);
const settings = { rules: [{ match: "**", implementable: true }] };
const strict = ["-Werror", "-Xexplicit-api=strict"];

/** Each compiler with the newest kotlinx.coroutines that it reads. */
const toolchains = { "2.1.21": "1.10.2", "2.4.21": "1.11.0" };

async function companionFor(...roots) {
  const { files } = generateCompanion((await readKotlin(roots)).module, settings);
  return scratch(Object.fromEntries(files));
}

/** Compiles a library for iOS and returns its path. */
async function klib(kotlin, name, args) {
  const home = await succeed(tool("install-kotlin"), [kotlin]);
  const coroutines = await succeed(tool("maven-klibs"), [
    `org.jetbrains.kotlinx:kotlinx-coroutines-core:${toolchains[kotlin]}`,
  ]);
  const libraries = filesIn(coroutines, ".klib").map((path) => `-library=${path}`);
  const output = join(scratch(), `${name}.klib`);
  const common = ["-target", "ios_arm64", "-produce", "library", "-module-name", name, "-output", output];
  await succeed(join(home, "bin/konanc"), [...common, ...libraries, ...args]);
  return output;
}

/** The awkward module for one platform: the companion is the same for all, so iOS-only code must not be in it. */
function awkward(platform) {
  const common = filesIn(fixture("awkward/commonMain"));
  const own = filesIn(fixture(`awkward/${platform}`));
  return [
    "-Xmulti-platform",
    "-Xexpect-actual-classes",
    `-Xcommon-sources=${common.join()}`,
    ...common,
    ...own,
    fixture("defaults"),
  ];
}

const awkwardCompanion = companionFor(fixture("awkward"), fixture("defaults"));

const dependencies = new Map();

/** The flag that puts the library without sources on the path. */
async function dependencyFlag(kotlin) {
  if (!dependencies.has(kotlin)) dependencies.set(kotlin, await klib(kotlin, "vendor", [fixture("dependency")]));
  return `-library=${dependencies.get(kotlin)}`;
}

async function header(args) {
  const framework = join(scratch(), "Shared.framework");
  const env = { ...process.env, KOTLIN_VERSION: "2.4.21", COROUTINES_VERSION: toolchains["2.4.21"] };
  await succeed(tool("kotlin-framework"), [framework, await dependencyFlag("2.4.21"), ...args], { env });
  return readFileSync(join(framework, "Headers/Shared.h"), "utf8");
}

test.each(Object.keys(toolchains))("Kotlin %s compiles the companion in a strict umbrella module", async (kotlin) => {
  const dependency = await dependencyFlag(kotlin);
  const library = await klib(kotlin, "awkward", [dependency, ...awkward("macosMain")]);
  const umbrella = await klib(kotlin, "umbrella", [
    dependency,
    `-library=${library}`,
    ...strict,
    await awkwardCompanion,
  ]);
  expect(existsSync(umbrella)).toBe(true);
});

test("beside the sources, it adds its own declarations to the header and changes no other", async () => {
  const before = declarations(await header(awkward("iosMain")));
  const text = await header(["-Werror", ...awkward("iosMain"), await awkwardCompanion]);
  const after = declarations(text);
  expect(before.size).toBeGreaterThan(60);
  for (const [name, declaration] of before) expect(after.get(name), name).toBe(declaration);
  const added = [...after.keys()].filter((name) => !before.has(name));
  expect(added).toContain("SwiftkinFormat1");
  expect(added.filter((name) => !isCompanionType(name))).toEqual(["KotlinUnit"].filter((name) => !before.has(name)));

  const elements = [...text.matchAll(/^\+ \((.*?)\)__element_(\w+?)_[0-9a-f]{10}/gm)];
  expect(Object.fromEntries(elements.map(([, type, name]) => [name, type.replaceAll("Shared", "")]))).toMatchObject({
    Feed_lengths: "SwiftkinElement<Int *> *",
    Feed_maybe: "SwiftkinOptionalElement<Int *> *",
    Feed_lazily: "SwiftkinElement<NSArray<Long *> *> *",
    Feed_parcels: "SwiftkinElement<VendorParcel *> *",
    Feed_doubled: "SwiftkinElement<Double *> *",
    Feed_mapped: "SwiftkinOptionalElement<id> *",
    Feed_awaited: "SwiftkinElement<Boolean *> *",
    Feed_size: "void",
  });
});

test("a @Throws override gets its own shim only if Kotlin can export that", async () => {
  const sources = fixture("Narrowed.kt");
  const rules = [{ match: "narrowed.Source", defaults: false }];
  const { files, diagnostics } = generateCompanion((await readKotlin([sources])).module, { rules });
  const text = await header([sources, scratch(Object.fromEntries(files))]);
  const called = [...text.matchAll(/^\+ .*?\)__call_(\w+?)_read/gm)].map(([, name]) => name);
  expect(called).toEqual(["OfCertain", "OfOptional", "OfText"]);
  expect(diagnostics.map(({ rule, declaration }) => `${rule} ${declaration}`)).toEqual(
    ["Result", "Inferred", "Maybe", "Nested", "Generic"].map((name) => `companion-skipped narrowed.Of${name}.read`),
  );
});

test("a shim with omitted arguments does what the same call does in Kotlin", async () => {
  const companion = await companionFor(fixture("defaults"));
  const shims = filesIn(companion).flatMap((file) => readFileSync(file, "utf8").match(/__call_\w+/g) ?? []);
  const imports = shims.map((name) => `import defaults.${name} as ${name.slice(2, name.lastIndexOf("_"))}\n`);
  const folder = scratch({ "Main.kt": imports.join("") + readFileSync(fixture("Main.kt"), "utf8") });
  cpSync(companion, folder, { recursive: true });
  await succeed(tool("kotlin-linux"), ["program", join(folder, "main"), folder, fixture("defaults")]);

  const rows = (await succeed(join(folder, "main.kexe"))).split("\n").map((line) => line.split("\t"));
  expect(rows).toHaveLength(13);
  expect(rows[0]).toContain("secret a|secret a!|8|count 1 after 1");
  for (const [name, shim, direct] of rows) expect(shim, name).toBe(direct);
});

/** The text of each class, protocol and category, by its Swift name. */
function declarations(header) {
  const blocks = header.split(/^@end.*$/m).slice(1, -1);
  return new Map(
    blocks.map((block) => [
      /^__attribute__\(\(swift_name\("(.*)"\)\)\)$/m.exec(block)?.[1] ?? /^@interface .*$/m.exec(block)[0],
      block,
    ]),
  );
}

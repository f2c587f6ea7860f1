import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { put, treeOf } from "../../support/bundles.js";
import { generateArguments, link, project } from "../../support/cli.js";
import { filesIn, root } from "../../support/process.js";

/** Makes the command say on its standard output which of its chunks it loads. */
const spy = `const fs = require("node:fs"), read = fs.readFileSync;
fs.readFileSync = (path, ...rest) => (/generate-.*js$/.test(path) && fs.writeSync(1, path + "\\n"), read(path, ...rest));`;

async function warmProject(args = generateArguments, options = {}) {
  const made = project({ "spy.cjs": spy });
  const generate = async (more = []) => {
    const result = await made.swiftkin([...args, ...more], { node: ["--require", made.at("spy.cjs")], ...options });
    const skips = (chunk) => !result.stdout.includes(chunk);
    return { ...result, cached: skips("generate-adapter"), replayed: skips("generate-output") };
  };
  // Inputs that changed within a clock tick of a run are not trusted.
  await setTimeout(30);
  return { ...made, generate, first: await generate() };
}

test.each([["package"], ["file"]])("%s layout: with nothing changed, the result is replayed", async (layout) => {
  const { generate, first } = await warmProject([...generateArguments, "--layout", layout]);
  expect(first).toMatchObject({ status: 0, cached: false });
  expect(await generate()).toMatchObject({ status: 0, stderr: first.stderr, cached: true, replayed: true });
  const status = /warning: /.test(first.stderr) ? 1 : 0;
  expect(await generate(["--strict"])).toMatchObject({ status, stderr: first.stderr, cached: true });
});

/** Leaves the size and the modification time as they were. */
function disguisedEdit(path, from, to) {
  const { atimeMs, mtimeMs } = fs.statSync(path);
  fs.writeFileSync(path, fs.readFileSync(path, "utf8").replace(from, to));
  fs.utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
}

test("damage to the output or to the cache is repaired", async () => {
  const { at, generate } = await warmProject();
  const output = treeOf(at("out"));
  const [swift] = filesIn(at("out/Sources"));
  const damages = [
    () => disguisedEdit(swift, "import", "IMPORT"),
    () => fs.rmSync(filesIn(at("out"), ".apinotes")[0]),
    () => fs.copyFileSync(swift, at("out/Sources/SharedSwift/Old.swift")),
    () => fs.rmSync(at("out"), { recursive: true }),
  ];
  const cacheDamages = [
    () => filesIn(at("cache")).map((file) => disguisedEdit(file, /warning|class/g, (word) => word.toUpperCase())),
    () => filesIn(at("cache")).map((file) => fs.truncateSync(file, 100)),
  ];
  for (const damage of [...damages, ...cacheDamages]) {
    expect((await generate()).cached).toBe(true);
    damage();
    expect(await generate()).toMatchObject({ status: 0, cached: damages.includes(damage) });
    expect(treeOf(at("out"))).toEqual(output);
  }
});

test("every kind of change to the input is noticed", async () => {
  const { at, generate, swiftkin } = await warmProject();
  const source = filesIn(at("src"), ".kt").find((file) => /\/\*\* \w/.test(fs.readFileSync(file, "utf8")));
  const changes = [
    () => disguisedEdit(source, /\/\*\* \w/g, "/** Z"),
    () => put(at("src/commonMain/kotlin/New.kt"), "fun broken(: = )\n"),
    () => fs.rmSync(source),
    () => disguisedEdit(at("Shared.framework/Headers/Shared.h"), 'swift_name("clear()")', 'swift_name("clean()")'),
    () => put(at("swiftkin.json"), '{ "rules": [{ "match": "**", "enums": false }] }'),
  ];
  for (const [index, change] of changes.entries()) {
    change();
    await setTimeout(30);
    const { cached, stderr } = await generate();
    const env = { SWIFTKIN_CACHE_DIR: at(`fresh${index}`) };
    const fresh = await swiftkin([...generateArguments, "--check"], { env });
    expect([cached, fresh.status, fresh.stderr]).toEqual([false, 0, stderr]);
  }
});

test("a new binary is copied without generating again", async () => {
  const { at, generate, swiftkin } = await warmProject();
  put(at("Shared.framework/Shared"), "linked again");
  const { status, cached, stderr } = await generate();
  const fresh = await swiftkin([...generateArguments, "--check"], { env: { SWIFTKIN_CACHE_DIR: at("fresh") } });
  expect([status, cached, fresh.status, fresh.stderr]).toEqual([0, true, 0, stderr]);
  expect(treeOf(at("out"))["Shared.xcframework/ios-arm64/Shared.framework/Shared"]).toBe("linked again");
});

test("notes that Gradle has dropped are put back without generating again", async () => {
  const { at, generate } = await warmProject([...generateArguments, "--layout", "file"]);
  const path = at("Shared.framework/Headers/Shared.apinotes");
  const notes = fs.readFileSync(path, "utf8");
  fs.rmSync(path);
  expect(await generate()).toMatchObject({ status: 0, cached: true });
  expect(fs.readFileSync(path, "utf8")).toBe(notes);
});

test("an edit that leaves the declarations as they are does not generate again, and moves the diagnostics", async () => {
  const { at, generate } = await warmProject();
  const source = filesIn(at("src"), "Cart.kt")[0];
  const after = async (from, to) => {
    fs.writeFileSync(source, fs.readFileSync(source, "utf8").replace(from, to));
    await setTimeout(30);
    return generate();
  };
  expect(await after("fun clear() {", "fun clear() {\n println()")).toMatchObject({ status: 0, cached: true });
  expect(await after("/** Takes everything", "private fun log() {}\n$&")).toMatchObject({ cached: true });
  expect(await after("\nimport", "\nimport kotlin.math.abs$&")).toMatchObject({ cached: true });
  expect(await after("quantity: Int = 1) {\n        _lines", "quantity: Int = 2) {\n        _lines")).toMatchObject({
    cached: false,
  });
  const lineOf = ({ stderr }) => Number(/Cart\.kt:(\d+):\d+: warning/.exec(stderr)[1]);
  const line = lineOf(await after("fun add(product", "fun add(item"));
  const moved = await after("package shop", "package shop\n");
  expect([moved.cached, lineOf(moved)]).toEqual([true, line + 1]);
});

test("another build of swiftkin does not use this one's results", async () => {
  const { at } = project();
  for (const part of ["package.json", "dist/cli.cjs", "generators/templates"]) {
    fs.cpSync(join(root, part), at("copy", part), { recursive: true });
  }
  for (const part of ["dist/cli", "runtime-swift", "runtime-kotlin"]) link(join(root, part), at("copy", part));
  const installed = await warmProject(generateArguments, { program: at("copy/dist/cli.cjs") });
  expect((await installed.generate()).cached).toBe(true);
  fs.appendFileSync(at("copy/dist/cli.cjs"), "// rebuilt\n");
  expect((await installed.generate()).cached).toBe(false);
  fs.appendFileSync(at("copy/generators/templates/package/Package.swift.ejs"), "// new\n");
  await installed.generate();
  expect(fs.readFileSync(installed.at("out/Package.swift"), "utf8")).toContain("// new");
});

test("a cache folder that cannot be used only costs time", async () => {
  const { at, swiftkin } = project({ blocked: "a file" });
  const { status } = await swiftkin(generateArguments, { env: { SWIFTKIN_CACHE_DIR: at("blocked") } });
  expect([status, fs.existsSync(at("out/Package.swift"))]).toEqual([0, true]);
});

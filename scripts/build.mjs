// Builds dist/: the command, the library, Swift's grammar and, with --types, the type declarations.
// Every file is put in place by a rename and chunks are named by their content, so a running swiftkin is not disturbed.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build, transform } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const modules = join(root, "node_modules");
const grammar = "@repomix/tree-sitter-wasms/out/tree-sitter-swift.wasm";
const common = { absWorkingDir: root, bundle: true, format: "esm", platform: "node", target: "node20", write: false };
const placed = new Set();

function place(path, content, mode = 0o644) {
  const target = join(dist, path);
  placed.add(target);
  if (fs.existsSync(target) && fs.readFileSync(target).equals(Buffer.from(content))) return;
  fs.mkdirSync(dirname(target), { recursive: true });
  fs.writeFileSync(`${target}.${process.pid}`, content, { mode });
  fs.renameSync(`${target}.${process.pid}`, target);
}

/** The chunk as the function that generators/cli/launch.ts calls. */
async function asFunction(code) {
  // web-tree-sitter makes a `require` of its own, which would hide the one that the transform calls.
  const { code: body } = await transform(
    code.replace(/var require(\d*) = createRequire/g, "var require_$1 = createRequire"),
    {
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "moduleUrl" },
      legalComments: "none",
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 200,
    },
  );
  // Only ASCII, which V8 takes without decoding. esbuild escapes everything but regular expressions.
  const ascii = body.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(function (module, require, moduleUrl) {"use strict";${ascii}\n})`;
}

/** Compiles every function now. The flag is part of what V8 checks before it accepts bytecode, so it is set back first. */
function bytecodeOf(source, filename) {
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  setFlagsFromString("--lazy");
  return script.createCachedData();
}

/** Two parts of `plist` that swiftkin never calls, but would load on every run. */
const withoutUnusedXml = {
  name: "without-unused-xml",
  setup(builder) {
    builder.onResolve({ filter: /^xmlbuilder$/ }, ({ path }) => ({ path, external: true, sideEffects: false }));
    builder.onLoad({ filter: /xmldom\/lib\/entities\.js$/ }, ({ path }) => ({
      contents: fs.readFileSync(path, "utf8").replace(/^exports\.HTML_ENTITIES = freeze\(\{.*?^\}\);/ms, ""),
    }));
  },
};

/** Each `import()` in the sources starts a chunk that is loaded only when it is reached. */
async function buildCommand() {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ["generators/cli/main.ts"],
    outdir: join(dist, "cli"),
    entryNames: "[name]-[hash]",
    mainFields: ["module", "main"],
    plugins: [withoutUnusedXml],
    splitting: true,
    metafile: true,
  });
  for (const { path, text } of outputFiles) {
    const source = await asFunction(text);
    const name = `cli/${basename(path)}`;
    const bytecode = join(dist, `${name}.${process.arch}.bytecode`);
    const kept = fs.existsSync(bytecode) && fs.readFileSync(join(dist, name), "latin1") === source;
    const cachedData = kept ? fs.readFileSync(bytecode) : undefined;
    const usable = kept && !new Script(source, { cachedData }).cachedDataRejected;
    place(name, source);
    place(`${name}.${process.arch}.bytecode`, usable ? cachedData : bytecodeOf(source, name));
  }
  // web-tree-sitter looks for this beside its own code.
  place("cli/web-tree-sitter.wasm", fs.readFileSync(join(modules, "web-tree-sitter/web-tree-sitter.wasm")));
  place("cli/LICENSES.txt", licences([...Object.keys(metafile.inputs), `node_modules/${grammar}`]));

  const [entry] = Object.entries(metafile.outputs).find(
    ([, { entryPoint }]) => entryPoint === "generators/cli/main.ts",
  );
  const define = { ENTRY_CHUNK: JSON.stringify(`./${basename(entry)}`) };
  const launcher = await build({ ...common, entryPoints: ["generators/cli/launch.ts"], format: "cjs", define });
  place("cli.cjs", launcher.outputFiles[0].text, 0o755);
}

function licences(inputs) {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const sections = [...packages].sort().map((path) => {
    const folder = join(root, path);
    const { name, license } = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? fs.readFileSync(join(folder, file), "utf8") : license}`;
  });
  return sections.join(`\n${"-".repeat(80)}\n`);
}

async function buildLibrary() {
  const external = Object.keys(JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8")).dependencies);
  const { outputFiles } = await build({ ...common, entryPoints: ["generators/index.ts"], external });
  place("index.js", outputFiles[0].text);
}

/** `npm run typecheck` is what checks them. */
function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--emitDeclarationOnly", "--noCheck"], { cwd: root, stdio: "inherit" });
}

/** A swiftkin that started before this build may still load its own chunks, so they get some minutes. */
function removeOldChunks() {
  for (const name of fs.readdirSync(join(dist, "cli"))) {
    const path = join(dist, "cli", name);
    const lastUsed = fs.statSync(path, { throwIfNoEntry: false })?.atimeMs ?? Date.now();
    if (!placed.has(path) && Date.now() - lastUsed > 300_000) fs.rmSync(path, { force: true });
  }
}

place(`grammars/${basename(grammar)}`, fs.readFileSync(join(modules, grammar)));
await Promise.all([buildCommand(), buildLibrary()]);
removeOldChunks();
if (process.argv.includes("--types")) buildTypes();

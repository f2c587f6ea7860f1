#!/usr/bin/env node
// dist/cli.cjs, as starting Node's ES module loader costs a twentieth of a cold run.
// The build splits the command into CommonJS chunks and stores V8's bytecode beside each.
// Node 20's own loaders cannot take bytecode, and would spend most of a short run on parsing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

/** Set by the build. */
declare const ENTRY_CHUNK: string;

type Exports = Record<string, unknown>;

const modules = new Map<string, { exports: Exports }>();

function load(specifier: string): Exports {
  const loaded = modules.get(specifier);
  if (loaded) return loaded.exports;

  const module = { exports: {} };
  modules.set(specifier, module);
  if (specifier.startsWith("./")) runChunk(specifier, module);
  else module.exports = withDefaultFlags(() => require(specifier));
  return module.exports;
}

function runChunk(specifier: string, chunk: { exports: Exports }): void {
  const filename = join(__dirname, "cli", specifier);
  // V8 ignores bytecode from another version of itself, and compiles the source instead.
  const options = { filename, cachedData: bytecodeOf(filename) };
  const script = withDefaultFlags(() => new Script(readFileSync(filename, "latin1"), options));
  script.runInThisContext()(chunk, load, pathToFileURL(filename).href);
  // The build's exports are getters, which would be called on each use of another chunk's function.
  chunk.exports = { ...chunk.exports };
}

/**
 * A run ends before inlining has paid for itself, so it is off. It is on while code loads, as V8 rejects bytecode,
 * Node's own included, that was stored under other flags.
 */
function withDefaultFlags<Result>(compile: () => Result): Result {
  setFlagsFromString("--turbo-inlining");
  try {
    return compile();
  } finally {
    setFlagsFromString("--no-turbo-inlining");
  }
}

function bytecodeOf(filename: string): Buffer | undefined {
  try {
    return readFileSync(`${filename}.${process.arch}.bytecode`);
  } catch {
    return undefined;
  }
}

const { main } = load(ENTRY_CHUNK) as typeof import("./main.js");
// All output is written by now. Without `exit`, Node would wait for V8 to finish optimising code that will not run again.
void main(process.argv.slice(2)).then(process.exit);

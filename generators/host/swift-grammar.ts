import { readFileSync } from "node:fs";
import { assetPath } from "../assets.js";

export function readSwiftGrammar(): Uint8Array {
  return readFileSync(assetPath("dist/grammars/tree-sitter-swift.wasm"));
}

/**
 * V8 would spend seconds optimising the grammar, to save milliseconds, so only its baseline compiler runs until the
 * returned function is called. That must happen: under any other flags V8 rejects the command's stored bytecode.
 */
export async function pauseOptimiser(): Promise<() => void> {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");
  return () => setFlagsFromString("--wasm-dynamic-tiering --wasm-tier-up");
}

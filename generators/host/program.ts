import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { assetPath } from "../assets.js";
import { isWithin } from "./files.js";
import { areSettled, pathsUnder, type Stamps, stampsOf } from "./stamps.js";

/** `performance.timeOrigin` would take milliseconds to load. */
const processStart = Date.now() - process.uptime() * 1000;

/**
 * Changes with every build or installation of swiftkin.
 * Undefined if there was one since this process started, as the files on disk are then not the code that is running.
 */
export function programDigest(): string | undefined {
  const stamps = stampProgram();
  return areSettled(stamps, processStart) ? digest(JSON.stringify([...stamps])) : undefined;
}

/** The code that is running, and all that it reads from its own package. dist/cli.cjs holds a hash of its chunks. */
function stampProgram(): Stamps {
  const bundled = isWithin(assetPath("dist"), fileURLToPath(import.meta.url));
  const code = bundled ? ["dist/cli.cjs", "dist/index.js", "generators/templates"] : ["generators"];
  const parts = [...code, "runtime-swift/Sources", "runtime-kotlin/src"];
  return stampsOf(parts.flatMap((path) => pathsUnder(assetPath(path))));
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

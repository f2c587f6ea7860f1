import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { assetPath } from "../assets.js";
import { isWithin } from "./files.js";
import { pathsUnder, type Stamps, stampsOf } from "./stamps.js";

/** Changes with every build or installation of swiftkin. */
export function programDigest(): string {
  return digest(JSON.stringify([...stampProgram()]));
}

/** The code that is running, and all that it reads from its own package. dist/cli.cjs holds a hash of its chunks. */
export function stampProgram(): Stamps {
  const bundled = isWithin(assetPath("dist"), fileURLToPath(import.meta.url));
  const code = bundled ? ["dist/cli.cjs", "dist/index.js", "generators/templates"] : ["generators"];
  const parts = [...code, "runtime-swift/Sources", "runtime-kotlin/src"];
  return stampsOf(parts.flatMap((path) => pathsUnder(assetPath(path))));
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

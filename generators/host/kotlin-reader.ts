import type { Diagnostic } from "../diagnostics.js";
import { limits } from "../kotlin/limits.js";
import type { KotlinModule } from "../kotlin/model.js";
import type { ParsedFile } from "../kotlin/parse.js";
import { isGenerated } from "../kotlin/source-sets.js";
import { readLimited } from "./files.js";
import { type CachedFile, noCache, openCache } from "./kotlin-cache.js";
import { decodeText } from "./text.js";

export interface KotlinSources {
  readonly module: KotlinModule;
  readonly diagnostics: Diagnostic[];
  readonly files: string[];
}

/** The sources, parsed or found in the cache, before any name is resolved. */
export interface KotlinScan {
  readonly files: readonly CachedFile[];
  resolve(): Promise<KotlinSources>;
}

export async function scanSources(
  paths: readonly string[],
  roots: readonly string[],
  cacheFolder?: string,
): Promise<KotlinScan> {
  const cache = cacheFolder && paths.length > 0 ? openCache(cacheFolder, roots) : noCache;
  const files: CachedFile[] = [];
  let parser: typeof import("../kotlin/parse.js") | undefined;
  for (const path of paths) {
    const bytes = readLimited(path, limits.fileBytes);
    if (isGenerated(bytes.toString("utf8", 0, 64))) continue;
    const parse = async (): Promise<ParsedFile> => {
      parser ??= await import("../kotlin/parse.js");
      return parser.parseKotlin(path, decodeText(bytes).text);
    };
    files.push(await cache.entryFor(path, bytes, parse));
  }
  if (parser) cache.save();
  return {
    files,
    async resolve() {
      const { resolveKotlin } = await import("../kotlin/resolve.js");
      return { ...resolveKotlin(files.map((file) => file.parsed())), files: files.map(({ path }) => path) };
    },
  };
}

import type { Diagnostic } from "../diagnostics.js";
import { limits } from "../kotlin/limits.js";
import type { KotlinModule } from "../kotlin/model.js";
import type { ParsedFile } from "../kotlin/parse.js";
import { isGenerated } from "../kotlin/source-sets.js";
import { readLimited } from "./files.js";
import { type CachedFile, noCache, openCache, type ParseCache } from "./kotlin-cache.js";
import { findKotlinSources } from "./kotlin-sources.js";
import { programDigest } from "./program.js";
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

/** Finds, parses and resolves the sources. */
export async function readKotlin(
  roots: readonly string[],
  { cacheFolder }: { cacheFolder?: string } = {},
): Promise<KotlinSources> {
  const program = cacheFolder && programDigest();
  const cache = cacheFolder && program ? openCache(cacheFolder, program, roots) : noCache;
  return (await scanSources(findKotlinSources(roots), cache)).resolve();
}

/** The parser is loaded only if a file is not in the cache. */
export async function scanSources(paths: readonly string[], cache: ParseCache): Promise<KotlinScan> {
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

// Keeps each parsed Kotlin file by its path and content, in one cache file for each set of roots.
// A cache file for each source would cost more in system calls than parsing does.
import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Location } from "../diagnostics.js";
import type { ParsedFile } from "../kotlin/parse.js";
import { realPath } from "./files.js";
import { readSealed, writeSealed } from "./records.js";

export type Position = Pick<Location, "line" | "column">;

export interface CachedFile {
  readonly path: string;
  /** Stays the same through edits that only change bodies and comments, or move declarations to other lines. */
  readonly edition: string;
  parsed(): ParsedFile;
  /** Of everything in it that has one, in an order that is the same throughout an edition. */
  positions(): Position[];
}

export interface ParseCache {
  /** Calls `parse` only if the cache lacks the file as it is now. */
  entryFor(path: string, bytes: Uint8Array, parse: () => Promise<ParsedFile>): Promise<CachedFile>;
  /** Stores the entries that were asked for, and no others. Failing to write only costs the next run time. */
  save(): void;
}

export const noCache: ParseCache = {
  async entryFor(path, bytes, parse) {
    const parsed = await parse();
    const positions = (): Position[] => positionsIn(JSON.stringify(parsed));
    return { path, edition: digest(path, bytes), parsed: () => parsed, positions };
  },
  save() {},
};

const digestLength = 40;

function digest(label: string, content: string | Uint8Array): string {
  return createHash("sha1").update(`${label}\0`).update(content).digest("hex");
}

/**
 * A line holds the quoted path, a tab, the content's digest, the edition and the JSON.
 * A line before them names the build of swiftkin that wrote them.
 */
export function openCache(cacheFolder: string, build: string, roots: readonly string[]): ParseCache {
  const file = join(cacheFolder, "kotlin", digest("roots", roots.map(realPath).sort().join("\0")));
  const heading = Buffer.from(`${build}\n`);
  const body = readSealed(file);
  const stored = body?.subarray(0, heading.length).equals(heading) ? linesOf(body.subarray(heading.length)) : undefined;
  const used: Buffer[] = [];
  return {
    async entryFor(path, bytes, parse) {
      const key = JSON.stringify(path);
      const content = digest(path, bytes);
      const last = stored?.get(key);
      const start = Buffer.byteLength(key) + 1;
      const lastEdition = last?.toString("latin1", start + digestLength, start + 2 * digestLength) ?? "";
      const lastJson = (): string => last?.toString("utf8", start + 2 * digestLength).trimEnd() ?? "";
      if (last?.toString("latin1", start, start + digestLength) === content) {
        used.push(last);
        const positions = (): Position[] => positionsIn(lastJson());
        return { path, edition: lastEdition, parsed: () => JSON.parse(lastJson()), positions };
      }
      const parsed = await parse();
      const json = JSON.stringify(parsed);
      const edition = last && withoutPositions(json) === withoutPositions(lastJson()) ? lastEdition : content;
      used.push(Buffer.from(`${key}\t${content}${edition}${json}\n`));
      return { path, edition, parsed: () => parsed, positions: () => positionsIn(json) };
    },
    save() {
      writeSealed(file, Buffer.concat([heading, ...used]));
    },
  };
}

/** Inside a string these quotes would be escaped. */
const position = /"line":(\d+),"column":(\d+)/g;

function withoutPositions(json: string): string {
  return json.replace(position, "");
}

function positionsIn(json: string): Position[] {
  return [...json.matchAll(position)].map(([, line, column]) => ({ line: Number(line), column: Number(column) }));
}

function linesOf(body: Buffer): Map<string, Buffer> {
  const lines = new Map<string, Buffer>();
  for (let start = 0, end = body.indexOf("\n"); end >= 0; start = end + 1, end = body.indexOf("\n", start)) {
    lines.set(body.toString("utf8", start, body.indexOf("\t", start)), body.subarray(start, end + 1));
  }
  return lines;
}

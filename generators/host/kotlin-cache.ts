// Keeps each parsed Kotlin file by its path and content, in one cache file for each set of roots.
// A cache file for each source would cost more in system calls than parsing does.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Location } from "../diagnostics.js";
import type { ParsedFile } from "../kotlin/parse.js";
import { attempt, lstatIfPresent, realPath } from "./files.js";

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
const lifetime = 30 * 24 * 3600 * 1000;

function digest(label: string, content: string | Uint8Array): string {
  return createHash("sha1").update(`${label}\0`).update(content).digest("hex");
}

/**
 * A line holds the quoted path, a tab, the content's digest, the edition and the JSON.
 * The first line seals the rest to this build of swiftkin, so any damage is a miss.
 */
export function openCache(cacheFolder: string, build: string, roots: readonly string[]): ParseCache {
  const folder = join(cacheFolder, "kotlin");
  const file = join(folder, digest("roots", roots.map(realPath).sort().join("\0")));
  const stored = linesOf(
    attempt(() => readFileSync(file)),
    build,
  );
  const used: Buffer[] = [];
  return {
    async entryFor(path, bytes, parse) {
      const key = JSON.stringify(path);
      const content = digest(path, bytes);
      const last = stored.get(key);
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
      const body = Buffer.concat(used);
      const temporary = `${file}.${process.pid}`;
      attempt(() => {
        mkdirSync(folder, { recursive: true });
        writeFileSync(temporary, Buffer.concat([Buffer.from(`${digest(build, body)}\n`), body]));
        renameSync(temporary, file);
        removeOld(folder);
      });
      attempt(() => rmSync(temporary, { force: true }));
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

function linesOf(bytes: Buffer | undefined, build: string): Map<string, Buffer> {
  const lines = new Map<string, Buffer>();
  const body = bytes?.subarray(digestLength + 1);
  if (!body || bytes?.toString("latin1", 0, digestLength) !== digest(build, body)) return lines;
  for (let start = 0, end = body.indexOf("\n"); end >= 0; start = end + 1, end = body.indexOf("\n", start)) {
    lines.set(body.toString("utf8", start, body.indexOf("\t", start)), body.subarray(start, end + 1));
  }
  return lines;
}

function removeOld(folder: string): void {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    const age = Date.now() - (lstatIfPresent(path)?.mtimeMs ?? Date.now());
    if (/^[0-9a-f]{40}(?:\.\d+)?$/.test(name) && age > lifetime) rmSync(path, { force: true });
  }
}

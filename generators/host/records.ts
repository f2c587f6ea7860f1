// Files in the cache folder. One that is missing, damaged or cannot be written only costs time.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "./cache-folder.js";
import { attempt, lstatIfPresent } from "./files.js";
import { digest } from "./program.js";

const lifetime = 30 * 24 * 3600 * 1000;

/** `key` is plain JSON. */
export function recordPath(kind: "runs" | "results", key: unknown): string {
  return join(cacheFolder(), kind, digest(JSON.stringify(key)));
}

/** A record is plain JSON. */
export function readRecord<Content>(file: string): Content | undefined {
  const json = readSealed(file);
  return json && JSON.parse(json.toString());
}

export function writeRecord<Content>(file: string, content: Content): void {
  writeSealed(file, Buffer.from(JSON.stringify(content)));
}

/** The first line is a checksum of the rest, so damage of any kind is a miss. */
export function readSealed(file: string): Buffer | undefined {
  const bytes = attempt(() => readFileSync(file)) ?? Buffer.alloc(0);
  const start = bytes.indexOf("\n") + 1;
  const body = bytes.subarray(start);
  return bytes.toString("latin1", 0, start) === `${digest(body)}\n` ? body : undefined;
}

export function writeSealed(file: string, body: Buffer): void {
  const staged = `${file}.${process.pid}`;
  attempt(() => {
    mkdirSync(dirname(file), { recursive: true });
    const present = lstatIfPresent(file);
    if (!present) removeOldRecords(dirname(file));
    else if (!present.isFile()) rmSync(file, { recursive: true });
    writeFileSync(staged, Buffer.concat([Buffer.from(`${digest(body)}\n`), body]));
    renameSync(staged, file);
  });
  attempt(() => rmSync(staged, { force: true }));
}

function removeOldRecords(folder: string): void {
  for (const name of readdirSync(folder).filter((other) => /^([0-9a-f]{40}|[0-9a-f]{64})(\.\d+)?$/.test(other))) {
    const written = lstatIfPresent(join(folder, name))?.mtimeMs ?? Date.now();
    if (Date.now() - written > lifetime) rmSync(join(folder, name), { force: true });
  }
}

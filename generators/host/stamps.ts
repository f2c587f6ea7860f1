import { readdirSync } from "node:fs";
import { join } from "node:path";
import { attempt, lstatIfPresent, statIfPresent } from "./files.js";

/** What changes whenever a file's content or a folder's listing does: inode, size, mtime, ctime. Empty if it is missing. */
export type Stamp = readonly number[];
export type Stamps = Map<string, Stamp>;

export const absent: Stamp = [];

/** Tools can set a modification time back but not a change time, so the stamp has both. */
export function stampOf(path: string): Stamp {
  const stats = statIfPresent(path) ?? lstatIfPresent(path);
  return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs] : absent;
}

export function stampsOf(paths: Iterable<string>): Stamps {
  return new Map([...paths].map((path) => [path, stampOf(path)]));
}

/** The path and everything below it. Each folder is entered once, however many links lead to it. */
export function pathsUnder(path: string, entered = new Set<string>()): string[] {
  const stats = statIfPresent(path);
  const identity = `${stats?.dev}:${stats?.ino}`;
  if (!stats?.isDirectory() || entered.has(identity)) return [path];
  entered.add(identity);
  const names = attempt(() => readdirSync(path)) ?? [];
  return [path, ...names.sort().flatMap((name) => pathsUnder(join(path, name), entered))];
}

/**
 * Whether a change after `time` is sure to alter the stamps. File systems count time in ticks,
 * so a second change within the tick of the first would go unseen. Some tick once in two seconds; the others, within 20 ms.
 */
export function areSettled(stamps: Stamps, time: number, tick = 20): boolean {
  return [...stamps.values()].every(([, , , changed = 0]) => changed + (changed % 1000 === 0 ? 2000 : tick) <= time);
}

import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError } from "../diagnostics.js";
import { isGenerated, isSourceSetName, reachesApple } from "../kotlin/source-sets.js";
import { attempt, explaining, readStart, statIfPresent } from "./files.js";

/** Build output, tools' own folders and Gradle's build logic. */
const notSources = new Set(["build", "buildSrc", "build-logic", "node_modules", "Pods", "DerivedData"]);

/** Outside a source set folders are modules and build output. Inside one they are packages, whatever their names. */
type Place = "project" | "sources";

function placeOfRoot(root: string): Place {
  const folders = root.split(/[\\/]/);
  const inner = folders.slice(folders.findLastIndex(isSourceSetName) + 1);
  // A folder above the project may only look like a source set.
  const isProject =
    inner.length === folders.length || inner.includes("src") || holdsModule(attempt(() => readdirSync(root)) ?? []);
  return isProject ? "project" : "sources";
}

function holdsModule(names: readonly string[]): boolean {
  return names.some((name) => name === "src" || /^(?:build|settings)\.gradle/.test(name));
}

/** Where a subfolder lies, or undefined if it is left out. */
function placeOf(name: string, folder: string, siblings: readonly Dirent[]): Place | undefined {
  if (name.startsWith(".")) return undefined;
  const parent = basename(folder);
  if (parent === "src" && /^(?:test|testFixtures|main|debug|release)$/.test(name)) {
    // These belong to a JVM or Android module, unless they hold a plain Kotlin layout that was asked for by name.
    return undefined;
  }
  if (isSourceSetName(name) || (parent === "src" && /^(?:android|[a-z]\w*Test)[A-Z]/.test(name)))
    return reachesApple(name) ? "sources" : undefined;
  if (/^(?:src|test)@/.test(name)) return name.startsWith("src") && reachesApple(name.slice(4)) ? "sources" : undefined;
  // Beside Kotlin files, a folder is a package.
  if (siblings.some((entry) => entry.name.endsWith(".kt"))) return "sources";
  return notSources.has(name) && (name !== "build" || isBuildOutput(join(folder, name), siblings))
    ? undefined
    : "project";
}

function isBuildOutput(folder: string, siblings: readonly Dirent[]): boolean {
  if (holdsModule(siblings.map(({ name }) => name))) return true;
  return (attempt(() => readdirSync(folder)) ?? []).some((name) => /^(?:generated|classes|tmp|bin|kotlin)$/.test(name));
}

/**
 * The Kotlin files under the roots that can be compiled for an Apple target: absolute, without symbolic links, sorted.
 * A root itself is always taken, and may be a file.
 */
export function findKotlinSources(roots: readonly string[]): string[] {
  const files = new Set<string>();
  const entered = new Set<string>();

  function walk(folder: string, place: Place): void {
    if (entered.has(place + folder)) return;
    entered.add(place + folder);
    const entries = explaining("read", folder, () => readdirSync(folder, { withFileTypes: true }));
    for (const entry of entries) {
      const { name } = entry;
      const written = `${folder}/${name}`;
      const path = entry.isSymbolicLink() ? attempt(() => realpathSync.native(written)) : written;
      const target = path && entry.isSymbolicLink() ? statIfPresent(path) : entry;
      if (!path || !target) continue;
      if (target.isFile() && name.endsWith(".kt") && !name.startsWith("._")) files.add(path);
      // A link to a folder above would bring in the whole project, or the whole disk.
      if (!target.isDirectory() || `${folder}/`.startsWith(path === "/" ? path : `${path}/`)) continue;
      const inner = place === "sources" ? place : placeOf(name, folder, entries);
      if (inner) walk(path, inner);
    }
  }

  for (const root of roots) {
    const stats = statIfPresent(root);
    if (!stats)
      throw new InputError("This folder of Kotlin sources does not exist. Check --kotlin.", { file: resolve(root) });
    const path = realpathSync.native(root);
    if (stats.isDirectory()) walk(path, placeOfRoot(path));
    else if (stats.isFile() && path.endsWith(".kt")) files.add(path);
    else throw new InputError("This is neither a folder nor a Kotlin file. Check --kotlin.", { file: resolve(root) });
  }
  return [...files].filter((path) => !isCompanionFile(path)).sort();
}

/** Only files named like the companion's are opened, as opening all would slow every run. `scanSources` checks the rest. */
function isCompanionFile(path: string): boolean {
  return /swiftkin/i.test(basename(path)) && isGenerated(attempt(() => readStart(path, 64)) ?? "");
}

// An edit to a body moves the declarations below it. That changes no output, only where the diagnostics point.
import { allDefined } from "../collections.js";
import type { Diagnostic, Location } from "../diagnostics.js";
import type { CachedFile, Position } from "./kotlin-cache.js";

/** The positions in each file that a diagnostic points into, by its path. */
export type Anchors = Readonly<Record<string, readonly Position[]>>;

export function anchorsOf(files: readonly CachedFile[], diagnostics: readonly Diagnostic[]): Anchors {
  const pointedAt = new Set(diagnostics.map(({ location }) => location?.file));
  return Object.fromEntries(
    files.filter(({ path }) => pointedAt.has(path)).map((file) => [file.path, file.positions()]),
  );
}

/** The diagnostics for files with the same declarations in other places. Undefined if only a new run can tell. */
export function movedDiagnostics(
  diagnostics: readonly Diagnostic[],
  before: Anchors,
  after: Anchors,
): Diagnostic[] | undefined {
  const moves = new Map<string, Position | undefined>();
  for (const [file, positions] of Object.entries(before)) {
    const now = after[file] ?? [];
    if (!sharesLinesAlike(positions, now)) return undefined;
    for (const [index, position] of positions.entries()) moves.set(keyOf({ file, ...position }), now[index]);
  }
  return allDefined(
    diagnostics.map((diagnostic) => {
      const { location } = diagnostic;
      if (!location || !Object.hasOwn(before, location.file)) return diagnostic;
      const position = moves.get(keyOf(location));
      return position && { ...diagnostic, location: { ...location, ...position } };
    }),
  );
}

function keyOf({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** Diagnostics are sorted and merged by line, so no line may have been split, or joined to another. */
function sharesLinesAlike(before: readonly Position[], after: readonly Position[]): boolean {
  const pairs = new Set(before.map(({ line }, index) => `${line} ${after[index]?.line}`));
  return [before, after].every((positions) => new Set(positions.map(({ line }) => line)).size === pairs.size);
}

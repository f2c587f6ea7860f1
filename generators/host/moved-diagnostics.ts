// An edit to a body moves the declarations below it. That changes no output, only where the diagnostics point.
import type { Diagnostic } from "../diagnostics.js";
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
  if (!Object.entries(before).every(([path, positions]) => sharesLinesAlike(positions, after[path] ?? []))) {
    return undefined;
  }
  const moved: Diagnostic[] = [];
  for (const diagnostic of diagnostics) {
    const { location } = diagnostic;
    const index = location && before[location.file]?.findIndex(isAt(location));
    if (!location || index === undefined) moved.push(diagnostic);
    else if (index < 0) return undefined;
    else moved.push({ ...diagnostic, location: { ...location, ...after[location.file]?.[index] } });
  }
  return moved;
}

function isAt({ line, column }: Position): (position: Position) => boolean {
  return (position) => position.line === line && position.column === column;
}

/** Diagnostics are sorted and merged by line, so no line may have been split, or joined to another. */
function sharesLinesAlike(before: readonly Position[], after: readonly Position[]): boolean {
  const pairs = new Set(before.map(({ line }, index) => `${line} ${after[index]?.line}`));
  return [before, after].every((positions) => new Set(positions.map(({ line }) => line)).size === pairs.size);
}

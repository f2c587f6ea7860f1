// Keeps what was generated apart from where it was written: after any edit Gradle links a new binary, and may drop the notes.
import type { Diagnostic } from "../diagnostics.js";
import { cacheFolder } from "./cache-folder.js";
import { noCache, openCache } from "./kotlin-cache.js";
import { type KotlinSources, scanSources } from "./kotlin-reader.js";
import { type Anchors, anchorsOf, movedDiagnostics } from "./moved-diagnostics.js";
import { digest } from "./program.js";
import { readRecord, recordPath, writeRecord } from "./records.js";
import type { Run } from "./run-cache.js";

/** Plain JSON. */
interface Reported {
  readonly diagnostics: readonly Diagnostic[];
}

interface ResultRecord<Result> {
  readonly inputs: string;
  readonly anchors: Anchors;
  readonly result: Result;
}

/**
 * Calls `make`, unless it was last called with the same `inputs` and for sources that declare the same.
 * `inputs` are all else that it depends on, apart from the run's options.
 */
export async function cachedResult<Result extends Reported>(
  run: Run,
  inputs: readonly string[],
  make: (readKotlin: () => Promise<KotlinSources>) => Promise<Result>,
): Promise<Result> {
  if (!run.program) return make((await scanSources(run.sources, noCache)).resolve);
  const { files, resolve } = await scanSources(run.sources, openCache(cacheFolder(), run.program, run.kotlin));

  const file = recordPath("results", run.options);
  const key = digest([run.program, ...inputs.map(digest), ...files.map(({ edition }) => edition)].join());
  const last = readRecord<ResultRecord<Result>>(file);
  if (last?.inputs === key) {
    const { diagnostics } = last.result;
    const moved = movedDiagnostics(diagnostics, last.anchors, anchorsOf(files, diagnostics));
    if (moved) return { ...last.result, diagnostics: moved };
  }
  const result = await make(resolve);
  writeRecord<ResultRecord<Result>>(file, { inputs: key, anchors: anchorsOf(files, result.diagnostics), result });
  return result;
}

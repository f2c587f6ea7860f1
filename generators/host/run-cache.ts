import { readFileSync } from "node:fs";
import { attempt } from "./files.js";
import { findKotlinSources } from "./kotlin-sources.js";
import { digest, programDigest } from "./program.js";
import { readRecord, recordPath, writeRecord } from "./records.js";
import { areSettled, type Stamp, stampOf, stampsOf } from "./stamps.js";
import type { Written } from "./write-files.js";

/** Everything that a run's result depends on, apart from swiftkin itself. */
export interface RunInputs {
  /** Which run this is: the same options mean the same output path. Plain JSON. */
  readonly options: unknown;
  /** Folders above the Kotlin sources, which are judged by their stamps. */
  readonly kotlin: readonly string[];
  /** Judged by their stamps. */
  readonly paths?: readonly string[];
  /** Judged by their content, for files that the run itself touches. */
  readonly contents?: readonly string[];
}

export interface Run extends Pick<RunInputs, "options" | "kotlin"> {
  /** The Kotlin files. */
  readonly sources: readonly string[];
  /** Which build of swiftkin does the work. Without it, no cache is used. */
  readonly program?: string;
}

export interface Outcome<Result> extends Written {
  /** Plain JSON. */
  readonly result: Result;
}

interface RunRecord<Result> {
  readonly inputs: string;
  readonly outputs: readonly (readonly [string, Stamp])[];
  readonly result: Result;
}

/** Gives the last result again if neither the inputs nor the output changed since. Otherwise runs `work` and records it. */
export async function cachedRun<Result>(
  { options, kotlin, paths = [], contents = [] }: RunInputs,
  work: (run: Run) => Promise<Outcome<Result>>,
  { useCache }: { useCache: boolean },
): Promise<Result & { changed: readonly string[] }> {
  const started = Date.now();
  const program = useCache ? programDigest() : undefined;
  const sources = findKotlinSources(kotlin);
  const run = { options, kotlin, sources, program };
  if (!program) {
    const { result, changed } = await work(run);
    return { ...result, changed };
  }

  const inputStamps = stampsOf([...sources, ...paths]);
  const contentDigests = (): string => contents.map((path) => digest(attempt(() => readFileSync(path)) ?? "")).join();
  const before = contentDigests();
  const inputs = digest(JSON.stringify([program, contents, before, [...inputStamps]]));

  const file = recordPath("runs", options);
  const last = readRecord<RunRecord<Result>>(file);
  const holds = ([path, stamp]: readonly [string, Stamp]): boolean => stampOf(path).join() === stamp.join();
  if (last?.inputs === inputs && last.outputs.every(holds)) return { ...last.result, changed: [] };

  const { result, changed, stamps } = await work(run);
  const trustworthy =
    stamps && areSettled(inputStamps, started) && areSettled(stamps, Date.now() + 1, 0) && contentDigests() === before;
  if (trustworthy) writeRecord<RunRecord<Result>>(file, { inputs, outputs: [...stamps], result });
  return { ...result, changed };
}

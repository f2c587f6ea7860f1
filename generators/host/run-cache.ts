import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Diagnostic } from "../diagnostics.js";
import { cacheFolder } from "./cache-folder.js";
import { attempt, lstatIfPresent } from "./files.js";
import type { KotlinScan, KotlinSources } from "./kotlin-reader.js";
import { findKotlinSources } from "./kotlin-sources.js";
import { type Anchors, anchorsOf, movedDiagnostics } from "./moved-diagnostics.js";
import { digest, stampProgram } from "./program.js";
import { isSettled, type Stamp, type Stamps, stampOf, stampsOf } from "./stamps.js";
import type { Written } from "./write-files.js";

/** Everything that a run's result depends on, apart from swiftkin itself. */
export interface RunInputs {
  /** Which run this is: the same options mean the same output path. Plain JSON. */
  readonly options: unknown;
  /** Folders above the Kotlin sources, which are judged by their stamps or else by what they declare. */
  readonly kotlin: readonly string[];
  /** Judged by their stamps. */
  readonly paths?: readonly string[];
  /** Judged by their content, for files that the run itself touches. */
  readonly contents?: readonly string[];
}

export interface Outcome<Result> extends Written {
  /** Plain JSON. */
  readonly result: Result;
}

interface Reported {
  readonly diagnostics: readonly Diagnostic[];
}

interface RunRecord<Result> {
  readonly inputs: string;
  readonly sources: string;
  readonly declarations: string;
  readonly anchors: Anchors;
  readonly outputs: readonly (readonly [string, Stamp])[];
  readonly result: Result;
}

/** Above the clock tick of the file systems in use, where they count in less than seconds. */
const tick = 20;
/** `performance.timeOrigin` would take milliseconds to load. */
const processStart = Date.now() - process.uptime() * 1000;
const recordLifetime = 30 * 24 * 3600 * 1000;

/** Gives the last result again if neither the inputs nor the output changed since. Otherwise runs `work` and records it. */
export async function cachedRun<Result extends Reported>(
  inputs: RunInputs,
  work: (readKotlin: () => Promise<KotlinSources>) => Promise<Outcome<Result>>,
): Promise<Result & { changed: readonly string[] }> {
  const started = Date.now();
  const file = join(cacheFolder(), "runs", digest(JSON.stringify(inputs.options)));
  const programStamps = stampProgram();
  const sources = findKotlinSources(inputs.kotlin);
  const sourceStamps = stampsOf(sources);
  const inputStamps = stampsOf(inputs.paths ?? []);
  const contents = (): string[] =>
    (inputs.contents ?? []).map((path) => digest(attempt(() => readFileSync(path)) ?? ""));
  const before = contents();
  const fingerprint = {
    inputs: digest(JSON.stringify([inputs.contents, before, [...programStamps], [...inputStamps]])),
    sources: digest(JSON.stringify([...sourceStamps])),
  };

  const record = readRecord<Result>(file);
  const holds = ([path, stamp]: readonly [string, Stamp]): boolean => stampOf(path).join() === stamp.join();
  const last = record?.inputs === fingerprint.inputs && record.outputs.every(holds) ? record : undefined;
  if (last?.sources === fingerprint.sources) return { ...last.result, changed: [] };

  let scanning: Promise<KotlinScan> | undefined;
  const scan = (): Promise<KotlinScan> => {
    scanning ??= import("./kotlin-reader.js").then(({ scanSources }) =>
      scanSources(sources, inputs.kotlin, cacheFolder()),
    );
    return scanning;
  };
  const { result, changed, stamps } =
    (last && replayed(last, await scan())) ?? (await work(async () => (await scan()).resolve()));

  const settled = (some: Stamps, time: number, margin: number): boolean =>
    [...some.values()].every((stamp) => isSettled(stamp, time, margin));
  const trustworthy =
    stamps &&
    // A swiftkin rebuilt since this process started is not the one that did the work.
    settled(programStamps, processStart, tick) &&
    settled(sourceStamps, started, tick) &&
    settled(inputStamps, started, tick) &&
    settled(stamps, Date.now() + 1, 0) &&
    contents().join() === before.join();
  if (trustworthy) {
    const { files } = await scan();
    const declared = { declarations: declarationsDigest(files), anchors: anchorsOf(files, result.diagnostics) };
    writeRecord(file, { ...fingerprint, ...declared, outputs: [...stamps], result });
  }
  return { ...result, changed };
}

/** The last outcome, if the sources that changed since still declare the same. */
function replayed<Result extends Reported>(
  last: RunRecord<Result>,
  { files }: KotlinScan,
): Outcome<Result> | undefined {
  if (last.declarations !== declarationsDigest(files)) return undefined;
  const { result, anchors, outputs } = last;
  const diagnostics = movedDiagnostics(result.diagnostics, anchors, anchorsOf(files, result.diagnostics));
  return diagnostics && { result: { ...result, diagnostics }, changed: [], stamps: new Map(outputs) };
}

function declarationsDigest(files: KotlinScan["files"]): string {
  return digest(files.map(({ edition }) => edition).join());
}

/** The first line is a checksum of the rest, so damage of any kind is a miss. */
function readRecord<Result>(file: string): RunRecord<Result> | undefined {
  const [checksum, json] = attempt(() => readFileSync(file, "utf8"))?.split("\n") ?? [];
  return json !== undefined && digest(json) === checksum ? JSON.parse(json) : undefined;
}

/** A cache that cannot be written only costs time. */
function writeRecord(file: string, record: RunRecord<unknown>): void {
  const json = JSON.stringify(record);
  const staged = `${file}.${process.pid}`;
  attempt(() => {
    mkdirSync(dirname(file), { recursive: true });
    const present = lstatIfPresent(file);
    if (!present) removeOldRecords(dirname(file));
    else if (!present.isFile()) rmSync(file, { recursive: true });
    writeFileSync(staged, `${digest(json)}\n${json}`);
    renameSync(staged, file);
  });
  attempt(() => rmSync(staged, { force: true }));
}

function removeOldRecords(folder: string): void {
  for (const name of readdirSync(folder).filter((other) => /^[0-9a-f]{64}(\.\d+)?$/.test(other))) {
    const written = lstatIfPresent(join(folder, name))?.mtimeMs ?? Date.now();
    if (Date.now() - written > recordLifetime) rmSync(join(folder, name), { force: true });
  }
}

import { type Destination, deliverFolder } from "../host/destination.js";
import { cachedResult } from "../host/result-cache.js";
import type { Outcome, Run } from "../host/run-cache.js";
import { type Output, textEntries } from "../layout/output.js";
import type { CompanionJob, CompanionReport } from "./companion.js";

export async function writeCompanion(
  job: CompanionJob,
  run: Run,
  destination: Destination,
): Promise<Outcome<CompanionReport>> {
  const { files, ...result } = await cachedResult(run, [], async (readKotlin) =>
    (await import("./companion-sources.js")).companionSources(await readKotlin(), job.settings),
  );
  const output: Output = {
    entries: textEntries(files),
    generatedEndings: [".kt"],
    // Never into `build` or the like: another module's companion may be there.
    sweeps: (folder) => !/(^|\/)(\.[^/]*|build|node_modules)$/.test(folder),
  };
  return { result, ...deliverFolder(job.out, output, destination) };
}

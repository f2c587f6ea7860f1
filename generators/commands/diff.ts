import { resolve } from "node:path";
import { withoutSkie } from "../audit/api/skie-api.js";
import { diffPlans } from "../audit/diff/diff-plans.js";
import type { Change, DiffReport } from "../audit/diff/model.js";
import { buildDiffReport } from "../audit/diff/report.js";
import { groupBy } from "../collections.js";
import { settingsOf } from "../config/config.js";
import type { Diagnostic } from "../diagnostics.js";
import { parseHeader } from "../header/parse.js";
import { cacheFolder } from "../host/cache-folder.js";
import { readFramework } from "../host/framework.js";
import { readKotlin } from "../host/kotlin-reader.js";
import { pathsFrom } from "../host/report-paths.js";
import type { Framework, Slice } from "../layout/framework.js";
import type { AdapterPlan } from "../plan/model.js";
import { planAdapter } from "../plan/plan.js";
import type { Settings } from "../rules/settings.js";

export interface DiffOptions extends Settings {
  /** Each a `.framework` or `.xcframework`. */
  readonly old: string;
  readonly new: string;
  /** Folders above the new build's Kotlin sources, which tell what is sealed and what has a default. */
  readonly kotlin?: readonly string[];
  /** Those of the old build. With both, flows' element types and lost defaults are compared too. */
  readonly oldKotlin?: readonly string[];
}

export interface DiffResult {
  /** Its paths are relative to the working folder. */
  readonly report: DiffReport;
  /** Kotlin that could not be read. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Compares two builds of a framework as Swift sees them. */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  const [oldFramework, newFramework] = [readFramework(options.old), readFramework(options.new)];
  const old = await planner(oldFramework, options.oldKotlin, options);
  const now = await planner(newFramework, options.kotlin, options);

  // A plain framework is one platform's build, whichever that is.
  const listsPlatforms = oldFramework.kind === "xcframework" && newFramework.kind === "xcframework";
  const counterpart = (slice: Slice): Slice | undefined =>
    newFramework.slices.find((each) => platformOf(each) === platformOf(slice));
  const pairs = oldFramework.slices.flatMap((slice): [Slice, Slice][] => {
    const other = counterpart(slice);
    return other ? [[slice, other]] : [];
  });
  if (pairs.length === 0) pairs.push([oldFramework.slices[0], newFramework.slices[0]]);
  const distinct = [...groupBy(pairs, ([a, b]) => `${a.headerText}\0${b.headerText}`).values()];
  const changes = distinct.flatMap(([pair]) => (pair ? diffPlans(old.plan(pair[0]), now.plan(pair[1])) : []));

  const dropped = oldFramework.slices
    .filter((slice) => listsPlatforms && !counterpart(slice))
    .map(
      (slice): Change => ({
        rule: "removed-platform",
        message: `there is no slice for ${platformOf(slice)} any more`,
        declaration: oldFramework.moduleName,
        location: { file: slice.headerPath, line: 1, column: 1 },
      }),
    );
  return {
    report: buildDiffReport(newFramework.moduleName, [...dropped, ...changes], pathsFrom(process.cwd())),
    diagnostics: [...old.diagnostics, ...now.diagnostics],
  };
}

function platformOf({ platform, variant }: Slice): string {
  return variant ? `${platform}-${variant}` : platform;
}

async function planner(
  { moduleName }: Framework,
  folders: readonly string[] = [],
  settings: Settings,
): Promise<{ plan(slice: Slice): AdapterPlan; diagnostics: readonly Diagnostic[] }> {
  const { module: kotlin, diagnostics } = await readKotlin(
    folders.map((folder) => resolve(folder)),
    { cacheFolder: cacheFolder() },
  );
  const plan = ({ headerPath, headerText }: Slice): AdapterPlan => {
    const header = withoutSkie(parseHeader(headerPath, headerText));
    return planAdapter({ moduleName, header, kotlin, settings: settingsOf(settings) });
  };
  return { plan, diagnostics };
}

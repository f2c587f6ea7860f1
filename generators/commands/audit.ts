import { dirname, resolve } from "node:path";
import { auditApi } from "../audit/api/audit-api.js";
import { withoutSkie } from "../audit/api/skie-api.js";
import { baselineText, parseBaseline, withoutAccepted } from "../audit/baseline.js";
import type { Finding } from "../audit/finding.js";
import { buildReport } from "../audit/report/build.js";
import type { AuditReport } from "../audit/report/model.js";
import { checkSeverities, type Severities, withSeverities } from "../audit/severities.js";
import { settingsOf } from "../config/config.js";
import { InputError } from "../diagnostics.js";
import { parseHeader } from "../header/parse.js";
import { processedBySkie } from "../header/skie.js";
import { cacheFolder } from "../host/cache-folder.js";
import { explaining, megabyte, readLimited, realPath, statIfPresent } from "../host/files.js";
import { readFramework } from "../host/framework.js";
import { readKotlin } from "../host/kotlin-reader.js";
import { pathsFrom } from "../host/report-paths.js";
import { readSwiftSources } from "../host/swift-sources.js";
import { decodeText, readText } from "../host/text.js";
import { writeFiles } from "../host/write-files.js";
import { adapterModuleName } from "../layout/framework.js";
import type { AdapterPlan } from "../plan/model.js";
import { planAdapter } from "../plan/plan.js";
import type { Settings } from "../rules/settings.js";
import type { FixResult } from "./fix.js";

export interface AuditOptions extends Settings {
  /** A `.framework`, or an `.xcframework`, whose first slice is read. */
  readonly framework: string;
  /** Folders above the Kotlin sources. Without any, only what the header shows is audited. */
  readonly kotlin?: readonly string[];
  /** Folders of the app's Swift. */
  readonly swift?: readonly string[];
  /** The adapter's layout and module, as for `generate`. They decide what the app imports. */
  readonly layout?: "package" | "file";
  readonly module?: string;
  /** By rule id: `false` switches a rule off, and a severity replaces its own. */
  readonly audit?: Severities;
  /** A file of accepted findings. */
  readonly baseline?: string;
  /** Write the baseline, so that it accepts all that is found now. */
  readonly updateBaseline?: boolean;
  /** Edit the app's Swift, or the config's rules, so that it compiles against the adapter. */
  readonly fix?: boolean;
  /** Write nothing. */
  readonly dryRun?: boolean;
  /** The swiftkin.json that `fix` adds rules to. By default the one in the working folder. */
  readonly config?: string;
}

export interface AuditResult {
  /** Its paths are relative to the working folder. */
  readonly report: AuditReport;
  /** The absolute paths that `fix` changed, or with `dryRun` would change. */
  readonly changed: readonly string[];
  /** Those changes, as a unified diff. */
  readonly diff: string;
}

interface AppOutcome extends FixResult {
  readonly findings: readonly Finding[];
  readonly fixed: number;
}

/** Reports on a framework's API as Swift sees it, and on what adopting the adapter means for an app. */
export async function audit(options: AuditOptions): Promise<AuditResult> {
  const severities = options.audit ?? {};
  checkSeverities(severities, options.config);
  if (options.fix && !options.swift?.length) throw new InputError("--fix needs the app's sources. Pass --swift.");
  const accept = openBaseline(options);

  const { moduleName, slices } = readFramework(options.framework);
  const header = parseHeader(slices[0].headerPath, slices[0].headerText);
  const skie = processedBySkie(header);
  const kotlin = await readKotlin(options.kotlin?.map((folder) => resolve(folder)) ?? [], {
    cacheFolder: cacheFolder(),
  });
  const plan = planAdapter({
    moduleName,
    header: skie ? withoutSkie(header) : header,
    kotlin: kotlin.module,
    settings: settingsOf(options),
  });
  const api = auditApi(plan, { skie, textOf: (path) => explaining("read", path, () => readText(path)) });
  const app = await auditSwift(plan, options);

  const unread = kotlin.diagnostics.map((diagnostic) => ({ ...diagnostic, fixable: false }));
  const found = withSeverities([...unread, ...api.findings, ...app.findings], severities);
  const findings = accept(found);
  const counts = { fixed: app.fixed, accepted: found.length - findings.length };
  const report = buildReport({ plan, findings, views: api.views, ...counts, pathOf: pathsFrom(process.cwd()) });
  return { report, changed: app.changed, diff: app.diff };
}

/** Reads the baseline before any work, and gives what applies it. A file that is no baseline is never overwritten. */
function openBaseline({ baseline, updateBaseline, dryRun }: AuditOptions): (found: Finding[]) => Finding[] {
  if (baseline === undefined) {
    if (updateBaseline) throw new InputError('--update-baseline needs a file. Pass --baseline, or set "baseline".');
    return (found) => found;
  }
  const file = realPath(baseline);
  const text = statIfPresent(file) ? decodeText(readLimited(file, 64 * megabyte)).text : "";
  if (text === "" && !updateBaseline) {
    throw new InputError("There is no baseline here. --update-baseline writes one.", { file });
  }
  const accepted = text === "" ? [] : parseBaseline(file, text);
  const pathOf = pathsFrom(dirname(file));
  return (found) => {
    if (!updateBaseline) return withoutAccepted(found, accepted, pathOf);
    if (!dryRun) writeFiles(new Map([[file, baselineText(found, pathOf)]]));
    return found.filter(({ bridged }) => bridged);
  };
}

async function auditSwift(plan: AdapterPlan, options: AuditOptions): Promise<AppOutcome> {
  const { swift = [], layout = "package", module, fix, dryRun, config } = options;
  const untouched = { changed: [], diff: "", fixed: 0 };
  if (swift.length === 0) return { ...untouched, findings: [] };
  const sources = readSwiftSources(swift);
  const swiftModule = (layout === "file" ? module : undefined) ?? adapterModuleName(plan.moduleName);
  // Swift's grammar is large, and only this needs it.
  const { auditSources } = await import("./audit-swift.js");
  const { findings, edits, rules } = await auditSources(plan, sources, { swiftModule, layout });
  if (!fix) return { ...untouched, findings };

  const { fixApp } = await import("./fix.js");
  const result = fixApp({ sources, edits, rules, configPath: config, dryRun });
  const left = dryRun ? findings : findings.filter(({ fixable }) => !fixable);
  return { ...result, findings: left, fixed: findings.length - left.length };
}

import { type CompanionSummary, generateCompanion } from "../companion/companion.js";
import type { KotlinSources } from "../host/kotlin-reader.js";
import type { Settings } from "../rules/settings.js";
import type { CompanionReport } from "./companion.js";

/** Plain JSON, so that it can be cached. */
export interface CompanionSources extends CompanionReport {
  readonly files: readonly (readonly [path: string, text: string])[];
}

export function companionSources(kotlin: KotlinSources, settings: Settings): CompanionSources {
  const { files, diagnostics, summary } = generateCompanion(kotlin.module, settings);
  return {
    files: [...files],
    diagnostics: [...kotlin.diagnostics, ...diagnostics],
    summary,
    summaryText: summaryText(summary),
  };
}

function summaryText(summary: CompanionSummary): string {
  const rows = [
    ["Cancellable suspend functions", summary.suspendFunctions],
    ["Defaults that Kotlin evaluates", summary.computedDefaults],
    ["Types that the compiler is asked for", summary.flowElements],
    ["Interfaces that Swift can implement", summary.implementations],
    ["Left to the header", summary.skipped],
  ] as const;
  return rows
    .filter(([, count], index) => index === 0 || count > 0)
    .map(([label, count]) => `${label}: ${count}`)
    .join("\n");
}

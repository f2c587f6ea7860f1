import { resolve } from "node:path";
import type { FileSystemHost } from "@ts-morph/common";
import type { CompanionSummary } from "../companion/companion.js";
import { settingsOf } from "../config/config.js";
import type { Diagnostic } from "../diagnostics.js";
import { cachedRun } from "../host/run-cache.js";
import type { Settings } from "../rules/settings.js";

export interface CompanionOptions extends Settings {
  /** Folders above the Kotlin sources. */
  readonly kotlin: readonly string[];
  /** A folder that the framework's module compiles for its Apple targets. */
  readonly out: string;
  /** Compare, and write nothing. */
  readonly check?: boolean;
  /** Receives the output instead of the disk. Input is always read from disk. */
  readonly fileSystem?: FileSystemHost;
}

export interface CompanionResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: CompanionSummary;
  /** The summary as the command prints it. */
  readonly summaryText: string;
  /** The absolute paths that were written or removed, or with `check` would be. */
  readonly changed: readonly string[];
}

export interface CompanionJob {
  readonly kotlin: readonly string[];
  readonly out: string;
  readonly settings: Settings;
}

export type CompanionReport = Omit<CompanionResult, "changed">;

/** Writes the Kotlin companion. Bad input is an `InputError`, and leaves the last output as it was. */
export async function companion(options: CompanionOptions): Promise<CompanionResult> {
  const job: CompanionJob = {
    kotlin: options.kotlin.map((folder) => resolve(folder)),
    out: resolve(options.out),
    settings: settingsOf(options),
  };
  return cachedRun(
    { options: job, kotlin: job.kotlin },
    async (run) => (await import("./companion-output.js")).writeCompanion(job, run, options),
    { useCache: !options.fileSystem },
  );
}

import { resolve } from "node:path";
import type { FileSystemHost } from "@ts-morph/common";
import { settingsOf } from "../config/config.js";
import { type Diagnostic, InputError } from "../diagnostics.js";
import { latestBuild } from "../host/framework-path.js";
import { cachedRun } from "../host/run-cache.js";
import { pathsUnder } from "../host/stamps.js";
import type { Summary } from "../plan/summary.js";
import type { Settings } from "../rules/settings.js";

export interface GenerateOptions extends Settings {
  /** A `.framework` or `.xcframework`. */
  readonly framework: string;
  /** Folders above the Kotlin sources. Without any, only what the header shows is bridged. */
  readonly kotlin?: readonly string[];
  /** The package's folder; in the file layout, the Swift file or its folder. */
  readonly out: string;
  /** By default `package`. */
  readonly layout?: "package" | "file";
  /** The Swift module that the file layout is compiled into. */
  readonly module?: string;
  /** Where the package's zipped XCFramework will be published. */
  readonly url?: string;
  /** Add a podspec to the package. */
  readonly podspec?: boolean;
  /** Compare, and write nothing. */
  readonly check?: boolean;
  /** Receives the output instead of the disk. Input is always read from disk. */
  readonly fileSystem?: FileSystemHost;
}

export interface GenerateResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: Summary;
  /** The summary as the command prints it. */
  readonly summaryText: string;
  /** The absolute paths that were written or removed, or with `check` would be. */
  readonly changed: readonly string[];
}

/** The options that decide the output, with absolute paths. */
export interface AdapterJob {
  readonly framework: string;
  /** Other places where the compiler may find the same framework. In the file layout they get the notes too. */
  readonly copies: readonly string[];
  readonly kotlin: readonly string[];
  readonly out: string;
  readonly settings: Settings;
  readonly layout:
    | { readonly kind: "package"; readonly url?: string; readonly podspec: boolean }
    | { readonly kind: "file"; readonly module?: string };
}

export type AdapterReport = Omit<GenerateResult, "changed">;

/** Writes the Swift adapter for a Kotlin framework. Bad input is an `InputError`, and leaves the last output as it was. */
export function generate(options: GenerateOptions): Promise<GenerateResult> {
  return generateWithCopies(options, []);
}

export async function generateWithCopies(options: GenerateOptions, copies: readonly string[]): Promise<GenerateResult> {
  const job: AdapterJob = {
    framework: latestBuild(options.framework),
    copies,
    kotlin: (options.kotlin ?? []).map((folder) => resolve(folder)),
    out: resolve(options.out),
    settings: settingsOf(options),
    layout: layoutOf(options),
  };
  const bundles = [job.framework, ...copies].flatMap((path) => pathsUnder(path));
  const inputs =
    job.layout.kind === "package"
      ? { paths: bundles }
      : { contents: bundles.filter((path) => /\.(h|modulemap|plist)$|\/CodeResources$/.test(path)) };
  return cachedRun(
    { options: job, kotlin: job.kotlin, ...inputs },
    // Loaded only now, so that a run with nothing to do never pays for it.
    async (run) => (await import("./generate-output.js")).writeAdapter(job, run, options),
    { useCache: !options.fileSystem },
  );
}

function layoutOf({ layout = "package", module, url, podspec = false }: GenerateOptions): AdapterJob["layout"] {
  if (layout === "file") {
    if (url !== undefined || podspec) throw new InputError(`${url ? "url" : "podspec"} needs the package layout.`);
    if (module !== undefined && !/^[\p{L}_][\p{L}\p{N}_]*$/u.test(module)) {
      throw new InputError(`${JSON.stringify(module)} is not the name of a Swift module.`);
    }
    return { kind: "file", module };
  }
  if (url !== undefined && !(URL.canParse(url) && /^https:\/\/[^?#\s]+\.zip([?#]\S*)?$/.test(url))) {
    throw new InputError(`SwiftPM needs an https URL that ends in .zip, not ${JSON.stringify(url)}.`);
  }
  return { kind: "package", url, podspec };
}

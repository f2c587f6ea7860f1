import type { Diagnostic } from "../diagnostics.js";
import { type Framework, type Slice, sliceIdentifier } from "./framework.js";
import { type Entries, type Entry, textEntries } from "./output.js";
import { renderPlist } from "./templates.js";

/**
 * The framework as an XCFramework with API notes, by paths that start with its own name.
 * `contents` and `notes` are by path within the framework that was given.
 */
export function xcframeworkCopy(
  framework: Framework,
  contents: Entries,
  notes: ReadonlyMap<string, string>,
): { entries: Entries; diagnostics: Diagnostic[] } {
  const root = `${framework.moduleName}.xcframework/`;
  const [slice] = framework.slices;
  const wrapped = framework.kind === "framework";
  const folder = wrapped ? `${root}${sliceIdentifier(slice)}/${framework.moduleName}.framework/` : root;
  const unsigned = [...contents].filter(([path]) => !isSignature(path));
  const entries = new Map<string, Entry>([
    ...textEntries(wrapped ? [["Info.plist", wrapperInfo(framework, slice)]] : [], root),
    ...unsigned.map(([path, entry]) => [folder + path, entry] as const),
    ...textEntries(notes, folder),
  ]);
  const message =
    `The code signature was removed from the copy of ${framework.moduleName}, as the API notes would invalidate it. ` +
    "Xcode signs what it embeds; to publish a signed XCFramework, sign the copy.";
  const removed: Diagnostic = { severity: "note", rule: "signature-removed", message };
  return { entries, diagnostics: unsigned.length < contents.size ? [removed] : [] };
}

/** The seal of the XCFramework or of a slice. Bundles nested in a slice get no notes, and keep theirs. */
export function isSignature(path: string): boolean {
  return /^([^/]+\/[^/]+\.framework\/)?(Versions\/[^/]+\/)?_CodeSignature(\/|$)/.test(path);
}

function wrapperInfo({ moduleName }: Framework, slice: Slice): string {
  return renderPlist("Info.plist", {
    binaryPath: `${moduleName}.framework/${slice.binary ?? moduleName}`,
    identifier: sliceIdentifier(slice),
    libraryPath: `${moduleName}.framework`,
    architectures: slice.architectures,
    platform: slice.platform,
    variant: slice.variant,
  });
}

import { basename, join } from "node:path";
import { groupBy } from "../collections.js";
import { type Diagnostic, InputError } from "../diagnostics.js";
import { bundleEntries, notesEntry, notesPath, touchHeader } from "../host/bundle.js";
import { type Destination, deliverFiles, deliverFolder, isForeign } from "../host/destination.js";
import { isWithin, realPath, statIfPresent } from "../host/files.js";
import { readFramework } from "../host/framework.js";
import { digest } from "../host/program.js";
import { cachedResult } from "../host/result-cache.js";
import type { Outcome, Run } from "../host/run-cache.js";
import { hasContent, type Written } from "../host/write-files.js";
import { adapterModuleName, type Framework } from "../layout/framework.js";
import type { PackageParts } from "../layout/package.js";
import { mergeVariants, type Variant } from "../layout/variants.js";
import type { AdapterJob, AdapterReport } from "./generate.js";

type Delivered = Written & { readonly diagnostics: readonly Diagnostic[] };

export async function writeAdapter(
  job: AdapterJob,
  run: Run,
  destination: Destination,
): Promise<Outcome<AdapterReport>> {
  const { layout } = job;
  const framework = readFramework(job.framework);
  refuseOverlap(framework, job);
  const { moduleName } = framework;
  const alike = [...groupBy(framework.slices, ({ headerText }) => headerText).values()];
  const samples = alike.flatMap((slices) => slices.slice(0, 1));
  const inputs = [moduleName, ...samples.flatMap(({ headerPath, headerText }) => [headerPath, headerText])];
  const { adapters, ...report } = await cachedResult(run, inputs, async (readKotlin) =>
    (await import("./generate-adapter.js")).generateAdapters(moduleName, samples, readKotlin, job),
  );
  // Only now, as SKIE's notes are better explained by what it did to the header.
  refuseForeignNotes(framework);

  const variants = adapters.map(({ swift, apiNotes }, at) => ({
    slices: alike[at] ?? [],
    swift: new Map(swift),
    apiNotes,
  }));
  const { changed, stamps, diagnostics } =
    layout.kind === "file"
      ? deliverFileLayout(framework, variants, job, destination)
      : await deliverPackage(framework, variants, { ...job, layout }, destination);
  return { result: { ...report, diagnostics: distinct([...diagnostics, ...report.diagnostics]) }, changed, stamps };
}

function refuseForeignNotes(framework: Framework): void {
  const notes = framework.slices.map((slice) => notesPath(framework, slice)).find(isForeign);
  if (notes !== undefined) {
    const message =
      "The framework already has API notes that swiftkin did not write, and a module can have only one set.";
    throw new InputError(`${message} Build it without the tool that adds them, such as SKIE.`, { file: notes });
  }
}

function refuseOverlap({ path, moduleName }: Framework, { out, layout }: AdapterJob): void {
  const copy = join(realPath(out), `${moduleName}.xcframework`);
  if (isWithin(path, realPath(out)) || (layout.kind === "package" && isWithin(copy, path))) {
    throw new InputError("The output would change the framework that it is made from. Choose another place.", {
      file: out,
    });
  }
}

async function deliverPackage(
  framework: Framework,
  variants: readonly Variant[],
  { out, layout }: AdapterJob & { layout: { kind: "package" } },
  destination: Destination,
): Promise<Delivered> {
  const { xcframeworkCopy } = await import("../layout/xcframework.js");
  const { packageOutput } = await import("../layout/package.js");
  const notes = variants.flatMap(({ slices, apiNotes }) =>
    slices.map((slice) => [notesEntry(framework, slice), apiNotes] as const),
  );
  const { entries, diagnostics } = xcframeworkCopy(framework, bundleEntries(framework.path), new Map(notes));
  let archive: PackageParts["archive"];
  if (layout.url !== undefined) {
    const zip = (await import("../host/zip.js")).zipOf(entries);
    archive = { url: layout.url, zip, checksum: digest(zip) };
  }
  const swift = mergeVariants(variants);
  const output = packageOutput({ framework, swift, xcframework: entries, archive, podspec: layout.podspec });
  return { ...deliverFolder(out, output, destination), diagnostics: [...framework.diagnostics, ...diagnostics] };
}

function deliverFileLayout(
  framework: Framework,
  variants: readonly Variant[],
  job: AdapterJob,
  destination: Destination,
): Delivered {
  const name = adapterModuleName(framework.moduleName);
  const isFile = job.out.endsWith(".swift") && !statIfPresent(job.out)?.isDirectory();
  const [swift = ""] = mergeVariants(variants).values();
  const files = new Map([[isFile ? job.out : join(job.out, `${name}.swift`), swift]]);
  const diagnostics = fileLayoutDiagnostics(framework, job);

  const slices = [...framework.slices, ...job.copies.flatMap((path) => readFramework(path).slices)];
  for (const slice of slices) {
    const variant = variants.find((candidate) => candidate.slices[0]?.headerText === slice.headerText);
    if (!variant) {
      const message = `${slice.path} differs from ${framework.path}, and the compiler may find it first. Clean the build folder.`;
      diagnostics.push({ severity: "warning", rule: "stale-framework-copy", message });
      continue;
    }
    const path = notesPath(framework, slice);
    files.set(path, variant.apiNotes);
    // Before the notes are written, so that a run that is killed cannot leave them behind a warm module cache.
    if (!destination.check && !destination.fileSystem && !hasContent(path, variant.apiNotes)) touchHeader(slice);
  }
  return { ...deliverFiles(files, destination), diagnostics };
}

function fileLayoutDiagnostics({ path, kind, moduleName }: Framework, { layout }: AdapterJob): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  if (layout.kind === "file" && layout.module === undefined) {
    const message = `The file must be compiled into a module named ${adapterModuleName(moduleName)}. For the app's own, pass --module.`;
    diagnostics.push({ severity: "note", rule: "module-assumed", message });
  }
  if (kind === "xcframework" && statIfPresent(join(path, "_CodeSignature"))) {
    const message = `The API notes invalidate the signature of ${basename(path)}, which Xcode checks. Use the package layout, which changes only a copy.`;
    diagnostics.push({ severity: "warning", rule: "signature-invalidated", message });
  }
  return diagnostics;
}

/** Slices with different headers still share most declarations, and so most diagnostics. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
}

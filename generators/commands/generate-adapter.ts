import { InputError } from "../diagnostics.js";
import { emitAdapter } from "../emit/adapter.js";
import type { Header } from "../header/model.js";
import { parseHeader } from "../header/parse.js";
import { processedBySkie } from "../header/skie.js";
import type { KotlinSources } from "../host/kotlin-reader.js";
import { adapterModuleName, type Slice } from "../layout/framework.js";
import { planAdapter } from "../plan/plan.js";
import { summarize, summaryText } from "../plan/summary.js";
import type { AdapterJob, AdapterReport } from "./generate.js";

/** Plain JSON, so that it can be cached. */
export interface Adapters extends AdapterReport {
  /** One for each slice that was given, in order. */
  readonly adapters: readonly { readonly swift: readonly [path: string, text: string][]; readonly apiNotes: string }[];
}

export async function generateAdapters(
  moduleName: string,
  slices: readonly Slice[],
  readKotlin: () => Promise<KotlinSources>,
  { layout, settings }: AdapterJob,
): Promise<Adapters> {
  const headers = slices.map(adaptableHeader);
  const kotlin = await readKotlin();
  const plans = headers.map((header) => planAdapter({ moduleName, header, kotlin: kotlin.module, settings }));
  const [first] = plans;
  if (!first) throw new Error("A framework has at least one slice.");

  const swiftModule = (layout.kind === "file" ? layout.module : undefined) ?? adapterModuleName(moduleName);
  const summary = summarize(first);
  return {
    adapters: plans.map((plan) => {
      const { swift, apiNotes } = emitAdapter(plan, { swiftModule, layout: layout.kind });
      return { swift: [...swift], apiNotes };
    }),
    diagnostics: [...kotlin.diagnostics, ...plans.flatMap(({ diagnostics }) => diagnostics)],
    summary,
    summaryText: summaryText(summary),
  };
}

function adaptableHeader({ headerPath: file, headerText }: Slice): Header {
  // What Gradle's FatFrameworkTask writes when the architectures' headers are not the same.
  if (/^#if defined\(__\w+__\)\s/.test(headerText)) {
    throw new InputError(
      "The architectures of this fat framework have different APIs, and one slice can have only one set of API notes. " +
        "Give their Kotlin targets the same public declarations, or build one architecture.",
      { file },
    );
  }
  const header = parseHeader(file, headerText);
  if (processedBySkie(header)) {
    throw new InputError(
      "This framework was processed by SKIE, whose Swift would clash with the adapter. " +
        "Remove the SKIE plugin and build it again; swiftkin audit says what replaces each use.",
      { file },
    );
  }
  return header;
}

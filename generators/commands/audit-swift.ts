import { type AppAudit, auditApp, type SwiftText } from "../audit/app/audit-app.js";
import { type Grammar, loadGrammar } from "../audit/app/syntax/tree.js";
import type { Target } from "../emit/spelling.js";
import { pauseOptimiser, readSwiftGrammar } from "../host/swift-grammar.js";
import type { AdapterPlan } from "../plan/model.js";

let loaded: Promise<Grammar> | undefined;

/** The app audit, with Swift's grammar loaded for it. */
export async function auditSources(
  plan: AdapterPlan,
  sources: readonly SwiftText[],
  target: Target,
): Promise<AppAudit> {
  const resume = await pauseOptimiser();
  try {
    loaded ??= loadGrammar(readSwiftGrammar());
    return auditApp(plan, sources, target, await loaded);
  } finally {
    resume();
  }
}

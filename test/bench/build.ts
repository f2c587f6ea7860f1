import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { companionFor } from "../support/adapter.js";
import { sampleKotlin } from "../support/bundles.js";
import { librarySources } from "../support/libraries.js";
import { filesIn, root, scratch } from "../support/process.js";
import { kotlinFramework } from "../support/toolchain.js";
import { ktor, medians, node, row, seconds, swiftkin, timed, times } from "./measure.js";
import { runSkie } from "./skie.js";

/** Both commands as a build runs them, with their cache and output in `folder`. */
export function commands(framework, kotlin, folder = scratch()) {
  const run = (nodeFlags, ...args) => swiftkin(join(folder, "cache"), [...args, "--kotlin", kotlin], nodeFlags);
  return {
    companion: (nodeFlags = []) => run(nodeFlags, "companion", "--out", join(folder, "companion")),
    generate: (nodeFlags = []) => run(nodeFlags, "generate", "--framework", framework, "--out", join(folder, "swift")),
  };
}

export function timeBoth({ companion, generate }) {
  return timed(() => [companion(), generate()]);
}

/** ktor's sources with one more file, the companion for them, and the framework of all that. */
async function ktorWith(declarations) {
  const kotlin = scratch({ "commonMain/Extra.kt": `package extra\n\n${declarations}\n` });
  cpSync(await librarySources(ktor), kotlin, { recursive: true });
  const extra = join(kotlin, "commonMain/Extra.kt");
  const framework = await kotlinFramework([extra, await companionFor([kotlin])], { flags: ["--export", ktor] });
  return { kotlin, framework, files: [extra, join(framework, "Headers/Shared.h")] };
}

/** What swiftkin adds to a build of ktor-client-core. */
export async function benchBuild() {
  const { kotlin, framework, files } = await ktorWith("suspend fun one() {}");
  const grown = await ktorWith("suspend fun one() {}\nsuspend fun two() {}");
  const versions = [grown.files, files].map((paths) => paths.map((path) => readFileSync(path)));
  const client = filesIn(kotlin, ".kt").find((path) => path.endsWith("/HttpClient.kt"));
  const warm = commands(framework, kotlin);
  await timeBoth(warm);

  const afterEdits = (edit) => {
    let count = 0;
    return async () => {
      edit(count++);
      // Kotlin links again after any edit.
      writeFileSync(join(framework, "Shared"), String(performance.now()));
      // The cache does not trust a file that changed within the clock's last tick.
      await setTimeout(50);
      return timeBoth(warm);
    };
  };
  const rewrite = (change) => (count) => writeFileSync(client, change(readFileSync(client, "utf8"), count));
  const result = await medians(9, {
    skie: async () => (await runSkie()).seconds,
    node: () => timed(() => node(["-e", ""])),
    cold: () => timeBoth(commands(framework, kotlin)),
    sample: () => timeBoth(commands(join(root, "samples/shop/Shared.framework"), sampleKotlin)),
    api: afterEdits((count) => files.map((path, index) => writeFileSync(path, versions[count % 2][index]))),
    body: afterEdits(rewrite((text, count) => text.replace("fun close() {", `$&\n        println(${count})`))),
    helper: afterEdits(
      rewrite((text, n) => `${text.replace("\nimport", `\nimport extra.edit${n}$&`)}\nprivate fun helper${n}() {}\n`),
    ),
    unchanged: () => timed(() => warm.generate()),
  });
  const share = (title, time) => row(title, seconds(time), times(time, result.cold, "cold"));
  row("SKIE's own phases", seconds(result.skie));
  row("Bare Node", seconds(result.node));
  row("Cold companion and generate", seconds(result.cold), `SKIE takes ${times(result.skie, result.cold, "as long")}`);
  share("Both, one function's body changed", result.body);
  share("Both, an import and a private helper added", result.helper);
  share("Both, the API and so the header changed", result.api);
  share("Both, cold, on the sample instead", result.sample);
  row("generate, nothing changed", seconds(result.unchanged), times(result.unchanged, result.node, "bare Node"));
}

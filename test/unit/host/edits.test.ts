import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { companion, generate } from "../../../generators/index.js";
import { project } from "../../support/cli.js";
import { filesIn } from "../../support/process.js";

/** Each replaces one match of its pattern. Some leave the declarations as they are, and some do not. */
const edits = [
  [/\n/g, "\n\n"],
  [/\n +(?=fun |va[lr] )/g, "; "],
  [/; /g, "\n"],
  [/\n(?= +fun )/g, "\n  "],
  [/\) \{\n/g, "$&println(limit)\n"],
  [/^import /gm, "import kotlin.math.abs\n$&"],
  [/^import .*\n/gm, ""],
  [/^(?=\/\*\*)/gm, "private val limit = 3\n"],
  [/^(?=\/\*\*)/gm, "fun broken(: = )\n"],
  [/ = \d+/g, " = limit"],
  [/(?<=fun \w+\()\w+/g, "renamed"],
  [/(?<=^ +)fun /gm, "suspend fun "],
];

test("after any edits, a run with the cache gives what one without it does", async () => {
  const { at } = project();
  const commands = [
    (more) => companion({ kotlin: [at("src")], out: at("companion"), ...more }),
    (more) => generate({ framework: at("Shared.framework"), kotlin: [at("src")], out: at("out"), ...more }),
  ];
  const files = filesIn(at("src"), ".kt");
  const steps = fc.sample(fc.tuple(fc.constantFrom(...files), fc.constantFrom(...edits), fc.nat()), {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? 40),
  });
  for (const [step, [file, [pattern, replacement], choice]] of steps.entries()) {
    const text = readFileSync(file, "utf8");
    const matches = [...text.matchAll(pattern)];
    const match = matches[choice % matches.length];
    if (!match) continue;
    const [start, end] = [match.index, match.index + match[0].length];
    writeFileSync(file, text.slice(0, start) + replacement.replace("$&", match[0]) + text.slice(end));
    // Inputs that changed within a clock tick of a run are not trusted.
    await setTimeout(25);
    for (const run of commands) {
      vi.stubEnv("SWIFTKIN_CACHE_DIR", at("cache"));
      const cached = await run({});
      vi.stubEnv("SWIFTKIN_CACHE_DIR", at(`fresh${step}`));
      expect(await run({ check: true })).toEqual({ ...cached, changed: [] });
    }
  }
});

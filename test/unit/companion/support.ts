import { generateCompanion } from "../../../generators/companion/companion.js";
import { readKotlin } from "../../../generators/host/kotlin-reader.js";
import { scratch } from "../../support/process.js";

/** `sources` is one file's text, or several by path. */
export async function moduleOf(sources) {
  const files = typeof sources === "string" ? { "Api.kt": sources } : sources;
  return (await readKotlin([scratch(files)])).module;
}

export async function companionOf(sources, settings = {}) {
  return describeCompanion(generateCompanion(await moduleOf(sources), settings));
}

/** Adds the shims' text, and their names without `__` and hash. */
export function describeCompanion(companion) {
  const text = [...companion.files].flatMap(([path, text]) => (path.startsWith("shims/") ? text : [])).join("\n");
  const names = (kind) =>
    [...text.matchAll(new RegExp(`fun .*?__(${kind}_\\w*?)_?[0-9a-f]{10}\\(`, "g"))].map(([, name]) => name);
  return { ...companion, text, shims: names("(?:call|element|implement)"), copies: names("default") };
}

export function memberNamed(module, name) {
  return [...module.topLevel, ...module.classes.flatMap((cls) => cls.members)].find((member) => member.name === name);
}

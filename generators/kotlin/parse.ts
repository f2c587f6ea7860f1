import { readFile } from "./syntax/declarations.js";
import type { ParsedFile } from "./syntax/model.js";
import { Source } from "./syntax/source.js";
import { withoutUnused } from "./syntax/unused.js";

export type { ParsedFile };

/** Throws `InputError` only for a file past the limits. A declaration that cannot be read is left out, with a warning. */
export function parseKotlin(path: string, text: string): ParsedFile {
  const source = new Source(path, text);
  return withoutUnused(readFile(source), source);
}

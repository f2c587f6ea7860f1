import { InputError } from "../diagnostics.js";

/** Past these a file is refused. Each is far above real code, and keeps time, memory and the stack bounded. */
export const limits = {
  fileBytes: 8 * 1024 * 1024,
  /** Brackets, type arguments and string templates inside one another. */
  nesting: 200,
  /** Names in one type, its arguments included. */
  typeNames: 2000,
  /** Type parameters, type arguments, constraints or supertypes in one list. */
  listItems: 1000,
  /** Supertypes above one another. */
  inheritance: 200,
} as const;

export function tooLarge(file: string): InputError {
  const size = `${limits.fileBytes / 1024 / 1024} MB`;
  const message = `This Kotlin file is larger than swiftkin's limit of ${size}. Split it, or move it out of the --kotlin folders.`;
  return new InputError(message, { file });
}

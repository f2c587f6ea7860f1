import { type Diagnostic, InputError } from "../../diagnostics.js";
import { limits, tooLarge } from "../limits.js";

/** Abandons the declaration being read. Not an `Error`, as a damaged file throws thousands and needs no stacks. */
export class Unreadable {
  constructor(readonly offset: number) {}
}

/** One file being read. */
export class Source {
  /** With `\n` for every line end, as the compiler reads it, raw strings included. */
  readonly text: string;
  readonly diagnostics: Diagnostic[] = [];
  /** Each expression that was read rather than stepped over, as text that holds every name that matters in it. */
  readonly expressions: string[] = [];
  /** Each name that was read outside an expression. */
  readonly names = new Set<string>();
  private readonly lineStarts = [0];

  constructor(
    readonly path: string,
    text: string,
  ) {
    if (text.length > limits.fileBytes) throw tooLarge(path);
    this.text = (text.startsWith("\uFEFF") ? text.slice(1) : text).replace(/\r\n?/g, "\n");
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
  }

  position(offset: number): { line: number; column: number } {
    let low = 0;
    for (let high = this.lineStarts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (this.lineStarts[low] ?? 0) + 1 };
  }

  warn(offset: number, message: string): void {
    const location = { file: this.path, ...this.position(offset) };
    this.diagnostics.push({ severity: "warning", rule: "kotlin-syntax", message, location });
  }

  refuse(offset: number, problem: string): InputError {
    const message = `${problem}, which is past swiftkin's limit. Simplify it, or move it out of the --kotlin folders.`;
    return new InputError(message, { file: this.path, ...this.position(offset) });
  }

  checkNesting(depth: number, offset: number): void {
    if (depth > limits.nesting) throw this.refuse(offset, `This code is nested more than ${limits.nesting} deep`);
  }
}

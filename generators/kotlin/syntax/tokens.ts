import { limits } from "../limits.js";
import {
  bracketEnd,
  charOrQuotedNameEnd,
  commentEnd,
  endByIndentation,
  lineEnd,
  past,
  stringEnd,
  unclosed,
} from "./scan.js";
import { type Source, Unreadable } from "./source.js";

/** A pair of brackets is one token, opened only on demand: that is how function bodies are never read. */
export interface Token {
  readonly kind: "word" | "number" | "string" | "char" | "mark" | "brackets" | "end";
  /** A word with its backticks, a number, a mark, or the opening bracket or quote. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly startsLine: boolean;
  /** Where the KDoc before it starts, or -1. */
  readonly docStart: number;
  /** It lacks its closing mark, so its end is an estimate. */
  readonly unclosed: boolean;
  readonly depth: number;
}

const space = /[ \t\n]+/y;
const wordStart = /[A-Za-z_`\u0080-\uffff]/;
const word = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y;
const number = /0[xXbB]\w*|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?\w*/y;
const dollars = /\$+/y;
// `>` and `?` stay alone, as they also end types: `List<Int>=`, `String?.`.
const mark = /->|::|[=!]==?|<=|&&|\|\||\.\.<?|\?:|!!|\+\+|--|./sy;

export function tokenize(source: Source, from: number, limit: number, depth: number): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let startsLine = false;
  let docStart = -1;
  for (let start = from; start < limit; ) {
    const first = text.charAt(start);
    if (first === " " || first === "\t" || first === "\f") {
      start++;
    } else if (first === "\n") {
      startsLine = true;
      start = past(space, text, start);
    } else if (first === "/" ? text[start + 1] === "/" : start === 0 && text.startsWith("#!")) {
      start = lineEnd(text, start);
    } else if (first === "/" && text[start + 1] === "*") {
      const end = commentEnd(text, start);
      if (end === unclosed) source.warn(start, "This comment is never closed, so the rest of the file is left out.");
      if (text[start + 2] === "*" && end > start + 4) docStart = start;
      start = end === unclosed ? limit : end;
    } else if (first === "$" && text[past(dollars, text, start)] === '"') {
      start = past(dollars, text, start);
    } else {
      const kind = kindAt(text, start, first);
      const found = endOf(source, kind, start, limit, depth);
      const end = found === unclosed ? estimatedEnd(text, kind, start, limit) : found;
      const shown = kind === "brackets" || kind === "string" || kind === "char" ? first : text.slice(start, end);
      tokens.push({ kind, text: shown, start, end, startsLine, docStart, unclosed: found === unclosed, depth });
      startsLine = false;
      docStart = -1;
      start = end;
    }
  }
  return tokens;
}

function kindAt(text: string, start: number, first: string): Token["kind"] {
  if (wordStart.test(first)) return "word";
  if (first === "(" || first === "{" || first === "[") return "brackets";
  if (first === '"') return "string";
  if (first === "'") return "char";
  return /\d/.test(first === "." ? text.charAt(start + 1) : first) ? "number" : "mark";
}

function endOf(source: Source, kind: Token["kind"], start: number, limit: number, depth: number): number {
  const { text } = source;
  if (kind === "brackets") return bracketEnd(source, start, limit, depth);
  if (kind === "string") return stringEnd(source, start, limit, depth);
  if (kind === "char" || text[start] === "`") return charOrQuotedNameEnd(text, start);
  return past(kind === "word" ? word : kind === "number" ? number : text[start] === "$" ? dollars : mark, text, start);
}

function estimatedEnd(text: string, kind: Token["kind"], start: number, limit: number): number {
  return kind === "brackets" ? endByIndentation(text, start, limit) : Math.min(limit, lineEnd(text, start));
}

/** Words that are never names. */
const keywords = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw true
   try typealias typeof val var when while`.split(/\s+/),
);

export function isName(token: Token): boolean {
  return token.kind === "word" && !token.unclosed && !keywords.has(token.text);
}

export function nameOf(token: Token): string {
  return token.text.startsWith("`") ? token.text.slice(1, -1) : token.text;
}

/** A place in a run of tokens. Past the last it gives an `end` token. */
export class Cursor {
  index = 0;
  private end: Token | undefined;

  constructor(
    readonly source: Source,
    readonly tokens: readonly Token[],
    private readonly limit = tokens.at(-1)?.end ?? 0,
  ) {}

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): Token {
    const at = this.index + ahead;
    // V8 is slow to read outside an array.
    const token = at >= 0 && at < this.tokens.length ? this.tokens[at] : this.end;
    if (token) return token;
    const { limit: start } = this;
    this.end = { kind: "end", text: "", start, end: start, startsLine: true, docStart: -1, unclosed: false, depth: 0 };
    return this.end;
  }

  is(text: string): boolean {
    return this.peek().text === text;
  }

  /** Whether nothing lies between a token and the one before it. */
  touches(ahead = 0): boolean {
    return this.peek(ahead).start === this.peek(ahead - 1).end;
  }

  next(): Token {
    const token = this.peek();
    if (token.unclosed || token.kind === "end") throw this.unreadable();
    this.index++;
    return token;
  }

  take(text: string): Token | undefined {
    return this.is(text) ? this.next() : undefined;
  }

  expect(text: string): Token {
    if (!this.is(text)) throw this.unreadable();
    return this.next();
  }

  name(): Token {
    if (!isName(this.peek())) throw this.unreadable();
    this.source.names.add(nameOf(this.peek()));
    return this.next();
  }

  /** `a.b.c` */
  path(): string[] {
    const names = [nameOf(this.name())];
    while (this.is(".") && isName(this.peek(1))) {
      this.index++;
      names.push(nameOf(this.next()));
    }
    return names;
  }

  /** One or more items with commas between them, and perhaps one before a `>`. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(",") && !this.is(">")) {
      if (items.push(read()) <= limits.listItems) continue;
      throw this.source.refuse(this.peek().start, `This list has more than ${limits.listItems} items`);
    }
    return items;
  }

  unreadable(): Unreadable {
    return new Unreadable(this.peek().start);
  }

  /** The tokens between a pair of brackets. */
  inside(brackets: Token): Cursor {
    const { source } = this;
    const end = brackets.unclosed && source.text[brackets.end - 1] !== "}" ? brackets.end : brackets.end - 1;
    return new Cursor(source, tokenize(source, brackets.start + 1, end, brackets.depth + 1), end);
  }

  /** The tokens from `start` up to here. */
  since(start: number): Cursor {
    return new Cursor(this.source, this.tokens.slice(start, this.index), this.peek().start);
  }
}

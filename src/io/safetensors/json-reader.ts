// `JSON.parse` will not do for a stranger's header: it drops the first of two equal names, reorders names that look
// like integers, rounds numbers, and can take gigabytes to build values that nobody asked for.
import { describe } from "../../core/describe.js";
import { ValueError } from "../../core/errors.js";
import { nested } from "../../core/limits.js";

const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const SPACE = 0x20;
const QUOTE = 0x22;
const ZERO = 0x30;
const BACKSLASH = 0x5c;

/** Walks a JSON text once, checking all of it and building only what it is asked for. */
export class JsonReader {
  readonly #text: string;
  #at: number = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get position(): number {
    return this.#at;
  }

  /** The first character of what comes next, or "" at the end. */
  peek(): string {
    for (; ; this.#at++) {
      const next = this.#text.charAt(this.#at);
      if (next !== " " && next !== "\n" && next !== "\r" && next !== "\t") return next;
    }
  }

  /** Reads an object. `readValue` is called with each name, and must read or skip its value. */
  members(readValue: (name: string) => void): void {
    this.#list("{", "}", () => {
      const name = this.string();
      this.#expect(":");
      readValue(name);
    });
  }

  string(): string {
    this.#expect('"');
    const [text, start] = [this.#text, this.#at];
    let isVerbatim = true;
    let end = start;
    for (let unit: number; (unit = text.charCodeAt(end)) !== QUOTE; end += unit === BACKSLASH ? 2 : 1) {
      if (end >= text.length) throw this.#fault("a string that ends");
      if (unit === BACKSLASH || unit < SPACE) isVerbatim = false;
    }
    const string = isVerbatim ? text.slice(start, end) : this.#unescape(text.slice(start - 1, end + 1));
    this.#at = end + 1;
    return string;
  }

  /**
   * Reads an array of safe integers. Only plain digits count, so that no fraction is rounded to one on the way. For
   * anything else it gives `undefined`, having stopped anywhere.
   */
  sizes(): number[] | undefined {
    if (!this.#take("[")) return undefined;
    const sizes: number[] = [];
    if (this.#take("]")) return sizes;
    do {
      const isZero = this.peek() === "0";
      const start = this.#at;
      let size = 0;
      for (let digit: number; (digit = this.#text.charCodeAt(this.#at) - ZERO) >= 0 && digit <= 9; this.#at++) {
        size = size * 10 + digit;
      }
      if (this.#at === start || (isZero && this.#at > start + 1) || !Number.isSafeInteger(size)) return undefined;
      sizes.push(size);
    } while (this.#take(","));
    // An array that was pushed to has room to spare, and a header may hold very many.
    return this.#take("]") ? sizes.slice() : undefined;
  }

  /** Passes over a value of any kind, or again over the one at an earlier position, and returns its text. */
  skip(position: number = this.#at): string {
    this.#at = position;
    const first = this.peek();
    const start = this.#at;
    if (first === '"') this.string();
    else if (first === "[") nested("read", () => this.#list("[", "]", () => this.skip()));
    else if (first === "{") nested("read", () => this.members(() => this.skip()));
    else {
      LITERAL.lastIndex = start;
      if (!LITERAL.test(this.#text)) throw this.#fault("a value");
      this.#at = LITERAL.lastIndex;
    }
    return this.#text.slice(start, this.#at);
  }

  finish(): void {
    if (this.peek() !== "") throw this.#fault("the end");
  }

  #list(open: string, close: string, readItem: () => void): void {
    this.#expect(open);
    if (this.#take(close)) return;
    do readItem();
    while (this.#take(","));
    this.#expect(close);
  }

  #take(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.#at++;
    return true;
  }

  #expect(mark: string): void {
    if (!this.#take(mark)) throw this.#fault(`'${mark}'`);
  }

  #unescape(quoted: string): string {
    let string: string;
    try {
      string = JSON.parse(quoted) as string;
    } catch {
      throw this.#fault("a string with valid escapes and no control characters");
    }
    if (hasLoneSurrogate(string)) throw this.#fault("a string without a lone surrogate");
    return string;
  }

  #fault(wanted: string): ValueError {
    const found = this.#at < this.#text.length ? describe(this.#text.slice(this.#at, this.#at + 30)) : "the end";
    return new ValueError(
      `the header is not a JSON object: at character ${this.#at}, expected ${wanted}, got ${found}`,
    );
  }
}

/** Such a string has no form in UTF-8. */
export function hasLoneSurrogate(text: string): boolean {
  return /\p{Surrogate}/u.test(text);
}

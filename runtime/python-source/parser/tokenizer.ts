import { found, MOST_MISTAKES, replace, swap, type Finding } from "./finding.ts";
import { scanCurlyString, scanString } from "./strings.ts";
import { endsValue, lineEnd, type Token } from "./token.ts";
import { CLOSER_OF, CLOSERS, KEYWORDS } from "../keywords.ts";
import { STRING_PREFIX } from "../scanner.ts";

const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const NUMBER =
  /0[xX](?:_?[\da-fA-F])+|0[oO](?:_?[0-7])+|0[bB](?:_?[01])+|(?:\d(?:_?\d)*(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:[eE][+-]?\d(?:_?\d)*)?[jJ]?/y;
// Other languages' operators are single tokens here, so that the grammar stops at them.
const SIGN = /[()[\]{},;~]|[=!]==|=[<>]|<>|&&|\|\||->|\.\.\.|\.|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?/y;
const CURLY_QUOTE = /[‘’‚‛“”„‟«»´`′″]/;
const INVISIBLE = /[\p{Z}\p{Cf}\p{Cc}]/u;
const LOOKALIKES: Readonly<Record<string, string>> = {
  ...{ "−": "-", "–": "-", "—": "-", "‐": "-", "×": "*", "·": "*", "÷": "/", "…": "..." },
  ...{ "≤": "<=", "≥": ">=", "≠": "!=", "²": "**2", "³": "**3", "。": ".", "\u037e": ";" },
};

/** Splits a program into tokens. A mistake inside a token is reported, and read as what was probably meant. */
export class Tokenizer {
  readonly tokens: Token[] = [];
  readonly findings: Finding[] = [];
  /** Brackets open since the start of the text, and those of them opened on this line. */
  depth = 0;
  openOnLine = 0;
  firstOnLine: Token | undefined;
  private indent: string | undefined;

  constructor(
    readonly code: string,
    public at = 0,
    /** How many f-strings lie around this text. */
    readonly nesting = 0,
  ) {}

  scanAll(): this {
    if (this.code[0] === "\ufeff") this.at++;
    this.startLine();
    while (this.at < this.code.length && this.findings.length < MOST_MISTAKES) this.step();
    return this;
  }

  /** A tokenizer for the expression that starts at `at` in an f-string. */
  inner(at: number): Tokenizer {
    return new Tokenizer(this.code, at, this.nesting + 1);
  }

  add(kind: Token["kind"], to: number, more?: Pick<Partial<Token>, "text" | "fields" | "spoiled">): Token {
    const { at: from, indent } = this;
    const text = more?.text ?? this.code.slice(from, to);
    const token = { kind, text, from, to, indent, fields: more?.fields, spoiled: more?.spoiled };
    this.tokens.push(token);
    if (indent !== undefined) this.firstOnLine = token;
    this.indent = undefined;
    this.at = to;
    return token;
  }

  /** Takes one token, or one stretch of what lies between tokens. */
  step(): void {
    const { code, at } = this;
    const char = code.charAt(at);
    if (char === " " || char === "\t" || char === "\r" || char === "\f") this.at++;
    else if (char === "\n") {
      this.at++;
      this.startLine();
    } else if (char === "#") this.at = lineEnd(code, at);
    else if (char === '"' || char === "'") scanString(this, "");
    else if (char === "\\") this.backslash();
    else if (char === "/" && this.foreignComment()) return;
    else if (!this.name() && !this.number() && !this.sign()) this.strayCharacter();
  }

  private match(pattern: RegExp, at = this.at): string | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.code) ? this.code.slice(at, pattern.lastIndex) : undefined;
  }

  private startLine(): void {
    const typed = this.match(/[ \t\f\u00a0]*/y) ?? "";
    this.indent = typed;
    if (/[\f\u00a0]/.test(typed)) this.indent = typed.replace(/.*\f/, "").replaceAll("\u00a0", " ");
    if (typed.includes("\u00a0")) {
      const span = { from: this.at, to: this.at + typed.length };
      this.findings.push(
        found("invisible-character", span, { found: "U+00A0" }, [replace(span, this.indent)]),
      );
    }
    this.at += typed.length;
    this.openOnLine = 0;
  }

  private name(): boolean {
    const text = this.match(NAME);
    if (!text) return false;
    const to = this.at + text.length;
    const next = this.code[to];
    if ((next === '"' || next === "'") && STRING_PREFIX.test(text)) scanString(this, text);
    else if (CURLY_QUOTE.test(next ?? "") && STRING_PREFIX.test(text)) scanCurlyString(this, text);
    else this.add(KEYWORDS.has(text) ? "keyword" : "name", to, { text });
    return true;
  }

  private number(): boolean {
    const text = this.match(NUMBER);
    if (!text) return false;
    const excess = this.match(/(?:\.\d+)+|\d+|_+\d*(?!\w)/y, this.at + text.length) ?? "";
    const token = this.add("number", this.at + text.length + excess.length);
    if (excess) this.findings.push(found("malformed-number", token, { found: token.text }));
    else if (/^0[0_]*[1-9][\d_]*$/.test(text)) {
      this.findings.push(swap("leading-zero", token, text.replace(/^[0_]+/, "")));
    }
    return true;
  }

  private sign(): boolean {
    const text = this.match(SIGN);
    if (!text) return false;
    this.addSign(text, this.at + text.length);
    return true;
  }

  private addSign(text: string, to: number): void {
    const change = CLOSER_OF.has(text) ? 1 : CLOSERS.has(text) ? -1 : 0;
    this.depth = Math.max(0, this.depth + change);
    this.openOnLine = Math.max(0, this.openOnLine + change);
    this.add("sign", to, { text });
  }

  private backslash(): void {
    const text = this.match(/\\[ \t]*\r?\n/y);
    const span = { from: this.at, to: this.at + 1 };
    const spaces = text?.replace(/[\\\r\n]/g, "").length ?? 0;
    if (!text || spaces > 0 || this.at + text.length === this.code.length) {
      const fix = spaces > 0 ? [replace({ from: span.to, to: span.to + spaces }, "")] : undefined;
      this.findings.push(found("stray-backslash", span, {}, fix));
    }
    if (text) this.at += text.length;
    else this.add("sign", span.to, { spoiled: true });
  }

  /** Skips a `//` or `/*` comment. The tokenizer does this so that the comment's words are not read as code. */
  private foreignComment(): boolean {
    const { code, at: from } = this;
    const last = this.tokens.at(-1);
    const text = code.slice(from, from + 2);
    if (text === "/*") {
      const close = code.indexOf("*/", from + 2);
      this.at = close < 0 ? lineEnd(code, from) : close + 2;
    } else if (text === "//" && (!last || !endsValue(last) || (this.indent !== undefined && !this.depth))) {
      if (last?.text === "...") return false;
      this.at = lineEnd(code, from);
    } else return false;
    const span = { from, to: from + 2 };
    this.findings.push(
      found("foreign-comment", span, { found: text }, text === "//" ? [replace(span, "#")] : undefined),
    );
    return true;
  }

  private strayCharacter(): void {
    const point = this.code.codePointAt(this.at) ?? 0;
    const text = String.fromCodePoint(point);
    const token = { text, from: this.at, to: this.at + text.length };
    const wanted = LOOKALIKES[text] ?? (point > 0xff00 && point < 0xff5f ? text.normalize("NFKC") : "");
    if (CURLY_QUOTE.test(text)) scanCurlyString(this, "");
    else if (INVISIBLE.test(text)) {
      const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
      const fix = [replace(token, /\p{Z}/u.test(text) ? " " : "")];
      this.findings.push(found("invisible-character", token, { found: name }, fix));
      this.at = token.to;
    } else if (wanted) {
      this.findings.push(swap("lookalike-character", token, wanted));
      if (/[\w"'#]/.test(wanted)) this.add("sign", token.to, { spoiled: true });
      else this.addSign(wanted, token.to);
    } else {
      this.findings.push(found("stray-character", token, { found: text }));
      this.add("sign", token.to, { spoiled: true });
    }
  }
}

import type { Literal } from "mdast";
import type { State, Tokenizer } from "micromark-util-types";
import type { Processor } from "unified";

/** A line of one or more shortcodes, as typed. */
export interface ShortcodeLine extends Literal {
  type: "shortcodeLine";
}

declare module "micromark-util-types" {
  interface TokenTypeMap {
    shortcodeLine: "shortcodeLine";
  }
}

declare module "mdast" {
  interface RootContentMap {
    shortcodeLine: ShortcodeLine;
  }
}

/**
 * Starts like a shortcode and ends like one, if only roughly: the meaning of the rest is judged later. Authors
 * switch one off by a space in its opening alone, as in `{{ < commit old >}}`.
 */
export function isShortcodeLine(line: string): boolean {
  const text = line.trim();
  return text.startsWith("{{<") ? /[>}]$/.test(text) : /^\{\{\s+</.test(text) && />\s+\}\}$/.test(text);
}

const OPENING_BRACE = 0x7b;
/** Micromark's codes for the three kinds of line end are those below this. */
const TAB = -2;

const tokenize: Tokenizer = function (effects, ok, nok) {
  const inLine: State = (code) => {
    if (code === null || code < TAB) {
      return isShortcodeLine(this.sliceSerialize(effects.exit("shortcodeLine"))) ? ok(code) : nok(code);
    }
    effects.consume(code);
    return inLine;
  };
  return (code) => {
    effects.enter("shortcodeLine");
    return inLine(code);
  };
};

/**
 * Makes a shortcode's line a block of its own, like a heading. So it needs no blank lines around it, Markdown
 * leaves its slug and arguments alone, and in code it is plain text.
 */
export function remarkShortcodeLines(this: Processor): void {
  const data = this.data();
  (data.micromarkExtensions ??= []).push({ flow: { [OPENING_BRACE]: { name: "shortcodeLine", tokenize } } });
  (data.fromMarkdownExtensions ??= []).push({
    enter: {
      shortcodeLine(token) {
        this.enter({ type: "shortcodeLine", value: this.sliceSerialize(token) }, token);
      },
    },
    exit: {
      shortcodeLine(token) {
        this.exit(token);
      },
    },
  });
}

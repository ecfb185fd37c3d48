import createParser, { type MarkdownIt, type StateBlock, type StateInline, type Token } from "markdown-it";
import footnotes from "markdown-it-footnote";
import type { Root } from "mdast";
import { LIMITS } from "../common/limits.ts";
import { TOO_MANY_ELEMENTS } from "./allowance.ts";
import { noteTooDeep, tooDeepIn } from "./depth.ts";
import { mendText } from "./mend.ts";
import { lineOf, type Note } from "./notes.ts";
import { notePlaceholders } from "./placeholders.ts";
import { shortcodeLines } from "./shortcode-syntax.ts";
import { treeOf } from "./tokens-to-tree.ts";

const SPACED_IMAGE = /!\[([^[\]\n]*)\]\(([^<>"()\n]{1,255}\.(?:png|jpe?g|gif|webp|svg)(?:#img-[a-z-]+)?)\)/iy;

/** `![A cat](my cat.png)`, which CommonMark takes only with the name in angle brackets. */
function spacedImage(state: StateInline, onlyLooking: boolean): boolean {
  SPACED_IMAGE.lastIndex = state.pos;
  const [whole, alt = "", name = ""] = SPACED_IMAGE.exec(state.src) ?? [];
  if (!whole || state.pos + whole.length > state.posMax) return false;
  if (!onlyLooking) {
    Object.assign(state.push("image", "img", 0), { content: alt }).attrSet(
      "src",
      state.md.normalizeLink(name),
    );
  }
  state.pos += whole.length;
  return true;
}

class TooManyTokens extends Error {}

/** An element takes at most three: its start, its content and its end. */
const MOST_TOKENS = 3 * LIMITS.markdownElements;

function commonMark(): MarkdownIt {
  // Past its own limit the parser drops text in silence, so that lies just beyond ours.
  const parser = createParser({ html: true, linkify: true, maxNesting: LIMITS.markdownDepth + 2 }).use(
    footnotes,
  );
  // Only a URL that starts with a scheme becomes a link, and footnotes are numbered later, chapter by chapter.
  parser.core.ruler.disable(["linkify", "footnote_tail"]);
  parser.inline.ruler.disable("footnote_inline");
  parser.inline.ruler.after("image", "spaced_image", spacedImage);
  // A table's short rows are filled out with cells, so a small text can make any number of tokens.
  parser.block.State = class extends parser.block.State {
    override push(...token: Parameters<StateBlock["push"]>): Token {
      if (this.tokens.length > MOST_TOKENS) throw new TooManyTokens();
      return super.push(...token);
    }
  };
  return parser;
}

const plain = commonMark();
const withShortcodes = commonMark().use(shortcodeLines);

function tokensOf(text: string, parser: MarkdownIt): Token[] | undefined {
  try {
    const tokens = parser.parse(text, {});
    return tokens.reduce((sum, { children }) => sum + 1 + (children?.length ?? 0), 0) > MOST_TOKENS
      ? undefined
      : tokens;
  } catch (error) {
    if (error instanceof TooManyTokens) return undefined;
    throw error;
  }
}

function parseAsTyped(text: string, note: Note, shortcodes: boolean): Root | undefined {
  const tooLarge = (): undefined => {
    const message = "this is too long, once each use of a link is written out";
    return void note("error", "file-too-large", 1, message, "shorten it, or move data into an asset");
  };
  if (text.length > LIMITS.textBytes) return tooLarge();
  const tokens = tokensOf(text, shortcodes ? withShortcodes : plain);
  if (!tokens)
    return void note("error", TOO_MANY_ELEMENTS.code, 1, TOO_MANY_ELEMENTS.message, TOO_MANY_ELEMENTS.hint);
  // One long definition can be referred to any number of times.
  const written = tokens.flatMap(({ children }) => children ?? []).flatMap(({ attrs }) => attrs ?? []);
  if (written.reduce((sum, [, value]) => sum + String(value).length, 0) > 4 * LIMITS.textBytes)
    return tooLarge();
  const tree = treeOf(tokens);
  const tooDeep = tooDeepIn(tree);
  return tooDeep ? void noteTooDeep(note, lineOf(tooDeep)) : tree;
}

/** The tree of what an author's Markdown plainly means, or `undefined` with a note if it is past a limit. */
export function parseMarkdown(text: string, note: Note, { shortcodes = false } = {}): Root | undefined {
  const asTyped = parseAsTyped(text, note, shortcodes);
  const mended = asTyped ? mendText(text, asTyped, { shortcodes }) : text;
  const root = mended === text ? asTyped : parseAsTyped(mended, note, shortcodes);
  if (root) notePlaceholders(root, note);
  return root;
}

import type { Element, ElementContent, Root as HtmlRoot } from "hast";
import type { Root } from "mdast";
import rehypeSanitize, { defaultSchema, type Options as Schema } from "rehype-sanitize";
import remarkRehype, { defaultHandlers } from "remark-rehype";
import { unified } from "unified";
import type { SizeBudget } from "./size-budget.ts";
import { elementsMadeBy } from "./element-count.ts";
import { noteTooDeep, tooDeepIn } from "./depth.ts";
import { element, elementsIn } from "./elements.ts";
import { nodesIn } from "./nodes.ts";
import { lineOf, type Note } from "./notes.ts";
import { parseMarkdown } from "./parse.ts";
import type { Shortcode } from "./shortcodes.ts";
import { TASK_CLASSES } from "./tasks.ts";

const REMOVED_WHOLE = [
  "script",
  "style",
  "iframe",
  "object",
  "noscript",
  "template",
  "textarea",
  "svg",
  "math",
];

/** GitHub's rules, with a few more harmless elements and without those that could cover or take over the page. */
const SCHEMA = {
  ...defaultSchema,
  tagNames: [
    ...(defaultSchema.tagNames ?? []),
    "abbr",
    "caption",
    "cite",
    "dfn",
    "figcaption",
    "figure",
    "mark",
    "small",
    "u",
  ],
  strip: REMOVED_WHOLE,
  attributes: {
    ...defaultSchema.attributes,
    "*": [
      "align",
      "alt",
      "colSpan",
      "dir",
      "height",
      "id",
      "lang",
      "name",
      "open",
      "rowSpan",
      "scope",
      "start",
      "title",
      "width",
      "checked",
    ],
    div: [["className", ...TASK_CLASSES], "dataShortcode"],
    h3: [["className", "visually-hidden"]],
  },
  protocols: { ...defaultSchema.protocols, href: ["http", "https", "mailto"] },
} satisfies Schema;

/** The sanitiser starts authors' ids with this, so that none can be taken for one of the page's own. */
export const ID_PREFIX = "user-content-";

const OTHER_HTML =
  /^(embed|form|button|select|option|label|link|meta|base|video|audio|canvas|center|font|big|body|html|head|article|aside|nav|header|footer|main|time|wbr|col|colgroup|path|g|circle|rect)$/;

const sanitiser = unified().use(rehypeSanitize, SCHEMA).freeze();

/** Prose such as "type <your name>" is no HTML, and must not vanish. Returns whether any real HTML is left. */
function keepFalseTags(tree: Root): boolean {
  let hasHtml = false;
  for (const node of nodesIn(tree.children, "html")) {
    const name = /^<\/?([a-z][a-z0-9-]*)[^<>=]*>$/i.exec(node.value)?.[1]?.toLowerCase();
    if (!name || SCHEMA.tagNames.includes(name) || REMOVED_WHOLE.includes(name) || OTHER_HTML.test(name))
      hasHtml = true;
    else Object.assign(node, { type: "text" });
  }
  return hasHtml;
}

function noteRemovals(tree: HtmlRoot, note: Note): void {
  for (const node of elementsIn(tree)) {
    const handler = Object.keys(node.properties).find((name) => /^on./.test(name));
    const removed = /^(script|style|iframe|object|embed|form|video|audio|svg)$/.test(node.tagName)
      ? `<${node.tagName}>`
      : handler?.toLowerCase();
    const hint = "only plain formatting, links and images are kept";
    if (removed) note("warning", "html-removed", lineOf(node), `${removed} is left out of the page`, hint);
  }
}

/** The sanitised tree of a text that has HTML of its own. */
async function withRawHtml(tree: HtmlRoot, note: Note): Promise<HtmlRoot | undefined> {
  // An HTML parser is slow to load and to run, and most tutorials have no HTML.
  const { default: rehypeRaw } = await import("rehype-raw");
  try {
    const parser = unified().use(rehypeRaw);
    const parsed = parser.runSync(tree);
    const tooDeep = tooDeepIn(parsed);
    if (!tooDeep) {
      noteRemovals(parsed, note);
      // Taking a tag away can leave a block in a paragraph. A second parse gives the tree that a browser will see.
      return parser.runSync(sanitiser.runSync(parsed));
    }
    noteTooDeep(note, lineOf(tooDeep));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    noteTooDeep(note, lineOf(tree.children[0] ?? {}));
  }
  return undefined;
}

/**
 * An author's Markdown as HTML that can run nothing. Each of `shortcodes` leaves an empty
 * `div[data-shortcode]` that holds its index.
 */
export async function sanitizedHtml(
  tree: Root,
  note: Note,
  budget: SizeBudget,
  shortcodes: readonly Shortcode[] = [],
): Promise<ElementContent[]> {
  const hasHtml = keepFalseTags(tree);
  budget.spendElements(elementsMadeBy(tree));
  const indexes = new Map(shortcodes.map((node, index) => [node, index]));
  const shortcode = (_: unknown, node: Shortcode): Element =>
    element("div", { dataShortcode: String(indexes.get(node)) });
  const converter = unified().use(remarkRehype, {
    allowDangerousHtml: true,
    clobberPrefix: "",
    footnoteLabelTagName: "h3",
    footnoteLabelProperties: { className: ["visually-hidden"] },
    handlers: {
      shortcode,
      // Each item already says whether its list is loose. Given the list, it would search all the other items.
      listItem: (state, item) => defaultHandlers.listItem(state, item, undefined),
    },
  });
  const converted = converter.runSync(tree);
  const html = hasHtml ? await withRawHtml(converted, note) : sanitiser.runSync(converted);
  return html ? html.children.filter((node) => node.type !== "doctype") : [];
}

/** Markdown that has no shortcodes or chapters, such as a commit's message. */
export async function renderMarkdown(
  text: string,
  note: Note,
  budget: SizeBudget,
): Promise<ElementContent[]> {
  const tree = parseMarkdown(text, note, { budget: budget.parsing });
  return tree ? sanitizedHtml(tree, note, budget) : [];
}

import type { Token } from "markdown-it";
import type { AlignType, Heading, ListItem, Parent, Root, RootContent } from "mdast";

const attribute = (token: Token, name: string): string | undefined => token.attrGet(name)?.toString();
const withoutLastNewline = ({ content }: Token): string => content.replace(/\n$/, "");

function altText({ children, content, type }: Token): string {
  return children ? children.map(altText).join("") : type.endsWith("break") ? " " : content;
}

/** The node that each token is or opens. Tokens that are not here, such as `thead_open`, leave no node. */
const NODES: Readonly<Record<string, (token: Token) => RootContent>> = {
  paragraph_open: () => ({ type: "paragraph", children: [] }),
  heading_open: ({ tag }) => ({ type: "heading", depth: Number(tag[1]) as Heading["depth"], children: [] }),
  blockquote_open: () => ({ type: "blockquote", children: [] }),
  bullet_list_open: () => ({ type: "list", children: [] }),
  ordered_list_open: (token) => ({
    type: "list",
    ordered: true,
    start: Number(attribute(token, "start") ?? 1),
    children: [],
  }),
  list_item_open: () => ({ type: "listItem", spread: false, children: [] }),
  table_open: () => ({ type: "table", align: [], children: [] }),
  tr_open: () => ({ type: "tableRow", children: [] }),
  th_open: () => ({ type: "tableCell", children: [] }),
  td_open: () => ({ type: "tableCell", children: [] }),
  footnote_reference_open: ({ meta }) => ({
    type: "footnoteDefinition",
    identifier: String(meta?.label),
    children: [],
  }),
  em_open: () => ({ type: "emphasis", children: [] }),
  strong_open: () => ({ type: "strong", children: [] }),
  s_open: () => ({ type: "delete", children: [] }),
  link_open: (token) => ({
    type: "link",
    url: attribute(token, "href") ?? "",
    title: attribute(token, "title"),
    children: [],
  }),
  fence: (token) => ({
    type: "code",
    lang: /\S+/.exec(token.info)?.[0].toLowerCase(),
    value: withoutLastNewline(token),
  }),
  code_block: (token) => ({ type: "code", value: withoutLastNewline(token) }),
  hr: () => ({ type: "thematicBreak" }),
  html_block: (token) => ({ type: "html", value: withoutLastNewline(token) }),
  shortcode_line: ({ content }) => ({ type: "shortcodeLine", value: content }),
  text: ({ content }) => ({ type: "text", value: content }),
  softbreak: () => ({ type: "text", value: "\n" }),
  hardbreak: () => ({ type: "break" }),
  code_inline: ({ content }) => ({ type: "inlineCode", value: content }),
  html_inline: ({ content }) => ({ type: "html", value: content }),
  image: (token) => ({
    type: "image",
    url: attribute(token, "src") ?? "",
    title: attribute(token, "title"),
    alt: altText(token),
  }),
  footnote_ref: ({ meta }) => ({ type: "footnoteReference", identifier: String(meta?.label) }),
};

/** Turns `- [x] Done` into a ticked item. */
function readTick(item: ListItem): void {
  const [paragraph] = item.children;
  const text = paragraph?.type === "paragraph" ? paragraph.children[0] : undefined;
  if (text?.type !== "text" || !/^\[[ xX]\] /.test(text.value)) return;
  item.checked = text.value[1] !== " ";
  text.value = text.value.slice("[x] ".length);
}

/** The parser's flat list of tokens as the tree that unified works on, with the line of each node. */
export function treeOf(tokens: readonly Token[]): Root {
  const root: Root = { type: "root", children: [] };
  const open: (Root | RootContent)[] = [root];
  let line = 1;

  function add(token: Token): void {
    const parent = open.at(-1) ?? root;
    if (token.map) line = token.map[0] + 1;
    if (token.type === "inline") return token.children?.forEach(add);
    if (token.nesting < 0) {
      if (Object.hasOwn(NODES, token.type.replace("_close", "_open"))) open.pop();
      if (token.type === "list_item_close" && parent.type === "listItem") readTick(parent);
      return;
    }
    const node = NODES[token.type]?.(token);
    if (!node) return;
    const [siblings, table] = [(parent as Parent).children, open.at(-2)];
    const previous = siblings.at(-1);
    // Without an offset, the parser of raw HTML would take no notice of the line.
    const point = { line, column: 1, offset: 0 };
    node.position = { start: point, end: point };
    if (node.type === "text" && previous?.type === "text") previous.value += node.value;
    else siblings.push(node);
    if (token.nesting > 0) open.push(node);
    if (token.type === "softbreak" || token.type === "hardbreak") line++;
    if (node.type === "paragraph" && parent.type === "listItem" && !token.hidden) parent.spread = true;
    if (token.type === "th_open" && table?.type === "table") {
      table.align?.push((attribute(token, "style")?.replace("text-align:", "") ?? null) as AlignType);
    }
  }

  tokens.forEach(add);
  return root;
}

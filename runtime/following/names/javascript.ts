import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/javascript";
import { lineFinder } from "../../steps/compare/statement.ts";
import { NameTable, type Name, type NamedProgram, type Word } from "./name-table.ts";

const DECLARATION = /^(Function|Class|Method)Declaration$/;

/** The class whose method a scope is, or is in. */
function classAround(scope: Name | undefined): Name | undefined {
  return !scope || scope.kind === "class" ? scope : classAround(scope.owner);
}

/** Finds what each name in a JavaScript program stands for. Blocks and nameless functions share the scope around them. */
export function readJavaScriptNames(code: string): NamedProgram {
  const table = new NameTable();
  const textOf = ({ from, to }: SyntaxNode): string => code.slice(from, to);
  const leaves: { node: SyntaxNode; scope: Name; defines?: Name }[] = [];
  const open = [{ scope: table.root, to: Infinity, heading: -1 }];
  parser.parse(code).iterate({
    enter({ node }) {
      while (open.at(-1)!.to <= node.from) open.pop();
      const { scope, heading } = open.at(-1)!;
      const title =
        DECLARATION.test(node.name) &&
        (node.getChild("VariableDefinition") ?? node.getChild("PropertyDefinition"));
      if (title) {
        const inner = table.bind(
          scope,
          textOf(title),
          node.name === "ClassDeclaration" ? "class" : "function",
        );
        open.push({ scope: inner, to: node.to, heading: title.from });
      }
      if (node.firstChild || node.from === node.to || /Comment$|^;$/.test(node.name)) return;
      const isBound =
        node.name === "VariableDefinition" ||
        node.parent?.name === "PatternProperty" ||
        (node.name === "PropertyDefinition" && node.parent?.name === "PropertyDeclaration");
      const isWord = /(Name|Definition)$/.test(node.name) && node.nextSibling?.name !== ":";
      const defines =
        node.from === heading ? scope : isBound && isWord ? table.bind(scope, textOf(node)) : undefined;
      leaves.push({ node, scope, defines });
    },
  });

  function nameOf({ node, scope, defines }: (typeof leaves)[number]): Name | undefined {
    const [text, before] = [textOf(node), node.prevSibling];
    const isShorthand = /Property$/.test(node.parent?.name ?? "") && !before && !node.nextSibling;
    if (isShorthand) return Object.assign(table.variable(scope, text), { isFragile: true });
    if (defines) return text === "constructor" ? undefined : defines;
    if (node.name === "VariableName") {
      const name = table.variable(scope, text);
      if (before?.name === "extends") table.bases.set(scope, name);
      return name;
    }
    const object = node.name === "PropertyName" && before?.prevSibling;
    if (!object) return undefined;
    const owner = object.name === "this" && classAround(scope);
    if (!owner) {
      const name = table.get(scope, "member", text, `?${textOf(object).slice(-20)}`);
      return Object.assign(name, { isFragile: text in Array.prototype || text in Map.prototype });
    }
    const name = table.get(owner, "member", text);
    name.isBound ||= node.parent?.nextSibling?.name === "Equals";
    return name;
  }

  const lineAt = lineFinder(code);
  const lines = new Map<number, { scope: Name; words: Word[] }>();
  for (const leaf of leaves) {
    const { node, scope } = leaf;
    const name = nameOf(leaf);
    if (name && code[node.to] === "(") table.noteCall(name);
    const line = lines.get(lineAt(node.from)) ?? { scope, words: [] };
    lines.set(lineAt(node.from), line);
    line.words.push({
      text: textOf(node).replaceAll("'", '"'),
      isValue: node.name === "Number" || node.name === "String",
      mention: name && { from: node.from, name },
    });
  }
  for (const { scope, words } of lines.values()) table.addStatement(scope, words);
  return table.finish(code);
}

export function javaScriptParses(code: string): boolean {
  const cursor = parser.parse(code).cursor();
  while (cursor.next()) if (cursor.type.isError) return false;
  return true;
}

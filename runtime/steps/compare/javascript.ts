import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/javascript";
import { lineFinder, contentOf, type Statement, type StatementContent } from "./statement.ts";
import { childrenOf, leaf, syntaxOf } from "./syntax.ts";

const BLOCK = /^(Script|Block|ClassBody|SwitchBody)$/;

function isStatement(node: SyntaxNode): boolean {
  return BLOCK.test(node.parent?.name ?? "") && !/^[{};]$|Comment$/.test(node.name) && node.from < node.to;
}

function roleOf(node: SyntaxNode, code: string): Pick<StatementContent, "role" | "name"> {
  const declared = node.name === "ExportDeclaration" ? node.lastChild : node;
  if (!declared || !/^(Function|Class|Method)Declaration$/.test(declared.name)) return {};
  const name = declared.getChild("VariableDefinition") ?? declared.getChild("PropertyDefinition");
  const role = declared.name === "ClassDeclaration" ? "class" : "function";
  return name ? { role, name: code.slice(name.from, name.to) } : {};
}

export function readJavaScript(code: string): Statement[] {
  const statements: Statement[] = [];
  const lineAt = lineFinder(code);

  function read(node: SyntaxNode, parent?: Statement): void {
    const inside: SyntaxNode[] = [];
    const line = lineAt(node.from);
    const syntax = syntaxOf(node, {
      ...{ text: code, from: node.from, to: node.to },
      rowAt: (offset) => lineAt(offset) - line,
      isApart: (child) => isStatement(child) && inside.push(child) > 0,
    });
    const heading = { ...contentOf(syntax), ...roleOf(node, code), line, lastLine: lineAt(node.to), parent };
    statements.push(heading);
    let [owner, block]: [Statement, number | undefined] = [heading, inside[0]?.parent?.from];
    for (const child of inside) {
      // A further block, such as that of an `else`, gets a heading of its own to tell it from the first.
      if (child.parent && child.parent.from !== block) {
        block = child.parent.from;
        owner = {
          ...contentOf(leaf("", "{")),
          line: lineAt(block),
          lastLine: lineAt(block),
          parent: heading,
        };
        statements.push(owner);
      }
      read(child, owner);
    }
  }

  for (const node of childrenOf(parser.parse(code).topNode)) if (isStatement(node)) read(node);
  return statements;
}

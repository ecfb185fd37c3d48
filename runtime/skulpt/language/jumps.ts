// Skulpt compiles a `break` or `continue` that leaves a `try` or `with` wrongly: it does not jump at all, or it
// leaves the `except` active for the rest of the function. So no jump is left to cross one:
//
//     try:                        $break = False
//         …                       try:
//         break           →           while True:
//         …                               …; $break = True; break; …
//     finally: …                          break
//                                 finally: …
//                                 if $break: break
import { bool, int, Sk, type AstNode } from "../adapter.ts";
import { mapChildren, nameAt, nodeAt } from "./nodes.ts";

const SCOPES = ["FunctionDef", "ClassDef"];

const setFlag = (at: AstNode, flag: string, value: boolean): AstNode =>
  nodeAt(at, "Assign", [nameAt(at, flag, "Store")], nodeAt(at, "NameConstant", bool(value)));

/** Turns the jumps that leave `statements` into flags and a `break`, and adds each flag to `flags`. */
function flagJumps(statements: AstNode[], suffix: string, flags: Map<string, string>): AstNode[] {
  const visit = (node: AstNode): AstNode | AstNode[] => {
    const kind = node._astname;
    if (kind === "Break" || kind === "Continue") {
      flags.set(kind, `$${kind}${suffix}`);
      return [setFlag(node, `$${kind}${suffix}`, true), nodeAt(node, "Break")];
    }
    if (kind === "For" || kind === "While") node.orelse = (node.orelse as AstNode[]).flatMap(visit);
    else if (!SCOPES.includes(kind)) mapChildren(node, visit);
    return node;
  };
  return statements.flatMap(visit);
}

/** Returns `try … except … finally` as one `try` inside another, so that its handlers are in a body too. */
export function splitTry(node: AstNode): void {
  const handlers = node.handlers as AstNode[];
  if (!node.finalbody || handlers.length === 0) return;
  const inner = nodeAt(node, "Try", node.body, handlers, node.orelse, null);
  Object.assign(node, { body: [inner], handlers: [], orelse: [] });
}

/** For a `try` or `with` in a loop, whose inner blocks have been repaired already. */
export function repairJumps(block: AstNode, suffix: string): AstNode[] {
  const flags = new Map<string, string>();
  const body = flagJumps(block.body as AstNode[], suffix, flags);
  if (flags.size === 0) return [block];

  const once = nodeAt(block, "While", nodeAt(block, "Num", int(1)), [...body, nodeAt(block, "Break")], []);
  block.body = [once];
  for (const flag of flags.values()) {
    const otherwise = block.orelse as AstNode[] | undefined;
    const stayed = nodeAt(block, "UnaryOp", Sk.astnodes.Not, nameAt(block, flag));
    if (otherwise?.length) block.orelse = [nodeAt(block, "If", stayed, otherwise, [])];
  }
  return [
    ...Array.from(flags.values(), (flag) => setFlag(block, flag, false)),
    block,
    ...Array.from(flags, ([kind, flag]) =>
      nodeAt(block, "If", nameAt(block, flag), [nodeAt(block, kind)], []),
    ),
  ];
}

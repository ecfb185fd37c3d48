import { Sk, type AstNode, type PyStr } from "../adapter.ts";

interface Place {
  /** The enclosing class, if a method can reach it by its name. */
  readonly className?: PyStr;
  readonly inClassBody?: boolean;
  /** The first parameter of the enclosing method. */
  readonly receiver?: PyStr;
}

const isNode = (value: unknown): value is AstNode =>
  typeof value === "object" && value !== null && "_astname" in value;

function nameAt({ lineno, col_offset }: AstNode, name: PyStr): AstNode {
  return new Sk.astnodes.Name!(name, Sk.astnodes.Load, lineno, col_offset);
}

function placeWithin(node: AstNode, place: Place): Place {
  if (node._astname === "ClassDef") {
    return { className: place.inClassBody ? undefined : (node.name as PyStr), inClassBody: true };
  }
  if (node._astname !== "FunctionDef" || !place.inClassBody) return place;
  const [first] = (node.args as { args: { arg: PyStr }[] }).args;
  return { className: place.className, receiver: first?.arg };
}

function repair(node: AstNode, place: Place): AstNode {
  // Skulpt's compiler crashes on `score: int`.
  if (node._astname === "AnnAssign" && !node.value)
    return new Sk.astnodes.Pass!(node.lineno, node.col_offset);

  // Its bare `super()` reads the class from one global, which any other method call overwrites.
  const { className, receiver } = place;
  if (node._astname === "Call" && className && receiver) {
    const isBareSuper =
      (node.func as { id?: PyStr }).id?.v === "super" && !(node.args as unknown[] | null)?.length;
    if (isBareSuper) node.args = [nameAt(node, className), nameAt(node, receiver)];
  }

  const within = placeWithin(node, place);
  for (const [field, value] of Object.entries(node)) {
    if (isNode(value)) node[field] = repair(value, within);
    else if (Array.isArray(value))
      node[field] = value.map((item) => (isNode(item) ? repair(item, within) : item));
  }
  return node;
}

/** Rewrites what Skulpt would compile wrongly, between its parser and its compiler. */
export function repairSyntaxTrees(): void {
  const astFromParse = Sk.astFromParse;
  Sk.astFromParse = (tree, filename, flags) => repair(astFromParse(tree, filename, flags), {});
}

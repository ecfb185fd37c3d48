import { exception, Sk, str, type AstNode, type PyStr } from "../adapter.ts";
import { repairJumps, splitTry } from "./jumps.ts";
import { mapChildren, nameAt, nodeAt } from "./nodes.ts";

interface Place {
  readonly filename: string;
  readonly followsReference: boolean;
  /** The enclosing class, if a method can reach it by its name. */
  readonly className?: PyStr;
  readonly inClassBody?: boolean;
  /** The first parameter of the enclosing method. */
  readonly receiver?: PyStr;
  readonly inLoop?: boolean;
}

/** Makes our own variables' names differ. They have a `$`, so they cannot be the learner's. */
let serial = 0;

function placeWithin(node: AstNode, place: Place): Place {
  const { filename, followsReference, className, inClassBody } = place;
  switch (node._astname) {
    case "ClassDef":
      return {
        filename,
        followsReference,
        className: inClassBody ? undefined : (node.name as PyStr),
        inClassBody: true,
      };
    case "FunctionDef": {
      const [first] = (node.args as { args: { arg: PyStr }[] }).args;
      return { filename, followsReference, className, receiver: inClassBody ? first?.arg : place.receiver };
    }
    case "For":
    case "While":
      return { ...place, inLoop: true };
    default:
      return place;
  }
}

/** Skulpt runs a comprehension in the scope around it, where its variables would overwrite others. */
function renameLoopVariables(comprehension: AstNode): void {
  const loops = comprehension.generators as (AstNode & { target: AstNode; iter: AstNode | null })[];
  const renamed = new Map<unknown, PyStr>();
  const collect = (node: AstNode): AstNode => {
    if (node._astname === "Name" && node.ctx === Sk.astnodes.Store)
      renamed.set(node.id, str(`${node.id}$${++serial}`));
    return mapChildren(node, collect);
  };
  const rename = (node: AstNode): AstNode => {
    const field = node._astname === "arg" ? "arg" : "id";
    if (renamed.has(node[field])) node[field] = renamed.get(node[field]);
    return mapChildren(node, rename);
  };
  for (const { target } of loops) collect(target);
  // The first iterable is read outside the comprehension.
  const [first] = loops;
  const outside = first!.iter;
  first!.iter = null;
  rename(comprehension);
  first!.iter = outside;
}

function refuse(node: AstNode, what: string, { filename }: Place): never {
  const error = exception("SyntaxError", `${what} is not supported`);
  error.traceback.push({ filename, lineno: node.lineno });
  throw error;
}

function repair(node: AstNode, place: Place): AstNode | AstNode[] {
  const mayChangeResults = !place.followsReference;
  if (node._astname === "Try" && mayChangeResults) splitTry(node);
  const within = placeWithin(node, place);
  mapChildren(node, (child) => repair(child, within));

  switch (node._astname) {
    case "AnnAssign":
      // Skulpt crashes on `score: int`, and cannot evaluate `list[int]`.
      return node.value ? nodeAt(node, "Assign", [node.target], node.value) : nodeAt(node, "Pass");
    case "Call": {
      // Skulpt's bare `super()` reads the class from one global, which any other method call overwrites.
      const { className, receiver } = place;
      const isBareSuper =
        (node.func as { id?: PyStr }).id?.v === "super" && !(node.args as unknown[] | null)?.length;
      if (isBareSuper && className && receiver) node.args = [nameAt(node, className), nameAt(node, receiver)];
      return node;
    }
    case "ClassDef":
      // Skulpt applies a class's decorators in the wrong order, from the top down.
      (node.decorator_list as AstNode[]).reverse();
      return node;
    case "Dict":
      return (node.keys as unknown[] | null)?.includes(null)
        ? refuse(node, "** in a dictionary", place)
        : node;
    case "YieldFrom":
      return refuse(node, "yield from", place);
    case "ListComp":
    case "SetComp":
    case "DictComp":
      if (mayChangeResults) renameLoopVariables(node);
      return node;
    case "Try":
    case "With":
      return mayChangeResults && place.inLoop ? repairJumps(node, `$${++serial}`) : node;
    default:
      return node;
  }
}

/** Rewrites what Skulpt would compile wrongly. For `followsReference`, see dialect.ts. */
export function repairSyntaxTree(module: AstNode, filename: string, followsReference: boolean): AstNode {
  serial = 0;
  return repair(module, { filename, followsReference }) as AstNode;
}

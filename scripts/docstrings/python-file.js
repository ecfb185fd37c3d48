import { parser } from "@lezer/python";
import { readFileSync } from "node:fs";
import { readDocstring, splitDocstring } from "./docstring.js";

const QUOTES = '"""';

function childrenOf(node) {
  const children = [];
  for (let child = node?.firstChild; child; child = child.nextSibling)
    if (child.name !== "Comment" && child.name !== ":") children.push(child);
  return children;
}

/** Where the text of a docstring lies, if the statement is one. */
function docstringRange(source, statement) {
  const string = statement?.name === "ExpressionStatement" && statement.firstChild;
  if (string?.name !== "String" || string.nextSibling || !source.startsWith(QUOTES, string.from)) return;
  return [string.from + QUOTES.length, string.to - QUOTES.length];
}

/** Python whose docstrings hold only their descriptions. */
export function withoutExamples(source) {
  let [result, end] = ["", 0];
  parser.parse(source).iterate({
    enter({ node }) {
      const range = docstringRange(source, node);
      if (!range) return;
      const { description, paragraphs } = splitDocstring(source.slice(...range));
      // A quote at the very end would run into the closing quotes.
      const gap = paragraphs.length > 0 && description.endsWith('"') ? " " : "";
      result += source.slice(end, range[0]) + description + gap;
      end = range[1];
    },
  });
  return result + source.slice(end);
}

/**
 * What a Python file says of itself: its docstring, the modules that it imports, each class's bases, and in order
 * its documented names and its `{name, original}` aliases.
 */
export function readPythonFile(path) {
  const source = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  const text = (node) => source.slice(node.from, node.to);
  const names = (node) => node?.getChildren("VariableName").map(text) ?? [];
  const file = { imports: [], bases: new Map(), definitions: [] };

  function docstringOf(statement) {
    const range = docstringRange(source, statement);
    const fail = (problem) => {
      throw new Error(`${path}:${source.slice(0, range[0]).split("\n").length}: ${problem}`);
    };
    return range && readDocstring(source.slice(...range), fail);
  }

  function readImport(node) {
    file.imports.push(names(node)[0]);
    for (const word of node.getChildren("as"))
      file.definitions.push({ name: text(word.nextSibling), original: text(word.prevSibling) });
  }

  function readAssignment(node, next, owner) {
    const docstring = docstringOf(next);
    if (docstring) return file.definitions.push({ name: names(node)[0], owner, ...docstring });
    if (childrenOf(node).some(({ name }) => !["VariableName", "AssignOp", ","].includes(name))) return;
    const sides = text(node).split("=");
    const originals = sides.pop().split(",");
    for (const side of sides)
      for (const [index, name] of side.split(",").entries())
        file.definitions.push({ name: name.trim(), original: originals[index]?.trim() });
  }

  function readDefinition(node, owner) {
    const [name] = names(node);
    const body = childrenOf(node.getChild("Body"));
    const list = node.getChild("ParamList");
    const parameters = list && text(list).replace(/^\((self|cls)\b(, )?/, "(");
    const docstring = docstringOf(body[0]);
    if (docstring) file.definitions.push({ name, owner, parameters, ...docstring });
    if (list) return;
    file.bases.set(name, names(node.getChild("ArgList")));
    readBlock(body, name);
  }

  function readBlock(statements, owner) {
    statements.forEach((statement, index) => {
      const node = statement.name === "DecoratedStatement" ? statement.lastChild : statement;
      if (node.name === "ImportStatement") readImport(node);
      else if (node.name === "AssignStatement") readAssignment(node, statements[index + 1], owner);
      else if (node.name.endsWith("Definition")) readDefinition(node, owner);
    });
  }

  const statements = childrenOf(parser.parse(source).topNode);
  readBlock(statements);
  return { ...file, docstring: docstringOf(statements[0]) };
}

/** An example from a file that several modules share, with `module.` before each call of `name`. */
export function qualified(code, name, module) {
  let [result, end] = ["", 0];
  parser.parse(code).iterate({
    enter({ from, to, node }) {
      if (node.parent?.name !== "CallExpression" || code.slice(from, to) !== name) return;
      result += `${code.slice(end, from)}${module}.`;
      end = from;
    },
  });
  return result + code.slice(end);
}

import { membersOf } from "../../diagnostics/vocabulary/modules.ts";
import { words } from "../../python-source/keywords.ts";
import { linesOf } from "../../steps/compare/python.ts";
import { NameTable, type Name, type NamedProgram, type Word } from "./name-table.ts";
import { readLine, type PythonLine } from "./python-line.ts";

/** Pytch and Python look these members up by name, so no other name would do. */
const RESERVED = new Set([...membersOf("Sprite"), ...membersOf("Stage"), "Costumes", "Backdrops", "Sounds"]);
const isReserved = (text: string): boolean => RESERVED.has(text) || text.startsWith("__");

const BUILT_IN_METHODS =
  words(`add append clear copy count discard extend find get index insert items join keys
  pop read remove replace reverse sort split update values write`);
const TAKES_MESSAGE = words("when_I_receive broadcast broadcast_and_wait");
const TAKES_MEMBER_NAME = words("show_variable hide_variable getattr setattr hasattr");
const GIVES_INSTANCES = words("the_original all_clones all_instances");

/** A statement of over this many characters is data, and names nothing. */
const LONGEST_READ = 20_000;

/** The class of a value, where that is plain to see. A `library` value has none of the program's members. */
type Type = Name | "library" | undefined;

interface Statement extends PythonLine {
  readonly from: number;
  /** Where its names are looked up: for a heading, inside what it defines. */
  readonly scope: Name;
  /** The name of each token, once it is known. */
  readonly found: (Name | undefined)[];
}

const isImport = ({ texts }: PythonLine): boolean => texts[0] === "import" || texts[0] === "from";

class PythonNames {
  private readonly table = new NameTable();
  private readonly statements: Statement[] = [];
  private readonly imported = new Set<string>();
  private readonly types = new Map<Name | undefined, Type>();
  /** Each function's `global` and `nonlocal` names. */
  private readonly shared = new Map<Name, Set<string>>();

  read(code: string): NamedProgram {
    const { table, statements } = this;
    const open: { scope: Name; depth: number }[] = [];
    for (const { from, indent, text } of linesOf(code)) {
      if (text.length > LONGEST_READ) continue;
      const depth = indent.replaceAll("\t", "    ").length;
      while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
      const line = readLine(text);
      const scope = this.declare(line, open.at(-1)?.scope ?? table.root);
      if (line.defined) open.push({ scope, depth });
      // Naming each field is several times as quick as spreading, and this runs for every line after a key press.
      const { tokens, texts, openers, defined, parameters, bound } = line;
      const start = from + indent.length;
      statements.push({ tokens, texts, openers, defined, parameters, bound, from: start, scope, found: [] });
    }
    for (const statement of statements) this.noteType(statement);
    statements.forEach((statement, index) => {
      while (statements[index]?.texts[0] === "@") index++;
      table.addStatement((statements[index] ?? statement).scope, this.wordsOf(statement));
    });
    return table.finish(code);
  }

  /** Binds a line's variables, and gives the scope that they are in. */
  private declare(line: PythonLine, around: Name): Name {
    const { table, shared } = this;
    const { tokens, texts, defined, parameters, bound } = line;
    const scope = defined
      ? table.bind(around, defined.text, texts[0] === "class" ? "class" : "function")
      : around;
    if (isImport(line)) for (const { text } of bound) this.imported.add(text);
    else if (texts[0] === "global" || texts[0] === "nonlocal") {
      shared.set(scope, new Set([...(shared.get(scope) ?? []), ...texts]));
      if (texts[0] === "global")
        for (const { kind, text } of tokens) if (kind === "name") table.bind(table.root, text);
    } else {
      tokens.forEach((token, index) => {
        const isVariable =
          token !== defined && texts[index - 1] !== "." && !shared.get(scope)?.has(token.text);
        if (isVariable && bound.has(token)) table.bind(scope, token.text);
      });
      if (around.kind === "class" && parameters[0] && this.statements.at(-1)?.texts[1] !== "staticmethod")
        this.types.set(table.bind(scope, parameters[0].text), around);
    }
    return scope;
  }

  /** Notes a class's base, or the class of what an assignment or a loop gives to its variable. */
  private noteType(statement: Statement): void {
    const { texts, tokens, scope, openers } = statement;
    const isLoop = texts[0] === "for";
    const sign = texts.indexOf(isLoop ? "in" : "=");
    const last = texts.length - (isLoop ? 2 : 1);
    if (texts[0] === "class" && texts[2] === "(") {
      const base = this.nameAt(statement, 3);
      if (base?.kind === "class") this.table.bases.set(scope, base);
    } else if (sign > 0 && sign <= 3 && tokens[sign - 1]?.kind === "name" && texts[sign - 2] !== ",") {
      const isLiteral = !isLoop && openers[last] === sign + 1 && texts[sign + 1] !== "(";
      const type = isLiteral ? "library" : texts[last] === ")" ? this.typeAt(statement, last) : undefined;
      if (isLiteral || typeof type === "object") this.types.set(this.nameAt(statement, sign - 1), type);
    }
  }

  /** The type of the expression that ends at a token. */
  private typeAt(statement: Statement, index: number): Type {
    const { tokens, texts, openers, scope } = statement;
    if (tokens[index]?.kind === "string") return "library";
    if (tokens[index]?.kind === "name") {
      const name = this.nameAt(statement, index);
      return name ? (name.kind === "class" ? name : this.types.get(name)) : "library";
    }
    const callee = (openers[index] ?? -1) - 1;
    if (texts[index] !== ")" || callee < 0) return undefined;
    if (texts[callee] === "super") return this.table.bases.get(scope.owner ?? scope) ?? "library";
    if (GIVES_INSTANCES.has(texts[callee]!)) return this.typeAt(statement, callee - 2);
    const made = this.nameAt(statement, callee);
    return made?.kind === "class" ? made : undefined;
  }

  /** The member `text` of the object that ends at a token. */
  private memberOf(statement: Statement, index: number, text: string): Name | undefined {
    const type = this.typeAt(statement, index);
    if (type === "library" || isReserved(text)) return undefined;
    if (type) return this.table.get(type, "member", text);
    const name = this.table.get(statement.scope, "member", text, `?${statement.texts[index]}`);
    name.isFragile = BUILT_IN_METHODS.has(text);
    return name;
  }

  /** The parameter that a keyword argument is for, if the program defines what is called. */
  private keyword(statement: Statement, callee: number, text: string): Name | undefined {
    const { table } = this;
    const called = this.nameAt(statement, callee);
    if (called?.kind === "class") {
      const init = table.find(called, "member", "__init__");
      return init ? table.find(init, "variable", text) : table.find(called, "member", text);
    }
    if (called?.kind) return table.find(called, "variable", text);
    return called?.sort === "member" ? table.get(statement.scope, "variable", text, "?=") : undefined;
  }

  /** The name inside a string, as in `broadcast("go")` and `show_variable(self, "score")`. */
  private quotedName(statement: Statement, index: number): Name | undefined {
    const { tokens, texts, openers } = statement;
    const [opener, text] = [openers[index]!, texts[index]!.slice(1, -1)];
    const callee = texts[opener - 1] ?? "";
    if (!/^["'][^"'\\]+["']$/.test(tokens[index]!.text) || !/^[,)]$/.test(texts[index + 1] ?? "")) return;
    if (TAKES_MESSAGE.has(callee) && opener === index - 1)
      return Object.assign(this.table.get(this.table.root, "message", text), { isBound: true });
    if (!TAKES_MEMBER_NAME.has(callee)) return;
    if (opener === index - 1) return this.memberOf(statement, opener - 3, text);
    if (texts.indexOf(",", opener) !== index - 1 || tokens[index - 2]?.kind === "string") return;
    if (texts[index - 2] === "None") return this.table.variable(this.table.root, text);
    return this.memberOf(statement, index - 2, text);
  }

  private resolve(statement: Statement, index: number): Name | undefined {
    const { table } = this;
    const { tokens, texts, openers, scope, defined, bound } = statement;
    const token = tokens[index];
    if (token?.kind === "string") return this.quotedName(statement, index);
    if (token?.kind !== "name" || isImport(statement)) return undefined;
    const { text } = token;
    if (token === defined) return scope.sort === "member" && isReserved(text) ? undefined : scope;
    if (texts[index - 1] === ".") return this.memberOf(statement, index - 2, text);
    const opener = openers[index]!;
    if (texts[index + 1] === "=" && texts[opener] === "(" && !bound.has(token))
      return this.keyword(statement, opener - 1, text);
    const member = scope.kind === "class" && !defined ? table.find(scope, "member", text) : undefined;
    if (member?.isBound) return isReserved(text) ? undefined : member;
    return this.imported.has(text) ? table.boundVariable(scope, text) : table.variable(scope, text);
  }

  private nameAt(statement: Statement, index: number): Name | undefined {
    return (statement.found[index] ??= this.resolve(statement, index));
  }

  private wordsOf(statement: Statement): Word[] {
    const { tokens, texts, bound, from } = statement;
    return tokens.map((token, index) => {
      const name = this.nameAt(statement, index);
      const [text, isString] = [texts[index]!, token.kind === "string"];
      if (!name) return { text, isValue: isString || token.kind === "number" };
      if (name.sort === "member" && bound.has(token) && !name.qualifier) name.isBound = true;
      if (texts[index + 1] === "(") this.table.noteCall(name);
      return { text, mention: { from: from + token.from + Number(isString), name } };
    });
  }
}

/** Finds what each name in a Python program stands for. A half-typed line does not affect the others. */
export const readPythonNames = (code: string): NamedProgram => new PythonNames().read(code);

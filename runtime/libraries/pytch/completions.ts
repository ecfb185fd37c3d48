import source from "./pytch.py";

export type Parent = "pytch" | "Actor" | "Sprite" | "Stage";

/** A public name of the `pytch` module, as its docstring describes it. */
export interface Completion {
  readonly name: string;
  /** The arguments to show after the name, such as "(X, Y)", or "". */
  readonly suffix: string;
  /** A `setting` is a variable that a class sets, such as `Costumes`. */
  readonly kind: "function" | "method" | "property" | "type" | "setting";
  readonly doc: string;
  /** The rest of the docstring, in Markdown. */
  readonly details: string;
  /** The real parameters, for use as keywords. */
  readonly parameters: string;
}

const DOCUMENTED =
  /^(?<decorators>(?: *@.*\n)*)(?<indent> *)(?:(?<keyword>def|class) (?<defined>[a-z]\w*)(?:\((?<parameters>.*)\))?:|(?<assigned>[a-z]\w*) = .*)\n *"""(?<suffix>\(.*?\))? ?(?<doc>.*?)(?:\n(?<rest>[^]*?))?"""$/gim;

function kindOf(keyword: string | undefined, decorators: string): Completion["kind"] {
  if (keyword !== "def") return keyword ? "type" : "setting";
  if (decorators.includes("@property")) return "property";
  return decorators.includes("@classmethod") ? "method" : "function";
}

function readDocstrings(): Record<Parent, Completion[]> {
  const own: Record<string, Completion[]> = { pytch: [], Actor: [], Sprite: [], Stage: [] };
  let enclosing = "";
  for (const match of source.matchAll(DOCUMENTED)) {
    const { decorators = "", indent, keyword, defined, assigned } = match.groups!;
    const { parameters = "", suffix = "", doc = "", rest = "" } = match.groups!;
    const name = defined ?? assigned ?? "";
    if (keyword === "class") enclosing = name;
    if (name === "Actor") continue;
    own[indent ? enclosing : "pytch"]?.push({
      name,
      suffix,
      kind: kindOf(keyword, decorators),
      doc,
      details: rest.trim().replace(/\s+/g, " "),
      parameters: keyword === "def" ? parameters.replace(/^(self|cls)(, )?/, "") : "",
    });
  }
  const { pytch = [], Actor = [], Sprite = [], Stage = [] } = own;
  return { pytch, Actor, Sprite: [...Sprite, ...Actor], Stage: [...Stage, ...Actor] };
}

/** Read from pytch.py without running it. `Sprite` and `Stage` include what they inherit from `Actor`. */
export const COMPLETIONS: Readonly<Record<Parent, readonly Completion[]>> = readDocstrings();

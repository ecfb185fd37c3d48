// micromark, the parser inside remark-parse, takes quadratic time over some input. This counts its work as it goes
// and stops it early. Counting steps, unlike timing them, gives the same answer on every machine.
import type {
  Code,
  Construct,
  Effects,
  Event,
  Extension,
  State,
  TokenizeContext,
} from "micromark-util-types";
import { LIMITS } from "../common/limits.ts";
import { endsLine } from "./micromark-construct.ts";
import { noteTooDeep } from "./depth.ts";
import type { Note } from "./notes.ts";

/** Roughly in nanoseconds. An `event` is one of the parser's earlier events that it may search or copy again. */
const COST = { line: 12_000, cellOrUrl: 30_000, mark: 6_000, container: 3_000, character: 60, event: 10 };
const BUDGET = 1.5e9;

const PREFIXES = new Set([
  "blockQuotePrefix",
  "listItemPrefix",
  "listItemIndent",
  "gfmFootnoteDefinitionIndent",
  "gfmFootnoteDefinitionLabel",
]);

export class ParseRefused extends Error {
  constructor(
    private readonly line: number,
    private readonly isTooDeep = false,
  ) {
    super();
  }

  report(note: Note): void {
    if (this.isTooDeep) return noteTooDeep(note, this.line);
    const message = `the Markdown comes to more than ${LIMITS.markdownElements} elements, or is as slow to read`;
    const hint =
      "break up very long paragraphs, move long lists and tables into an asset, or split the tutorial";
    note("error", "too-many-elements", this.line, message, hint);
  }
}

/** The tokens that continue or open a quote, list item or footnote on the line being read. */
function prefixesOfLine(events: readonly Event[]): string[] {
  const start = events.findLastIndex(([, { type }]) => type === "chunkFlow") + 1;
  return events
    .slice(start)
    .flatMap(([kind, { type }]) => (kind === "enter" && PREFIXES.has(type) ? type : []));
}

function openEmphasis(events: readonly Event[]): number {
  const marks = events.filter(([kind, { type }]) => kind === "enter" && type === "attentionSequence");
  return marks.reduce((open, [, mark]) => open + (mark._close ? -1 : mark._open ? 1 : 0), 0);
}

/** Syntax that never matches, and so lets `observe` see the parser wherever it is tried. */
function observer(observe: (context: TokenizeContext, effects: Effects, code: Code) => void): Construct {
  return {
    partial: true,
    tokenize(effects, _ok, nok) {
      return (code) => {
        observe(this, effects, code);
        return nok(code);
      };
    },
  };
}

const at = (
  characters: string,
  construct: Construct | Construct[],
): Record<number, Construct | Construct[]> =>
  Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));

export class ParseBudget {
  private spent = 0;
  private linesSinceBlank = 0;
  private depth = 0;
  private readonly metered = new WeakSet<Effects>();

  private spend(cost: number, context?: TokenizeContext): void {
    this.spent += cost;
    if (this.spent <= BUDGET) return;
    throw new ParseRefused(
      context?.now().line ?? 1,
      openEmphasis(context?.events ?? []) > LIMITS.markdownDepth,
    );
  }

  /** A mark that is never closed makes the parser read to the end of the block and then go back. */
  private countCharacters(context: TokenizeContext, effects: Effects): void {
    if (this.metered.has(effects)) return;
    this.metered.add(effects);
    const { consume } = effects;
    effects.consume = (code) => {
      this.spend(COST.character, context);
      return consume(code);
    };
  }

  private readonly line = observer((context, effects, code) => {
    const { events, parser } = context;
    const [prefixes, { line }] = [prefixesOfLine(events), context.now()];
    if (prefixes.length > LIMITS.markdownDepth) throw new ParseRefused(line, true);
    if (prefixes.length > 3) this.countCharacters(context, effects);
    // A line that continues a paragraph without its container's prefix makes the parser search that paragraph.
    this.linesSinceBlank = endsLine(code) ? 0 : this.linesSinceBlank + 1;
    if (parser.lazy[line - 1]) this.spend(this.linesSinceBlank * 100 * COST.event, context);
    // A blank line has no prefixes, but is still checked against each open list.
    if (!endsLine(code)) this.depth = prefixes.length;
    // The parser copies all events so far at each list item, and after each line that leaves a container.
    const copies = prefixes.at(-1) === "listItemPrefix" || parser.lazy[line - 1];
    this.spend(this.depth * COST.container + (copies ? events.length * COST.event : 0), context);
  });

  private readonly mark = observer((context, effects) => {
    this.countCharacters(context, effects);
    this.spend(COST.mark + (context.events.length + context.parser.defined.length) * COST.event, context);
  });

  /** A run of emphasis marks can open a level for every two, and each level is read again by those around it. */
  private readonly emphasisRun: Construct = {
    partial: true,
    tokenize: (effects, _ok, nok) => (marker: Code) => {
      let length = 0;
      const inside: State = (code) => {
        if (code !== marker) return nok(code);
        this.spend(++length * 10 * COST.event);
        effects.consume(code);
        return inside;
      };
      effects.enter("data");
      return inside(marker);
    },
  };

  /** The extension that meters the parsing of `text`. It must come last, so that it is tried first. */
  meter(text: string): Extension {
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
    this.spend(count(/\r\n?|\n/g) * COST.line + count(/\||:\/\//g) * COST.cellOrUrl);
    // At each punctuation mark in a bare URL the parser reads ahead, to see whether the URL ends there.
    for (const url of text.match(/:\/\/\S{200,}/g) ?? [])
      for (const { length } of url.match(/(?:[^a-z\d&]|&[a-z]+;){20,}/gi) ?? [])
        this.spend(length ** 2 * COST.character);
    // At each of these list markers the parser would read the whole line again, to see whether it is a rule.
    const markers = text.search(/(?:[-*][ \t]+){300}/);
    if (markers >= 0) throw new ParseRefused(text.slice(0, markers).split(/\r\n?|\n/).length, true);
    const underline = observer((context) => this.spend(context.events.length * COST.event, context));
    return {
      document: { ...at("*+->[0123456789", this.line), null: this.line },
      flow: at("=-", underline),
      string: at("&\\", this.mark),
      text: {
        ...at("!&<[\\]~", this.mark),
        ...at("*_", [this.mark, this.emphasisRun]),
        // Stopping inside a run of backticks would let code start there.
        ...at("`", { ...this.mark, previous: (code) => code !== "`".charCodeAt(0) }),
      },
    };
  }
}

import type { Code, Construct, State, TokenType } from "micromark-util-types";

/** micromark gives `null` for the end of the text, and -5 to -3 for the three kinds of line ending. */
export const endsLine = (code: Code): boolean => code === null || code < -2;

/**
 * Syntax for micromark that makes one token of the source, if `accepts` it. The token runs to the end of the line,
 * or only until it has met each character of `through` in turn.
 */
export function matchingConstruct(
  type: TokenType,
  accepts: (source: string) => boolean,
  through?: string,
): Construct {
  return {
    name: type,
    tokenize(effects, ok, nok) {
      let met = 0;
      const inside: State = (code) => {
        if (endsLine(code) || met === through?.length)
          return accepts(this.sliceSerialize(effects.exit(type))) ? ok(code) : nok(code);
        if (code === through?.charCodeAt(met)) met++;
        effects.consume(code);
        return inside;
      };
      effects.enter(type);
      return inside;
    },
  };
}

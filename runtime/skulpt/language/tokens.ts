import { Sk, type Token } from "../adapter.ts";

const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/gu;
const NOT_ASCII = /[^\0-\x7f]/g;

/**
 * Skulpt's tokenizer knows only ASCII names. It is shown each line with other letters masked, and each
 * token gets its own text back, so columns, strings and messages all keep the learner's spelling.
 */
export function repairTokens(): void {
  const tokenize = Sk._tokenize;
  const { T_NAME, T_STRING } = Sk.token.tokens;

  Sk._tokenize = (filename, readLine, encoding, emit) => {
    const lines: string[] = [];
    const readMasked = (): string => {
      const line = readLine();
      lines.push(line);
      return line.replace(NAME, (name) => name.replace(NOT_ASCII, "z"));
    };
    const written = ({ start: [first, from], end: [last], string }: Token): string =>
      lines
        .slice(first - 1, last)
        .join("")
        .slice(from, from + string.length);

    tokenize(filename, readMasked, encoding, (token) => {
      if (token.type === T_NAME) token.string = written(token).normalize("NFKC");
      if (token.type === T_STRING) token.string = written(token);
      // Skulpt's parser would silently drop `...`.
      if (token.string === "...") Object.assign(token, { type: T_NAME, string: "Ellipsis" });
      emit(token);
    });
  };
}

/** A name that the program uses and does not seem to define. */
export interface Suspect {
  /** As it is written, such as `total`, `random.randit` or `self.sya`. */
  readonly name: string;
  readonly line: number;
  /** The error that the line would raise. */
  readonly type: string;
  readonly message: string;
  /** Only the engine can tell whether it has this name. */
  readonly unsure: boolean;
}

export interface Names {
  readonly suspects: readonly Suspect[];
  /** Every name that the program uses, written as in a `Suspect`. */
  readonly used: ReadonlySet<string>;
  /** A program that raises an error whose message is `missing:` and those of the names that the engine lacks. */
  inquiry(names: readonly string[]): string;
}

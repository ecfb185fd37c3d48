/** A name that the program uses and does not seem to define. */
export interface Suspect {
  /** As it is written, such as `total`, `random.randit` or `self.sya`. */
  readonly name: string;
  readonly line: number;
  /** The error that the line would raise. */
  readonly type: string;
  readonly message: string;
  /** The name may be built into the engine, which has to be asked. */
  readonly unsure: boolean;
}

export interface NameAnalysis {
  readonly suspects: readonly Suspect[];
  /** Every name that the program uses, written as in a `Suspect`. */
  readonly used: ReadonlySet<string>;
  /** A program that raises an error whose message is `missing:` and those of the names that the engine lacks. */
  probeProgram(names: readonly string[]): string;
}

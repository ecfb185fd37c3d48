/** Thrown by a service to raise the built-in Python exception `type` at the learner's line. */
export class PythonError extends Error {
  constructor(
    readonly type: string,
    message: string,
  ) {
    super(message);
  }
}

export const valueError = (message: string): PythonError => new PythonError("ValueError", message);

/** The end of an error message that suggests `name`, if there is one. */
export const didYouMean = (name: string | undefined): string =>
  name === undefined ? "" : `; did you mean "${name}"?`;

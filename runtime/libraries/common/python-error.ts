/** Thrown by a service to raise the built-in Python exception `type` at the learner's line. */
export class PythonError extends Error {
  constructor(
    readonly type: string,
    message: string,
  ) {
    super(message);
  }
}

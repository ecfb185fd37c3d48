/** Running totals for an engine, in milliseconds. */
export interface TimeTaken {
  readonly elapsed: number;
  readonly computing: number;
  /** Asleep, or waiting for a message. */
  readonly waiting: number;
}

/** At least this share of elapsed time always counts, so that every limit is reached in the end. */
const LEAST_SHARE = 1 / 20;

/**
 * How much of the time between two readings counts towards a time limit. Time in which the engine was ready to
 * run, but other programs had the processors, is left out: a busy machine must not turn a good step into a Timeout.
 */
export function timeCounted(from: TimeTaken, to: TimeTaken): number {
  const elapsed = to.elapsed - from.elapsed;
  const own = to.computing - from.computing + (to.waiting - from.waiting);
  return Math.min(elapsed, Math.max(own, elapsed * LEAST_SHARE));
}

/** Asks an engine's process to send `alarm` back once that much time has counted. It replaces an earlier one. */
export interface AlarmRequest {
  readonly alarm: number;
  readonly milliseconds: number;
}

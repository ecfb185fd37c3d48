export const HEAP_LIMIT_MB = 768;
export const MEMORY_LIMIT_MB = 1536;

/** For an engine to answer `init`. A run's own limit does not count this time. */
export const START_LIMIT_SECONDS = 120;
export const DEFAULT_TIMEOUT_SECONDS = 30;

/** Steps count first, so that a run stops at the same place on every machine. */
export const STEP_LIMIT = 1_000_000;

/** The backstop, for code that takes time without making steps. */
export const TIME_LIMIT_SECONDS = 10;

/** The largest bucket array that is drawn. */
export const RECORD_LIMIT = 2 ** 22 + 64;

/** Characters in all of a run's labels and output together. */
export const TEXT_LIMIT = 50_000_000;

export const LIMITS = ["steps", "size", "text"] as const;
export type Limit = (typeof LIMITS)[number];

/** The longest snippet, in bytes of UTF-8. */
export const SOURCE_LIMIT = 200_000;

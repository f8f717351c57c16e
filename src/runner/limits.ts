/** Steps count first, so that a run stops at the same place on every machine. */
export const STEP_LIMIT = 5_000_000;

/** The backstop, for code that takes time without making steps. */
export const TIME_LIMIT_SECONDS = 10;

/** The most cells in one record of the scene, such as a bucket array. It holds for every structure. */
export const RECORD_LIMIT = 2 ** 22 + 2 ** 15;

/** Characters in all of a run's labels and output together. */
export const TEXT_LIMIT = 50_000_000;

export const LIMITS = ["steps", "size", "text", "memory"] as const;
export type Limit = (typeof LIMITS)[number];

/** The longest snippet, in bytes of UTF-8. */
export const SOURCE_LIMIT = 200_000;

/** The longest label, name or line of output, before the ellipsis that marks it as cut. */
export const LONGEST_TEXT = 10_000;

/** 32-bit words in all of a run's packed steps. */
export const WORD_LIMIT = 100_000_000;

/** A chunk is sent once it has more words than this. */
export const CHUNK_WORDS = 50_000;

/** More messages than this from one run are a flood. The recorder's pace keeps it well below. */
export const MESSAGE_LIMIT = 10_000;

/** What a text counts towards `TEXT_LIMIT`. Even an empty one takes room. */
export function textCost(text: string): number {
  return Math.max(4, text.length);
}

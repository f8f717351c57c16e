import { SOURCE_LIMIT } from "../runner/limits.ts";

/** The limit as messages name it. */
export const SOURCE_LIMIT_TEXT = `${SOURCE_LIMIT / 1000} kB`;

export function isOversized(source: string): boolean {
  return source.length > SOURCE_LIMIT || new TextEncoder().encode(source).length > SOURCE_LIMIT;
}

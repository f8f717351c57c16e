import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Position, Program } from "./program.ts";

/**
 * The place in the snippet behind a frame from `framesOf`. A place inside a probe gives the token next to it.
 * Undefined for code that stands for no part of the snippet.
 */
export function locate(program: Program, frame: Position): Position | undefined {
  if (![frame.line, frame.column].every((count) => Number.isInteger(count) && count >= 1)) return undefined;
  let position: Position | undefined = frame;
  for (const map of program.maps) position &&= trace(new TraceMap(map), position);
  return position;
}

function trace(map: TraceMap, { line, column }: Position): Position | undefined {
  const needle = { line, column: column - 1 };
  let found = originalPositionFor(map, needle);
  if (found.line === null) found = originalPositionFor(map, { ...needle, bias: LEAST_UPPER_BOUND });
  return found.line === null ? undefined : { line: found.line, column: found.column + 1 };
}

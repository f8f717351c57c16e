import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Position, Program } from "./program.ts";
import { Lines } from "./syntax/lines.ts";

/** An engine also ends a line at these separators, even inside a string. A source map does not. */
const ENGINE_LINE_BREAK = /[\n\u2028\u2029]/g;

/**
 * The place in the snippet behind a frame from `framesOf`. A place inside a probe gives the token next to it.
 * Undefined for code that stands for no part of the snippet.
 */
export function locate(program: Program, frame: Position): Position | undefined {
  const offset = new Lines(program.code, ENGINE_LINE_BREAK).offset(frame);
  if (offset === undefined || !(frame.column >= 1)) return undefined;
  let position: Position | undefined = new Lines(program.code).position(offset);
  for (const map of program.maps) position &&= trace(new TraceMap(map), position);
  return position;
}

function trace(map: TraceMap, { line, column }: Position): Position | undefined {
  const needle = { line, column: column - 1 };
  let found = originalPositionFor(map, needle);
  if (found.line === null) found = originalPositionFor(map, { ...needle, bias: LEAST_UPPER_BOUND });
  return found.line === null ? undefined : { line: found.line, column: found.column + 1 };
}

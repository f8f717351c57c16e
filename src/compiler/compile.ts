import { SOURCE_LIMIT } from "../runner/limits.ts";
import { findSuspects } from "../traps/syntax/find-suspects.ts";
import { Draft } from "./draft.ts";
import { eraseTypes } from "./erase-types.ts";
import { instrumentModule } from "./instrument/module.ts";
import type { Compiled } from "./program.ts";
import { Lines } from "./syntax/lines.ts";
import { parseSnippet } from "./syntax/parse.ts";
import { Refusal, TOO_DEEP } from "./syntax/refusal.ts";
import { refuseUnsupported } from "./syntax/unsupported.ts";

/** Turns a TypeScript snippet into JavaScript that reports to `Probes`, or says why it cannot. Never throws. */
export function compile(source: string): Compiled {
  const bytes = new TextEncoder().encode(source).length;
  if (bytes > SOURCE_LIMIT) {
    const message = `This snippet is too long: it has ${Math.ceil(bytes / 1000).toLocaleString("en")} kB, and the limit is ${SOURCE_LIMIT / 1000} kB.`;
    return { problem: { message, position: { line: 1, column: 1 } } };
  }
  // A lone carriage return ends a line for the editor and the engine, but not for a source map.
  const text = source.replace(/\r(?!\n)/g, "\n");
  const lines = new Lines(text);
  try {
    const file = parseSnippet(text);
    refuseUnsupported(file.program);
    const draft = new Draft(text, file);
    eraseTypes(file.program, draft);
    const program = instrumentModule(file.program, draft, lines);
    return { program: { ...program, suspects: findSuspects(file.program, text, program.sites) } };
  } catch (error) {
    const { message, offset } = asRefusal(error);
    return { problem: { message, position: lines.position(offset) } };
  }
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  // Firefox calls a stack overflow an InternalError.
  const overflowed = error instanceof Error && ["RangeError", "InternalError"].includes(error.name);
  return new Refusal(
    overflowed ? TOO_DEEP : `Bucketscope could not compile this snippet (${String(error)}).`,
    0,
  );
}

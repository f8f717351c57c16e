// Reads the snippet's own frames out of an error's stack.

import type { Position } from "./program.ts";

/** What stack traces call the compiled snippet. */
export const SCRIPT_NAME = "bucketscope-snippet";

/** How many lines `execute` puts before the code. */
const HEADER_LINES = 1;

/** V8 writes "    at f (name:1:2)" or "    at name:1:2", and Firefox "f@name:1:2". */
const FRAME = new RegExp(String.raw`^(?: +at (?:.*[ (])?|.*@)${SCRIPT_NAME}:(\d+):(\d+)\)?$`, "gm");

/** The getter that the engine itself gives `stack`: on each error in Chromium, on the prototype in Firefox. */
const engineGetter = lookUp(new Error(), "stack")?.get;

/**
 * The snippet's frames in an error's stack, innermost first, as places in `Program.code`.
 * Empty if there are none. Never throws, and calls no getter of the snippet's.
 */
export function framesOf(error: unknown): Position[] {
  try {
    const stack = typeof error === "object" && error !== null ? stackOf(error) : undefined;
    if (typeof stack !== "string") return [];
    return [...stack.matchAll(FRAME)]
      .map(([, line, column]) => ({ line: Number(line) - HEADER_LINES, column: Number(column) }))
      .filter(({ line }) => line > 0);
  } catch {
    return [];
  }
}

function stackOf(error: object): unknown {
  // Without such a getter, as in Node 20, the first look at the stack formats it from the name and the message.
  if (!engineGetter && !(isInert(error, "name") && isInert(error, "message"))) return undefined;
  const property = lookUp(error, "stack");
  return engineGetter && property?.get === engineGetter ? engineGetter.call(error) : property?.value;
}

/** Whether reading the property and making a string of it runs no code. */
function isInert(error: object, key: string): boolean {
  const property = lookUp(error, key);
  return !property?.get && Object(property?.value) !== property?.value;
}

function lookUp(start: object, key: string): { value?: unknown; get?: () => unknown } | undefined {
  for (let holder: object | null = start; holder; holder = Reflect.getPrototypeOf(holder)) {
    const property = Reflect.getOwnPropertyDescriptor(holder, key);
    if (property) return property;
  }
  return undefined;
}

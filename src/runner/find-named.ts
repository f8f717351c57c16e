import { Traceable } from "../../lib/trace/tracer.ts";
import { AS_VARIABLE, describe, isIdentifier } from "./describe.ts";
import { isInspectable, ownValue, take } from "./inert.ts";

const DEEPEST = 3;
/** How many values are looked at under one variable. A container beyond them is drawn only while it is in use. */
const MOST_VALUES = 150;
/** So many primitives in a row, and an array is taken to hold nothing else. */
const PRIMITIVE_RUN = 8;

/** The containers, iterators and references that a variable leads to, by path: `rows[2]`, `this.items`. */
export function findNamed(name: string, value: unknown): Map<string, Traceable> {
  const found = new Map<string, Traceable>();
  const seen = new Set<object>();
  let budget = MOST_VALUES;

  function visit(path: string, object: object, depth: number): void {
    if (object instanceof Traceable) found.set(path, object);
    if (object instanceof Traceable || depth === DEEPEST || seen.has(object) || ArrayBuffer.isView(object))
      return;
    seen.add(object);
    let primitives = 0;
    for (const [key, member] of membersOf(object)) {
      if (--budget < 0) return;
      if (isInspectable(member)) visit(path + accessor(object, key), member, depth + 1);
      primitives = typeof member === "object" || member === undefined ? 0 : primitives + 1;
      if (primitives === PRIMITIVE_RUN && Array.isArray(object)) return;
    }
  }

  if (isInspectable(value)) visit(name, value, 0);
  return found;
}

function* membersOf(object: object): Generator<[unknown, unknown], void> {
  if (Array.isArray(object)) {
    for (let index = 0; index < object.length; index++) yield [index, ownValue(object, index)];
  } else if (object instanceof Map) {
    yield* entriesOf(object);
  } else {
    for (const key of Object.keys(object)) yield [key, ownValue(object, key)];
  }
}

function entriesOf(map: Map<unknown, unknown>): [unknown, unknown][] {
  try {
    return take(Map.prototype.entries.call(map), MOST_VALUES);
  } catch {
    // It only has Map's prototype.
    return [];
  }
}

function accessor(owner: object, key: unknown): string {
  if (owner instanceof Map) return `.get(${describe(key, AS_VARIABLE)})`;
  return typeof key === "string" && isIdentifier(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

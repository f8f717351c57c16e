import type { Address } from "../../lib/trace/cells.ts";
import { Traceable } from "../../lib/trace/tracer.ts";
import { AS_VARIABLE, describe, isIdentifier } from "./describe.ts";
import { isInspectable, ownValue, take } from "./inert.ts";

const DEEPEST = 3;
/** How many values are looked at under one variable. A container beyond them is drawn only while it is in use. */
const MOST_VALUES = 150;
/** So many primitives in a row, and an array is taken to hold nothing else. */
const PRIMITIVE_RUN = 8;

/** An object that was met on the way down from a variable. */
interface Find {
  /** The index of the find that it is a member of, or -1 for the variable's own value. */
  readonly owner: number;
  readonly key: unknown;
  readonly object: object;
  /** Its record, or 0 unless it is a container, an iterator or a reference. */
  readonly address: Address;
}

/** All that a variable leads to. It has no paths yet, since it is nearly always the same as after the last statement. */
export type Finds = readonly Find[];

export function findObjects(value: unknown): Finds {
  const finds: Find[] = [];
  let seen: Set<object> | undefined;
  let budget = MOST_VALUES;

  function visit(owner: number, key: unknown, object: object, depth: number): void {
    const isTraceable = object instanceof Traceable;
    const self = finds.push({ owner, key, object, address: isTraceable ? object.sceneAddress() : 0 }) - 1;
    if (isTraceable || depth === DEEPEST || seen?.has(object) || ArrayBuffer.isView(object)) return;
    (seen ??= new Set()).add(object);
    if (Array.isArray(object)) {
      for (let index = 0, primitives = 0; index < object.length && primitives < PRIMITIVE_RUN; index++) {
        if (--budget < 0) return;
        const member = ownValue(object, index);
        if (isInspectable(member)) visit(self, index, member, depth + 1);
        primitives = typeof member === "object" || member === undefined ? 0 : primitives + 1;
      }
      return;
    }
    for (const [name, member] of membersOf(object)) {
      if (--budget < 0) return;
      if (isInspectable(member)) visit(self, name, member, depth + 1);
    }
  }

  if (isInspectable(value)) visit(-1, undefined, value, 0);
  return finds;
}

/** Whether the two are sure to give the same names. A Map's key that is an object may read differently by now. */
export function areSame(one: Finds, other: Finds): boolean {
  return (
    one.length === other.length &&
    one.every(({ owner, key, object, address }, index) => {
      const twin = other[index];
      const sameKey = key === twin.key && (typeof key !== "object" || key === null);
      return sameKey && owner === twin.owner && object === twin.object && address === twin.address;
    })
  );
}

/** The records of the containers, iterators and references among the finds, by path: `rows[2]`, `this.items`. */
export function namesOf(variable: string, finds: Finds): Map<string, Address> {
  const pathOf = ({ owner, key }: Find): string =>
    owner < 0 ? variable : pathOf(finds[owner]) + accessor(finds[owner].object, key);
  return new Map(finds.filter(({ address }) => address !== 0).map((find) => [pathOf(find), find.address]));
}

function* membersOf(object: object): Generator<[unknown, unknown], void> {
  if (object instanceof Map) yield* entriesOf(object);
  else for (const key of Object.keys(object)) yield [key, ownValue(object, key)];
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

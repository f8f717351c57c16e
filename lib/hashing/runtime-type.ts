// What every edition's qHash does alike: deciding how a value of open type, or of the user's class, is hashed.
import { className, describeValue } from "../arguments.ts";
import { Composite } from "../elements/composite.ts";
import { callRequired, hasMethod, isUrl } from "../elements/objects.ts";
import { ElementTypeError } from "../errors.ts";

/** One edition's hash functions. `H` is its hash and its seed. */
export interface HashFunctions<H> {
  int(value: number, seed: H): H;
  uint(value: number, seed: H): H;
  qint64(value: bigint, seed: H): H;
  double(value: number, seed: H): H;
  string(value: string, seed: H): H;
  bytes(value: Uint8Array, seed: H): H;
  composite(value: Composite, seed: H): H;
  /** Calls the object's own `hash`, through `callHash`. */
  own(value: object, seed: H): H;
}

/** Pointers are 16 bytes apart, in the order in which they were first hashed, so that a run can be repeated. */
const POINTER_SPACING = 16;
const objectAddresses = new WeakMap<object, number>();
const symbolAddresses = new Map<symbol, number>();
let lastAddress = 0;

function addressIn<Key>(
  known: { get(key: Key): number | undefined; set(key: Key, address: number): void },
  key: Key,
): number {
  const address = known.get(key) ?? (lastAddress += POINTER_SPACING);
  known.set(key, address);
  return address >>> 0;
}

/** The number that stands for an object's identity. */
export function addressOf(value: object): number {
  return addressIn(objectAddresses, value);
}

/** Hashes a value by its runtime type. `byValue` is for an instance of a class that was given as the element type. */
export function hashByRuntimeType<H>(
  functions: HashFunctions<H>,
  value: unknown,
  seed: H,
  byValue: boolean,
): H {
  switch (typeof value) {
    case "number":
      return (value | 0) === value ? functions.int(value, seed) : functions.double(value, seed);
    case "string":
      return functions.string(value, seed);
    case "boolean":
      return functions.int(Number(value), seed);
    case "bigint":
      return functions.qint64(value, seed);
    case "symbol":
      return functions.uint(addressIn(symbolAddresses, value), seed);
  }
  if (value === null || value === undefined) return functions.uint(0, seed);
  if (value instanceof Composite) return functions.composite(value, seed);
  if (value instanceof Uint8Array) return functions.bytes(value, seed);
  if (value instanceof Date) return functions.qint64(BigInt(value.getTime() || 0), seed);
  if (isUrl(value)) return functions.string(value.href, seed);
  if (byValue || (typeof value === "object" && hasMethod(value, "equals"))) return functions.own(value, seed);
  return functions.uint(addressOf(value), seed);
}

/** What an object's own `hash(seed)` gives, which must be a whole number. */
export function callHash(value: object, seed: number | bigint): number | bigint {
  const hash = callRequired(value, "hash(seed)", "to be a key in a hash", seed);
  if (typeof hash === "bigint" || Number.isInteger(hash)) return hash as number | bigint;
  throw new ElementTypeError(
    `${className(value)}.hash() must return a whole number, but gave ${describeValue(hash)}.`,
  );
}

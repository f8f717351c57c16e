// C++'s `<` for the elements. Each goes by its runtime type, which for a given element type is always the same.
import { className, describeValue } from "../arguments.ts";
import { ElementTypeError } from "../errors.ts";
import { Composite } from "./composite.ts";
import { isObject } from "./element-type.ts";
import { callRequired, hasMethod, isUrl } from "./objects.ts";

const PURPOSE = "to be a key in a map";

/** Values can be compared if they are of one kind. Throws for one that has no order at all. */
function kindOf(value: unknown): string {
  if (typeof value === "bigint") return "number";
  if (typeof value === "string" || typeof value === "boolean") return typeof value;
  if (typeof value === "number" || value instanceof Date) {
    if (!Number.isNaN(Number(value))) return value instanceof Date ? "Date" : "number";
    const what = value instanceof Date ? "An invalid Date" : "NaN";
    throw new ElementTypeError(
      `${what} cannot be a key in a map: it is neither less nor greater than anything, so it has no place in the order.`,
    );
  }
  if (!isObject(value))
    throw new ElementTypeError(`A key in a map needs an order, and ${describeValue(value)} has none.`);
  if (value instanceof Uint8Array) return "bytes";
  if (isUrl(value)) return "URL";
  if (value instanceof Composite) {
    const { family } = value.elementType();
    if (!family.ordered)
      throw new ElementTypeError(`A ${family.name} cannot be a key in a map: Qt gives it no operator <.`);
    value.peek(Infinity).forEach(kindOf);
    return family.name;
  }
  if (hasMethod(value, "lessThan")) return "own";
  const name = className(value) === "Object" ? "A plain object" : className(value);
  throw new ElementTypeError(`${name} needs a method lessThan(other) ${PURPOSE}.`);
}

export function requireOrdered(key: unknown): void {
  kindOf(key);
}

/** Whether a key, or a part of one, is an object that has `lessThan` but no `equals`. */
export function hasOnlyOrder(key: unknown): boolean {
  if (key instanceof Composite) return key.peek(Infinity).some(hasOnlyOrder);
  return isObject(key) && hasMethod(key, "lessThan") && !hasMethod(key, "equals");
}

function lessInTurn(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    if (lessThan(a[index], b[index])) return true;
    if (lessThan(b[index], a[index])) return false;
  }
  return a.length < b.length;
}

/** For values that `requireOrdered` has passed. */
export function lessThan(a: unknown, b: unknown): boolean {
  if (typeof a === typeof b && typeof a !== "object") return (a as number) < (b as number);
  if (kindOf(a) !== kindOf(b)) {
    throw new ElementTypeError(
      `The keys of a map need one order, but there is none between ${describeValue(a)} and ${describeValue(b)}.`,
    );
  }
  if (!isObject(a) || a instanceof Date) return (a as number) < (b as number);
  if (a instanceof Uint8Array) return lessInTurn(a, b as Uint8Array);
  if (a instanceof Composite) return lessInTurn(a.peek(Infinity), (b as Composite).peek(Infinity));
  if (isUrl(a)) return a.href < (b as typeof a).href;
  return Boolean(callRequired(a, "lessThan(other)", PURPOSE, b));
}

// C++'s `<` for the elements. Each goes by its runtime type, which for a given element type is always the same.
import { className, describeValue } from "../arguments.ts";
import { ElementTypeError } from "../errors.ts";
import { Composite } from "./composite.ts";
import { isObject } from "./element-type.ts";
import { callRequired, hasMethod, isUrl } from "./objects.ts";

/** What is being ordered, in the words of an error message. */
interface Role {
  readonly one: string;
  readonly subject: string;
  readonly all: string;
}

const KEY: Role = { one: "a key in a map", subject: "A key in a map", all: "The keys of a map" };
const OPERAND: Role = { one: "an operand of <", subject: "An operand of <", all: "The operands of <" };

/** Values can be compared if they are of one kind. Throws for one that has no order at all. */
function kindOf(value: unknown, role: Role): string {
  // A sort takes NaN as C++ does: as less than nothing. Only a tree would break on it.
  if (typeof value === "bigint" || (typeof value === "number" && role === OPERAND)) return "number";
  if (typeof value === "string" || typeof value === "boolean") return typeof value;
  if (typeof value === "number" || value instanceof Date) {
    if (!Number.isNaN(Number(value))) return value instanceof Date ? "Date" : "number";
    const what = value instanceof Date ? "An invalid Date" : "NaN";
    throw new ElementTypeError(
      `${what} cannot be ${role.one}: it is neither less nor greater than anything, so it has no place in the order.`,
    );
  }
  if (!isObject(value))
    throw new ElementTypeError(`${role.subject} needs an order, and ${describeValue(value)} has none.`);
  if (value instanceof Uint8Array) return "bytes";
  if (isUrl(value)) return "URL";
  if (value instanceof Composite) {
    const { family } = value.elementType();
    if (!family.ordered)
      throw new ElementTypeError(`A ${family.name} cannot be ${role.one}: Qt gives it no operator <.`);
    value.peek(Infinity).forEach((part) => kindOf(part, role));
    return family.name;
  }
  if (hasMethod(value, "lessThan")) return "own";
  const name = className(value) === "Object" ? "A plain object" : className(value);
  throw new ElementTypeError(`${name} needs a method lessThan(other) to be ${role.one}.`);
}

export function requireOrdered(key: unknown): void {
  kindOf(key, KEY);
}

/** Whether a key, or a part of one, is an object that has `lessThan` but no `equals`. */
export function hasOnlyOrder(key: unknown): boolean {
  if (key instanceof Composite) return key.peek(Infinity).some(hasOnlyOrder);
  return isObject(key) && hasMethod(key, "lessThan") && !hasMethod(key, "equals");
}

function lessInTurn(a: ArrayLike<unknown>, b: ArrayLike<unknown>, role: Role): boolean {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    if (lessThan(a[index], b[index], role)) return true;
    if (lessThan(b[index], a[index], role)) return false;
  }
  return a.length < b.length;
}

/** Throws unless there is an order between the two. It runs no code of the user's. */
export function requireComparable(a: unknown, b: unknown, role = OPERAND): void {
  if (kindOf(a, role) === kindOf(b, role)) return;
  throw new ElementTypeError(
    `${role.all} need one order, but there is none between ${describeValue(a)} and ${describeValue(b)}.`,
  );
}

/** `lessThan` for an algorithm. */
export function itemLess(a: unknown, b: unknown): boolean {
  return lessThan(a, b, OPERAND);
}

/** For values that `requireOrdered` has passed. */
export function lessThan(a: unknown, b: unknown, role = KEY): boolean {
  if (typeof a === typeof b && typeof a !== "object") return (a as number) < (b as number);
  requireComparable(a, b, role);
  if (!isObject(a) || a instanceof Date) return (a as number) < (b as number);
  if (a instanceof Uint8Array) return lessInTurn(a, b as Uint8Array, role);
  if (a instanceof Composite) return lessInTurn(a.peek(Infinity), (b as Composite).peek(Infinity), role);
  if (isUrl(a)) return a.href < (b as typeof a).href;
  return Boolean(callRequired(a, "lessThan(other)", `to be ${role.one}`, b));
}

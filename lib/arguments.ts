import { InvalidArgumentError } from "./errors.ts";

const LONGEST_QUOTE = 40;

/** Names a value in an error message, without running any of its code. */
export function describeValue(value: unknown): string {
  switch (typeof value) {
    case "string":
      return `the string ${JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value)}`;
    case "number":
      return `the number ${value}`;
    case "bigint":
      return `the bigint ${value}n`;
    case "boolean":
    case "undefined":
      return String(value);
    case "object":
      if (value === null) return "null";
      if (Array.isArray(value)) return "an array";
      return className(value) === "Object" ? "a plain object" : `an instance of ${className(value)}`;
    default:
      return `a ${typeof value}`;
  }
}

/** The name of an object's class, read without calling a getter. */
export function className(value: object): string {
  const maker: unknown = ownValue(Object.getPrototypeOf(value), "constructor");
  const name = ownValue(maker, "name");
  // A bundler tells two editions' QHash apart as QHash and QHash$1.
  return typeof name === "string" && name !== "" ? name.replace(/\$\d+$/, "") : "Object";
}

function ownValue(owner: unknown, key: string): unknown {
  return owner ? Object.getOwnPropertyDescriptor(owner, key)?.value : undefined;
}

export function requireWholeNumber(value: unknown, what: string, least: number, most: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InvalidArgumentError(
    `${what} must be a whole number from ${least} to ${most}, but got ${describeValue(value)}.`,
  );
}

export function requireIterable<T>(items: Iterable<T>, what: string): T[] {
  if (typeof items?.[Symbol.iterator] === "function") return Array.from(items);
  throw new InvalidArgumentError(
    `${what} needs an array or another iterable, but got ${describeValue(items)}.`,
  );
}

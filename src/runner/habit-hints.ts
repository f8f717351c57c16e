// What to write instead of the things that work on a Map, a Set or an array, but not on a container.

/** The container that was misused. */
export interface Subject {
  readonly name: string;
  /** False for a set. */
  readonly hasValues: boolean;
}

const EACH_PAIR = "for (const [key, value] of container.asKeyValueRange())";
const EACH_VALUE = "for (const value of container)";

/** For each foreign member, what a dictionary has for it, and what a set has. */
const INSTEAD = new Map<string, readonly [string, string]>([
  ["set", ["insert(key, value)", "insert(value)"]],
  ["add", ["insert(key, value)", "insert(value)"]],
  ["push", ["insert(key, value)", "insert(value)"]],
  ["get", ["value(key)", "contains(value)"]],
  ["has", ["contains(key)", "contains(value)"]],
  ["includes", ["contains(key)", "contains(value)"]],
  ["delete", ["remove(key)", "remove(value)"]],
  ["forEach", [EACH_PAIR, EACH_VALUE]],
  ["entries", ["asKeyValueRange()", "values()"]],
  ["length", ["size()", "size()"]],
]);

export const SIZE_HINT = "A container's size is a method, not a property: write size(), with the brackets.";

export const PAIRS_HINT = `A loop over a container gives its values alone. For keys too, write ${EACH_PAIR}.`;

export function memberHint({ name, hasValues }: Subject, member: string): string | undefined {
  const instead = INSTEAD.get(member)?.[hasValues ? 0 : 1];
  return instead && `A ${name} has no ${member}: write ${instead}.`;
}

export function readHint({ name, hasValues }: Subject, key: string): string {
  const call = `${hasValues ? "value" : "contains"}(${spell(key)})`;
  return `[${spell(key)}] reads a JavaScript property, not an item of the ${name}: write ${call}.`;
}

export function writeHint({ name, hasValues }: Subject, key: string): string {
  const calls = hasValues ? `insert(${spell(key)}, value)` : `insert(${spell(key)})`;
  return `[${spell(key)}] = … sets a JavaScript property, and puts nothing into the ${name}: write ${calls}.`;
}

/** A property's name is always a string, though the snippet may have written a number. */
function spell(key: string): string {
  return String(Number(key)) === key ? key : JSON.stringify(key);
}

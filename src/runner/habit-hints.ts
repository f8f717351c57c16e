// What to write instead of the things that work on a Map, a Set or an array, but not on a container.

const KINDS = ["dictionary", "set", "sequence"] as const;

/** The container that was misused. */
export interface Subject {
  readonly name: string;
  readonly kind: (typeof KINDS)[number];
}

const EACH_PAIR = "for (const [key, value] of container.asKeyValueRange())";
const EACH_VALUE = "for (const value of container)";

/** For each foreign member, what each kind of container has for it. */
const INSTEAD = new Map<string, readonly [string, string, string]>([
  ["set", ["insert(key, value)", "insert(value)", "entry(index).value = …"]],
  ["add", ["insert(key, value)", "insert(value)", "append(value)"]],
  ["push", ["insert(key, value)", "insert(value)", "append(value)"]],
  ["get", ["value(key)", "contains(value)", "at(index)"]],
  ["has", ["contains(key)", "contains(value)", "contains(value)"]],
  ["includes", ["contains(key)", "contains(value)", "contains(value)"]],
  ["delete", ["remove(key)", "remove(value)", "erase(iterator)"]],
  ["forEach", [EACH_PAIR, EACH_VALUE, EACH_VALUE]],
  ["entries", ["asKeyValueRange()", "values()", EACH_VALUE]],
  ["length", ["size()", "size()", "size()"]],
]);

export const OPERATOR_HINTS = {
  container:
    "Operators such as << and + do not work on a container: write append(value), insert(…) or plus(other).",
  equality:
    "Here == and != only ask whether both sides are the same object. To compare contents, as C++ does, write a.equals(b).",
  iterator:
    "Operators do not work on an iterator: write it.next() for ++it, it.value() for *it, and !it.equals(end) for it != end.",
};

export function uncalledHint(method: string): string {
  return `${method} is a method, not a property: write ${method}(), with the brackets.`;
}

export const PAIRS_HINT = `A loop over a container gives its values alone. For keys too, write ${EACH_PAIR}.`;

export function memberHint({ name, kind }: Subject, member: string): string | undefined {
  const instead = INSTEAD.get(member)?.[KINDS.indexOf(kind)];
  return instead && `A ${name} has no ${member}: write ${instead}.`;
}

export function readHint({ name, kind }: Subject, key: string): string {
  const call = `${{ dictionary: "value", set: "contains", sequence: "at" }[kind]}(${spell(key)})`;
  return `[${spell(key)}] reads a JavaScript property, not an item of the ${name}: write ${call}.`;
}

export function writeHint({ name, kind }: Subject, key: string): string {
  const at = spell(key);
  const call = {
    dictionary: `insert(${at}, value)`,
    set: `insert(${at})`,
    sequence: `entry(${at}).value = …`,
  }[kind];
  return `[${at}] = … sets a JavaScript property, and puts nothing into the ${name}: write ${call}.`;
}

/** A property's name is always a string, though the snippet may have written a number. */
function spell(key: string): string {
  return String(Number(key)) === key ? key : JSON.stringify(key);
}

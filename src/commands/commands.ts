// Writes the lines that the command bar appends.
import type { Addition, Appended } from "./addition.ts";
import { CommandError } from "./command-error.ts";
import type { Target } from "./containers.ts";
import type { TypeName } from "./element-types.ts";
import { literalOf, sampleOf } from "./literals.ts";

export const ACTIONS = ["insert", "find", "remove", "copy", "fill"] as const;

export type Action = (typeof ACTIONS)[number];

export interface Command {
  readonly target: Target;
  readonly action: Action;
  /** Both as typed. */
  readonly key: string;
  readonly value: string;
}

/** What an action asks for. */
export interface Fields {
  readonly key?: { readonly label: string; readonly type: TypeName };
  readonly value?: { readonly label: string; readonly type: TypeName };
}

const SAMPLES = 5;
/** How many samples are tried in search of those that the snippet does not have yet. */
const MOST_SAMPLES = 2000;

export function fieldsOf({ dialect, keyType, valueType }: Target, action: Action): Fields {
  if (action === "copy" || action === "fill" || (action === "remove" && dialect.removes)) return {};
  if (action === "find" && dialect.findsIndex)
    return { key: { label: "Index", type: { name: "int", elements: [] } } };
  const key = { label: dialect.asks === "key" ? "Key" : "Item", type: keyType };
  return action === "insert" && dialect.value ? { key, value: { label: "Value", type: valueType } } : { key };
}

/** Throws a `CommandError` for what cannot be written. */
export function writeCommand({ target, action, key, value }: Command, addition: Addition): Appended {
  const { name, className, dialect } = target;
  const field = fieldsOf(target, action).key;
  if (field && key.trim() === "") {
    const what = field.label.toLowerCase();
    throw new CommandError(`Type the ${what} to ${action}, such as ${sampleOf(field.type, 0)}.`, "key");
  }
  const literal = field ? literalOf(key, field.type, "key", addition) : "";
  switch (action) {
    case "insert":
      return addition.finish(insertion(target, literal, value, 0, addition));
    case "find":
      if (dialect.needs) addition.from(dialect.needs.module, dialect.needs.name);
      return addition.finish(`console.log(${dialect.find(name, literal)});`);
    case "remove":
      return addition.finish(`${dialect.remove(name, literal)};`);
    case "copy":
      if (dialect.uncopyable) throw new CommandError(`A ${className} cannot be copied.`);
      return addition.finish(`const ${addition.freshName(`${name}Copy`)} = ${name}.copy();`);
    case "fill":
      return addition.finish(filling(target, addition));
  }
}

/** A value that is needed and was not typed is the nth sample. */
function insertion(target: Target, key: string, typed: string, n: number, addition: Addition): string {
  const { name, dialect, valueType } = target;
  const text = typed.trim() || (dialect.value === "needed" ? sampleOf(valueType, n + SAMPLES) : "");
  const value = dialect.value && text ? literalOf(text, valueType, "value", addition) : undefined;
  return `${dialect.insert(name, key, value)};`;
}

function filling(target: Target, addition: Addition): string {
  const mentioned = new Set(addition.source.match(/\w+/g));
  const all = [...new Set(Array.from({ length: MOST_SAMPLES }, (_, n) => sampleOf(target.keyType, n)))];
  const fresh = all.filter((sample) => !mentioned.has(sample.split(",")[0]));
  return (fresh.length > 0 ? fresh : all)
    .slice(0, SAMPLES)
    .map((sample, n) =>
      insertion(target, literalOf(sample, target.keyType, "key", addition), "", n, addition),
    )
    .join("\n");
}

// Turns the snippet's values into text, without running any of its code.
import { Container } from "../../lib/containers/container.ts";
import { UnsharedContainer } from "../../lib/containers/unshared.ts";
import { Composite } from "../../lib/elements/composite.ts";
import { noKey } from "../../lib/elements/no-key.ts";
import { isUrl } from "../../lib/elements/objects.ts";
import { Traceable } from "../../lib/trace/tracer.ts";
import { ACCESSOR, className, inheritedValue, isInspectable, isProxy, ownValue, take } from "./inert.ts";

export interface Style {
  readonly depth: number;
  /** How many items or fields of one object are shown. */
  readonly items: number;
  readonly length: number;
  /** `brief` is for a node: `Point(1, 2)` and `{1, 2}`. `type` names a container and leaves its items to the stage. */
  readonly manner: "brief" | "type" | "full";
}

export const AS_ITEM: Style = { depth: 3, items: 20, length: 1000, manner: "brief" };
export const AS_VARIABLE: Style = { depth: 2, items: 12, length: 300, manner: "type" };
export const AS_OUTPUT: Style = { depth: 5, items: 100, length: 10_000, manner: "full" };

const REGEXP_FLAGS = {
  d: "hasIndices",
  g: "global",
  i: "ignoreCase",
  m: "multiline",
  s: "dotAll",
  u: "unicode",
  v: "unicodeSets",
  y: "sticky",
};

export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function describe(value: unknown, style: Style): string {
  return cut(new Describer(style).describe(value, style.depth), style.length);
}

class Describer {
  readonly #path: object[] = [];
  /** Values left to look at. No text of the allowed length could hold more. */
  #budget: number;

  constructor(private readonly style: Style) {
    this.#budget = style.length;
  }

  describe(value: unknown, depth: number): string {
    if (--this.#budget < 0) return "…";
    if (value === ACCESSOR) return "(getter)";
    if (typeof value === "string") return JSON.stringify(cut(value, this.style.length));
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return describeFunction(value);
    if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
    if (!isInspectable(value)) return "Proxy";
    if (this.#path.includes(value)) return "(circular)";
    this.#path.push(value);
    try {
      return this.#describeObject(value, depth);
    } catch {
      // It has a built-in class's prototype, but is none of its instances.
      return className(value);
    } finally {
      this.#path.pop();
    }
  }

  #describeObject(value: object, depth: number): string {
    const { items, manner } = this.style;
    const name = className(value);
    const inner = (item: unknown): string => this.describe(item, depth - 1);
    const pair = (item: unknown): string => (item as unknown[]).map(inner).join(" => ");
    const list = <T>(shown: T[], total: number, show: (item: T) => string): string => {
      if (depth <= 0 && total > 0) return "…";
      return [...shown.map(show), ...(total > shown.length ? [`… ${total - shown.length} more`] : [])].join(
        ", ",
      );
    };

    if (value instanceof Container) {
      const { schema, handle } = value;
      if (manner === "type") return schema.name;
      const contents = list(value.peek(items), handle.peek()?.size ?? 0, schema.valueType ? pair : inner);
      return `${manner === "brief" ? "" : `${schema.family.name} `}{${contents}}`;
    }
    if (value instanceof UnsharedContainer) {
      const { schema, size } = value.block;
      if (manner === "type") return schema.name;
      const contents = list(value.peek(items), size, schema.keyType === noKey ? inner : pair);
      return `${manner === "brief" ? "" : `${name} `}{${contents}}`;
    }
    if (value instanceof Composite) return `${name}(${list(value.peek(2), 2, inner)})`;
    if (value instanceof Traceable) return name;
    if (value instanceof Date) return describeDate(value);
    if (value instanceof Error) return describeError(value);
    if (value instanceof RegExp) return describeRegExp(value);
    if (isUrl(value)) return Reflect.get(URL.prototype, "href", value);
    if (value instanceof Map) {
      const size = Reflect.get(Map.prototype, "size", value);
      return `${name} {${list(take(Map.prototype.entries.call(value), items), size, pair)}}`;
    }
    if (value instanceof Set) {
      const size = Reflect.get(Set.prototype, "size", value);
      return `${name} {${list(take(Set.prototype.values.call(value), items), size, inner)}}`;
    }
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView))) {
      const length: number = Array.isArray(value)
        ? value.length
        : Reflect.get(Int8Array.prototype, "length", value);
      const shown = Array.from({ length: Math.min(length, items) }, (_, index) => ownValue(value, index));
      return `${Array.isArray(value) || manner === "brief" ? "" : `${name} `}[${list(shown, length, inner)}]`;
    }
    const keys = Object.keys(value);
    const shown = keys.slice(0, items);
    if (manner === "brief" && name !== "Object") {
      return `${name}(${list(shown, keys.length, (key) => inner(ownValue(value, key)))})`;
    }
    const fields = list(shown, keys.length, (key) => `${fieldName(key)}: ${inner(ownValue(value, key))}`);
    return `${name === "Object" ? "" : `${name} `}{${fields}}`;
  }
}

export function isIdentifier(key: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key);
}

function fieldName(key: string): string {
  return isIdentifier(key) ? key : JSON.stringify(key);
}

function describeFunction(value: object): string {
  const name = isProxy(value) ? "" : ownValue(value, "name");
  return typeof name === "string" && name ? `function ${name}` : "function";
}

function describeRegExp(pattern: RegExp): string {
  const read = (key: string): unknown => Reflect.get(RegExp.prototype, key, pattern);
  // The getter of `flags` would ask the object itself for each one.
  const flags = Object.entries(REGEXP_FLAGS).map(([letter, key]) => (read(key) ? letter : ""));
  return `/${read("source")}/${flags.join("")}`;
}

function describeDate(date: Date): string {
  return Number.isNaN(Date.prototype.getTime.call(date))
    ? "Invalid Date"
    : Date.prototype.toISOString.call(date);
}

export function describeError(error: Error): string {
  const [name, message] = ["name", "message"].map((key) => inheritedValue(error, key));
  const title = typeof name === "string" && name !== "Error" ? name : className(error);
  return typeof message === "string" && message ? `${title}: ${message}` : title;
}

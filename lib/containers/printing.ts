// A container's text for Node's `console.log`, in the style of the playground's console.
import { describeValue } from "../arguments.ts";
import { isObject } from "../elements/element-type.ts";

interface Options {
  readonly maxArrayLength?: number | null;
  readonly maxStringLength?: number | null;
}

/** @internal What Node passes: the levels left to show, its options and its own `inspect`. `null` is no limit. */
export type PrintRequest = [
  depth?: number | null,
  options?: Options,
  inspect?: (value: unknown, options: object) => string,
];

interface Contents {
  readonly size: number;
  /** Whether each item is a key and its value. */
  readonly keyed: boolean;
}

interface Peekable {
  peek(limit: number): unknown[];
}

/** Node's own check for cycles starts afresh in each call of `inspect`. */
const beingPrinted = new Set<Peekable>();

/** @internal The items of `source`, on one line and without brackets. It only peeks, so it changes and reports nothing. */
export function printItems(source: Peekable, { size, keyed }: Contents, request: PrintRequest): string {
  const [depth = 2, options = {}, inspect = plainly] = request;
  const { maxArrayLength = 100, maxStringLength = 10_000 } = options;
  if (size > 0 && depth !== null && depth < 0) return "…";
  if (beingPrinted.has(source)) return "(circular)";
  const inner = {
    ...options,
    depth: depth === null ? null : depth - 1,
    compact: true,
    breakLength: Infinity,
  };
  const show = (value: unknown): string =>
    typeof value === "string" ? quote(value, maxStringLength ?? Infinity) : inspect(value, inner);

  beingPrinted.add(source);
  try {
    const items = source.peek(Math.max(0, maxArrayLength ?? Infinity));
    const texts = items.map((item) => (keyed ? (item as unknown[]).map(show).join(" => ") : show(item)));
    if (size > items.length) texts.push(`… ${size - items.length} more`);
    return texts.join(", ");
  } finally {
    beingPrinted.delete(source);
  }
}

function quote(text: string, longest: number): string {
  return JSON.stringify(text.length > longest ? `${text.slice(0, longest)}…` : text);
}

/** For a caller that brings no `inspect`, as some test libraries do. */
function plainly(value: unknown): string {
  return isObject(value) ? describeValue(value) : String(value);
}

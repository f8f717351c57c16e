import { describeValue } from "../arguments.ts";
import { itemLess, requireComparable } from "../elements/ordering.ts";
import { InvalidArgumentError } from "../errors.ts";
import type { Position } from "../sharing/block.ts";
import { ArrayBlock } from "../structures/array/array-buffer.ts";
import type { Algorithm } from "../trace/sequence-cells.ts";
import type { AlgorithmTrace } from "./algorithm-trace.ts";
import { storedAt, type Range } from "./range.ts";

/** Whether `a` goes before `b`. It must be false for equal items. */
export type LessThan<T> = (a: T, b: T) => boolean;

/** @internal Throws unless `<` orders all the items, before a sort has moved any. */
export function requireOneOrder(range: Range): void {
  if (range.count < 2 || range.type?.primitive) return;
  const first = storedAt(range.first);
  for (const at of range.walk()) requireComparable(first, storedAt(at));
}

/** @internal Throws unless the range is in an array, and `lessThan` is a function or missing. */
export function requireOrderable(range: Range, lessThan: unknown): void {
  if (!range.first.jumpsAtOnce()) {
    throw new InvalidArgumentError(
      `${range.user} jumps between items, so it needs an array, and not a ${range.first.cursor.owner.maker.name}.`,
    );
  }
  if (lessThan === undefined || typeof lessThan === "function") return;
  throw new InvalidArgumentError(
    `${range.user} needs a function as its lessThan, but got ${describeValue(lessThan)}.`,
  );
}

/** @internal A range in an array, whose items are compared and swapped by their offsets. */
export class OrderedRange {
  readonly #block: ArrayBlock;
  readonly #origin: Position;
  readonly #direction: number;
  readonly trace: AlgorithmTrace | undefined;

  private constructor(
    range: Range,
    block: ArrayBlock,
    private readonly lessThan: LessThan<unknown> | undefined,
  ) {
    this.#block = block;
    this.#direction = range.first.direction();
    this.#origin = block.placeOf(range.first.cursor.position) - (this.#direction < 0 ? 1 : 0);
    this.trace = range.trace;
  }

  /** Runs `work` while nothing else can change the array. Without a block there are no items, and the result is 0. */
  static run(
    range: Range,
    algorithm: Algorithm,
    lessThan: unknown,
    sought: unknown[],
    work: (items: OrderedRange) => number,
  ): number {
    const { block } = range;
    if (!(block instanceof ArrayBlock)) return 0;
    const order = lessThan as LessThan<unknown> | undefined;
    return range.run(algorithm, sought, () => block.guard(() => work(new OrderedRange(range, block, order))));
  }

  positionOf(offset: number): Position {
    return this.#origin + offset * this.#direction;
  }

  less(i: number, j: number): boolean {
    const less = this.#less(this.#itemAt(i), this.#itemAt(j));
    this.trace?.compared(this.positionOf(i), this.positionOf(j), less);
    return less;
  }

  /** Whether the item goes before `value`, or with `valueFirst` the reverse. */
  lessBeside(offset: number, value: unknown, valueFirst: boolean): boolean {
    const item = this.#itemAt(offset);
    const less = valueFirst ? this.#less(value, item) : this.#less(item, value);
    this.trace?.comparedBound(this.positionOf(offset), value, valueFirst, less);
    return less;
  }

  swap(i: number, j: number): void {
    this.#block.swapItems(this.positionOf(i), this.positionOf(j));
  }

  /** The user's function gets const references. */
  #itemAt(offset: number): unknown {
    const item = this.#block.valueAt(this.positionOf(offset));
    return this.lessThan && typeof item === "object" ? this.#block.schema.valueType?.view(item) : item;
  }

  #less(a: unknown, b: unknown): boolean {
    const { lessThan = itemLess } = this;
    const less: unknown = lessThan(a, b);
    if (typeof less === "boolean") return less;
    throw new InvalidArgumentError(
      `A lessThan function must return true or false, as (a, b) => a < b does, but gave ${describeValue(less)}.`,
    );
  }
}

/** @internal Binary search: the first offset at which `isBefore` fails. `narrowed` hears of each part that is left. */
export function bisect(
  from: number,
  to: number,
  isBefore: (offset: number) => boolean,
  narrowed?: (from: number, to: number) => void,
): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = low + ((high - low) >> 1);
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
    narrowed?.(low, high);
  }
  return low;
}

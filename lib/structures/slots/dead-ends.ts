// The errors of a key for which probing finds no slot.
import { describeValue } from "../../arguments.ts";
import { ContainerError } from "../../errors.ts";
import { DeadEnd } from "../../trace/textbook-cells.ts";
import type { Whole } from "./rules.ts";

/** A probing table has fewer slots than keys to hold. */
export class TableFullError extends ContainerError {
  override name = "TableFullError";
}

/** A key's probes go round among slots that are taken, and never reach the free ones. */
export class ProbeCycleError extends ContainerError {
  override name = "ProbeCycleError";
}

/** A key has collided under double hashing, and its step is 0 or a multiple of the table's size. */
export class ZeroStepError extends ProbeCycleError {
  override name = "ZeroStepError";
}

/** A search that has run out of slots to try. `step` is the key's, under double hashing. */
export interface Exhausted {
  readonly end: DeadEnd;
  readonly reached: ReadonlySet<number>;
  readonly step: Whole | undefined;
}

const MOST_LISTED = 8;

export function noSlotError(
  key: unknown,
  { end, reached, step }: Exhausted,
  keys: number,
  size: number,
): ContainerError {
  const noSlot = `There is no slot for ${describeValue(key)} in a table of size ${size}`;
  if (keys === size)
    return new TableFullError(`${noSlot}: it is full. Call rehash() with a larger size, or set maxLoad.`);
  const slots = [...reached].slice(0, MOST_LISTED).join(", ") + (reached.size > MOST_LISTED ? ", …" : "");
  if (end === DeadEnd.zeroStep) {
    return new ZeroStepError(
      `${noSlot}: slot ${slots} is taken, and its step is ${step}${step ? `, which is 0 mod ${size}` : ""}, so its probes never move. Make step() give 1 to size − 1.`,
    );
  }
  const cure =
    step === undefined
      ? "Try another size, c1 or c2."
      : `Its step, ${step}, shares a factor with ${size}. Use a prime size.`;
  return new ProbeCycleError(
    `${noSlot}: its probes reach only ${reached.size} of the slots (${slots}), all taken. ${cure}`,
  );
}

import type { Call } from "./ledger.ts";

/** One call, or where there are too many for that, the dearest of several. */
export interface Bar {
  readonly call: Call;
  /** The running mean after the last of them. */
  readonly mean: number;
  /** The position at which the first of them starts. */
  readonly from: number;
}

/** At most so many bars. A dear call is never averaged away. */
export function barsOf(calls: readonly Call[], most: number): Bar[] {
  const group = Math.ceil(calls.length / Math.max(1, most));
  const bars: Bar[] = [];
  for (let first = 0; first < calls.length; first += group) {
    const end = Math.min(calls.length, first + group);
    let call = calls[first];
    for (let index = first + 1; index < end; index++) if (calls[index].cost > call.cost) call = calls[index];
    bars.push({ call, mean: calls[end - 1].mean, from: calls[first].start });
  }
  return bars;
}

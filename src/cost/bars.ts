import { CALLS_PER_PEAK, type Call } from "./ledger.ts";

/** One call, or where there are too many for that, the dearest of several. */
export interface Bar {
  readonly call: Call;
  /** The running mean after the last of them. */
  readonly mean: number;
  /** The position at which the first of them starts. */
  readonly from: number;
}

/** At most so many bars. A dear call is never averaged away. `peaks` are those of the calls' account. */
export function barsOf(calls: readonly Call[], most: number, peaks: readonly Call[] = []): Bar[] {
  const group = Math.ceil(calls.length / Math.max(1, most));
  const bars: Bar[] = [];
  for (let first = 0; first < calls.length; first += group) {
    const end = Math.min(calls.length, first + group);
    let call = calls[first];
    for (let index = first; index < end;) {
      const isWhole = index % CALLS_PER_PEAK === 0 && index + CALLS_PER_PEAK <= end;
      const peak = isWhole ? peaks.at(index / CALLS_PER_PEAK) : undefined;
      const candidate = peak ?? calls[index];
      if (candidate.cost > call.cost) call = candidate;
      index += peak ? CALLS_PER_PEAK : 1;
    }
    bars.push({ call, mean: calls[end - 1].mean, from: calls[first].start });
  }
  return bars;
}

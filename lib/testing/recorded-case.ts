// A line of a file in recordings/: what an original library did, call by call.

export interface RecordedCase {
  readonly name: string;
  readonly edition: string;
  /** With `types`, what `new` and `from` make, unless their step says otherwise. */
  readonly class: string;
  readonly types: string[];
  readonly seed?: number;
  readonly steps: RecordedStep[];
}

export interface RecordedStep {
  /** A method of `on`, or `get` or `set` of a reference. Without `on`: `new`, `from` or an exported function. */
  readonly op: string;
  readonly on?: string;
  readonly args?: RecordedValue[];
  readonly class?: string;
  readonly types?: string[];
  /** A name for the result, or one for each half of a pair. */
  readonly as?: string | string[];
  readonly result?: RecordedValue;
  /** The name of the error. */
  readonly throws?: string;
  /** For each named container, fields of its `inspect()` after the call. */
  readonly state?: Record<string, Record<string, RecordedValue>>;
}

/** JSON, in which an object stands for something that JSON lacks. */
export type RecordedValue =
  | null
  | boolean
  | number
  | string
  | RecordedValue[]
  | { $: string }
  | { big: string }
  | { num: string }
  | { hex: string }
  | { export: string }
  | { below: number }
  | { order: "descending" };

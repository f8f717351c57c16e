// What happened in each step of a run, without its writes: two bytes for the kind, and a varint for each field.
import { WORK } from "../../../lib/trace/steps.ts";
import { KINDS, LONGEST_EVENT, fieldCount, unpackStep, type StepKeeper } from "../packing.ts";
import type { Step, StepKind } from "../step.ts";
import { LONGEST_VARINT, VarintReader, writeVarint } from "./varints.ts";

export type Work = Record<keyof typeof WORK, number>;

const SEGMENT_BITS = 10;
const SEGMENT_STEPS = 1 << SEGMENT_BITS;
const SEGMENT_MASK = SEGMENT_STEPS - 1;
// A head holds the kind's code, whether the step ends a call, and how many bytes its fields take.
const CODE_MASK = 0xff;
const ENDS_CALL = 0x100;
const SIZE_SHIFT = 9;
/** Where the fields start is kept for the first step of each group. The others are found by adding sizes. */
const GROUP_BITS = 5;

const WORK_NAMES = Object.keys(WORK) as (keyof Work)[];
/** By a kind's code: the kinds of work that it counts towards, as indices. */
const WORK_OF = KINDS.map((kind) =>
  WORK_NAMES.flatMap((name, index) => ((WORK[name] as readonly StepKind[]).includes(kind) ? index : [])),
);

interface Segment {
  readonly heads: Uint16Array;
  readonly groupStarts: Int32Array;
  fields: Uint8Array;
  /** The work done before it, so that counting never goes through more than one segment. */
  readonly workBefore: readonly number[];
  hasCallEnd: boolean;
}

export class StepStore implements StepKeeper {
  length = 0;
  readonly #segments: Segment[] = [];
  /** The fields of the last segment. It has room for any, and they are copied out once it is full. */
  readonly #open = new Uint8Array(SEGMENT_STEPS * LONGEST_EVENT * LONGEST_VARINT);
  #used = 0;
  readonly #reader = new VarintReader();
  readonly #fields = new Int32Array(LONGEST_EVENT);
  /** The last count, from which the one for a neighbouring step is a single addition. */
  #counted = { steps: 0, work: WORK_NAMES.map(() => 0) };

  add(code: number, endsCall: boolean, words: Int32Array, at: number): void {
    const slot = this.length & SEGMENT_MASK;
    if (slot === 0) this.#startSegment();
    const segment = this.#segments[this.#segments.length - 1];
    let used = this.#used;
    if (slot % (1 << GROUP_BITS) === 0) segment.groupStarts[slot >> GROUP_BITS] = used;
    if (endsCall) segment.hasCallEnd = true;
    for (const end = at + fieldCount(code); at < end; at++) used = writeVarint(this.#open, used, words[at]);
    segment.heads[slot] = code | (endsCall ? ENDS_CALL : 0) | ((used - this.#used) << SIZE_SHIFT);
    this.#used = used;
    this.length++;
  }

  kindAt(index: number): StepKind {
    return KINDS[this.#headAt(index) & CODE_MASK];
  }

  endsCall(index: number): boolean {
    return (this.#headAt(index) & ENDS_CALL) !== 0;
  }

  stepAt(index: number): Step {
    const { heads, groupStarts, fields } = this.#segments[index >> SEGMENT_BITS];
    const slot = index & SEGMENT_MASK;
    const [head, group] = [heads[slot], slot >> GROUP_BITS];
    let start = groupStarts[group];
    for (let earlier = group << GROUP_BITS; earlier < slot; earlier++) start += heads[earlier] >> SIZE_SHIFT;
    this.#reader.at = start;
    for (let field = 0, count = fieldCount(head & CODE_MASK); field < count; field++)
      this.#fields[field] = this.#reader.next(fields);
    return unpackStep(head & CODE_MASK, this.#fields, 0);
  }

  /** The nearest step that ends a call, from `index` on in one direction, or -1. */
  callEndFrom(index: number, direction: 1 | -1): number {
    for (let at = index; at >= 0 && at < this.length; at += direction) {
      if (this.endsCall(at)) return at;
      if (!this.#segments[at >> SEGMENT_BITS].hasCallEnd)
        at = direction > 0 ? at | SEGMENT_MASK : at & ~SEGMENT_MASK;
    }
    return -1;
  }

  /** The work in the first so many steps. */
  workOf(steps: number): Work {
    const work = this.#count(steps);
    return Object.fromEntries(WORK_NAMES.map((name, index) => [name, work[index]])) as Work;
  }

  #count(steps: number): readonly number[] {
    if (Math.abs(steps - this.#counted.steps) > SEGMENT_STEPS) {
      const segment = Math.max(0, steps - 1) >> SEGMENT_BITS;
      this.#counted = { steps: segment << SEGMENT_BITS, work: [...this.#segments[segment].workBefore] };
    }
    const { steps: from, work } = this.#counted;
    const sign = Math.sign(steps - from);
    for (let index = Math.min(from, steps), end = Math.max(from, steps); index < end; index++) {
      const kinds = WORK_OF[this.#headAt(index) & CODE_MASK];
      for (let each = 0; each < kinds.length; each++) work[kinds[each]] += sign;
    }
    this.#counted.steps = steps;
    return work;
  }

  #headAt(index: number): number {
    return this.#segments[index >> SEGMENT_BITS].heads[index & SEGMENT_MASK];
  }

  #startSegment(): void {
    const full = this.#segments.at(-1);
    if (full) full.fields = this.#open.slice(0, this.#used);
    this.#used = 0;
    const workBefore = [...this.#count(this.length)];
    this.#segments.push({
      heads: new Uint16Array(SEGMENT_STEPS),
      groupStarts: new Int32Array(SEGMENT_STEPS >> GROUP_BITS),
      fields: this.#open,
      workBefore,
      hasCallEnd: false,
    });
  }
}

// The only module that knows how steps and labels are packed on their way to the page. `store/` keeps them there.
//
// A step is a run of 32-bit words: a header, an address and a change for each cell that it wrote, then its fields.
// The header holds the kind (8 bits), whether the step ends a container call (1 bit) and the number of writes.
import type { Address, Label } from "../../lib/trace/cells.ts";
import { ADDRESS_SPACE, type Flippable } from "./memory.ts";
import { commonStep } from "./common-steps.ts";
import { STEP_FIELDS, type Step, type StepFields, type StepKind } from "./step.ts";

/** Each kind of step, by its code. */
export const KINDS = Object.keys(STEP_FIELDS) as StepKind[];
const FIELDS: readonly (readonly string[])[] = KINDS.map((kind) => STEP_FIELDS[kind]);
const FIELD_COUNTS = Uint8Array.from(FIELDS, (names) => names.length);
const CODES = new Map(KINDS.map((kind, code) => [kind, code]));
const KIND_MASK = 0xff;
const ENDS_CALL = 0x100;
const WRITES_SHIFT = 9;

/** The most words that the fields of a step take. */
export const LONGEST_EVENT = Math.max(...FIELDS.map((names) => names.length));

export function fieldCount(code: number): number {
  return FIELD_COUNTS[code];
}

/** Makes the step whose fields are in `words`, from `at`. */
export function unpackStep(code: number, words: Int32Array, at: number): Step {
  const kind = KINDS[code];
  const common = commonStep(kind, words, at);
  if (common) return common;
  const names = FIELDS[code];
  const step: Record<string, unknown> = { kind };
  for (let field = 0; field < names.length; field++) step[names[field]] = words[at + field];
  return step as Step;
}

/** Steps on their way from the worker to the page, with the texts that they are the first to use. */
export interface PackedChunk {
  readonly words: Int32Array<ArrayBuffer>;
  readonly texts: readonly string[];
}

// An odd label is a small whole number itself. An even one counts into the run's texts, from 1.

export function numberLabel(value: number): Label | undefined {
  return Object.is((value << 1) >> 1, value) ? (value << 1) | 1 : undefined;
}

export function numberOfLabel(label: Label): number | undefined {
  return label & 1 ? label >> 1 : undefined;
}

export function textLabel(index: number): Label {
  return (index + 1) << 1;
}

export function labelText(label: Label, texts: readonly string[]): string {
  return label & 1 ? String(label >> 1) : (texts[(label >> 1) - 1] ?? "");
}

export class StepPacker {
  #words = new Int32Array(1 << 16);
  /** Where the header of the step under way will go. */
  #open = 0;
  #length = 1;
  #lastHeader = -1;

  /** How many words the finished steps take. */
  get packed(): number {
    return this.#open;
  }

  /** The same, with the writes that wait for their step. */
  get length(): number {
    return this.#length;
  }

  write(address: Address, change: number): void {
    this.#makeRoom(2);
    this.#words[this.#length++] = address;
    this.#words[this.#length++] = change;
  }

  step<Kind extends StepKind>(kind: Kind, fields: StepFields<Kind>): void {
    const code = CODES.get(kind) as number;
    const names = FIELDS[code];
    this.#makeRoom(names.length + 1);
    const words = this.#words;
    words[this.#open] = code | (((this.#length - this.#open) >> 1) << WRITES_SHIFT);
    const at = this.#length;
    let index = 0;
    // `for...in` reads each field by its place in the object, several times faster than a look-up by name.
    for (const name in fields) {
      const place = names[index] === name ? index : names.indexOf(name);
      if (place >= 0) words[at + place] = (fields as Record<string, number>)[name];
      index++;
    }
    this.#length += names.length;
    this.#lastHeader = this.#open;
    this.#open = this.#length++;
  }

  /** Marks the last step as the end of a call. False where that step has been taken already. */
  endCall(): boolean {
    if (this.#lastHeader >= 0) this.#words[this.#lastHeader] |= ENDS_CALL;
    return this.#lastHeader >= 0;
  }

  /** Takes the finished steps out. Writes that wait for their step stay. */
  take(): Int32Array<ArrayBuffer> {
    const finished = this.#words.slice(0, this.#open);
    this.#words.copyWithin(0, this.#open, this.#length);
    this.#length -= this.#open;
    this.#open = 0;
    this.#lastHeader = -1;
    return finished;
  }

  #makeRoom(count: number): void {
    if (this.#length + count > this.#words.length) this.#grow();
  }

  #grow(): void {
    const larger = new Int32Array(2 * this.#words.length);
    larger.set(this.#words);
    this.#words = larger;
  }
}

/** The worker sent something that no recorder would. */
export class MalformedRunError extends Error {
  override name = "MalformedRunError";
}

/** Checks the steps in `words` and counts them. */
export function checkSteps(words: Int32Array): number {
  let count = 0;
  for (let at = 0; at < words.length; count++) {
    const code = words[at] & KIND_MASK;
    const fieldsAt = at + 1 + 2 * (words[at] >>> WRITES_SHIFT);
    const end = code < FIELD_COUNTS.length ? fieldsAt + FIELD_COUNTS[code] : Infinity;
    if (end > words.length) throw new MalformedRunError("a step is of no known kind, or is cut short");
    for (at++; at < fieldsAt; at += 2) {
      if (words[at] <= 0 || words[at] >= ADDRESS_SPACE)
        throw new MalformedRunError("a step writes outside the scene");
    }
    at = end;
  }
  return count;
}

/** Keeps steps in a form of its own. A step's fields are in `words`, from `at`. */
export interface StepKeeper {
  add(code: number, endsCall: boolean, words: Int32Array, at: number): void;
}

/** A chunk of steps that has been checked, and can be read in any order. */
export class Chunk {
  readonly length: number;
  readonly #words: Int32Array;
  readonly #starts: Uint32Array;

  constructor(words: Int32Array) {
    this.#words = words;
    this.length = checkSteps(words);
    this.#starts = new Uint32Array(this.length);
    for (let index = 1; index < this.length; index++)
      this.#starts[index] = this.#fieldsAt(index - 1) + FIELD_COUNTS[this.#codeAt(index - 1)];
  }

  endsCall(index: number): boolean {
    return (this.#words[this.#starts[index]] & ENDS_CALL) !== 0;
  }

  stepAt(index: number): Step {
    return unpackStep(this.#codeAt(index), this.#words, this.#fieldsAt(index));
  }

  copyStep(index: number, keeper: StepKeeper): void {
    keeper.add(this.#codeAt(index), this.endsCall(index), this.#words, this.#fieldsAt(index));
  }

  /** The reducer: does the steps from `from` up to `to` in `memory`, or undoes them. Xor makes the two one. */
  flip(from: number, to: number, memory: Flippable): void {
    const words = this.#words;
    for (let index = from; index < to; index++) {
      const end = this.#fieldsAt(index);
      for (let at = this.#starts[index] + 1; at < end; at += 2) memory.flip(words[at], words[at + 1]);
    }
  }

  #codeAt(index: number): number {
    return this.#words[this.#starts[index]] & KIND_MASK;
  }

  #fieldsAt(index: number): number {
    const start = this.#starts[index];
    return start + 1 + 2 * (this.#words[start] >>> WRITES_SHIFT);
  }
}

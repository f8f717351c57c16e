import type { Address, Label } from "../../lib/trace/cells.ts";
import type { Cells } from "../../lib/trace/list.ts";
import { ADDRESS_SPACE, Memory } from "../timeline/memory.ts";
import { LONGEST_EVENT, StepPacker, textLabel } from "../timeline/packing.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import type { StepFields, StepKind } from "../timeline/step.ts";
import { cut } from "./describe.ts";
import {
  CHUNK_WORDS,
  LONGEST_TEXT,
  RECORD_LIMIT,
  TEXT_LIMIT,
  WORD_LIMIT,
  textCost,
  type Limit,
} from "./limits.ts";
import type { Ending, WorkerMessage } from "./messages.ts";
import { Pace } from "./pace.ts";

/** How long steps that were not due wait while the snippet pauses. */
const PAUSE_MILLISECONDS = 15;
const REMEMBERED_TEXTS = 100_000;

// Taken before the snippet can replace it.
const schedule = setTimeout;

/** Unwinds a snippet whose run is over. Catching it is no use, since the next step throws it again. */
export const HALT = Symbol("The run has been stopped.");

/** Collects steps and sends them to the page in chunks. It keeps the latest scene, to know each cell's old value. */
export class StepLog implements Cells {
  steps = 0;
  ended = false;
  readonly #memory = new Memory();
  readonly #packer = new StepPacker();
  readonly #labels = new Map<string, Label>();
  #newTexts: string[] = [];
  #textCount = 0;
  #textLength = 0;
  #free: Address = ROOT.cells;
  readonly #pace = new Pace();
  #wordsSent = 0;
  #flushScheduled = false;

  constructor(
    private readonly send: (message: WorkerMessage) => void,
    private readonly stepLimit: number,
  ) {}

  allocate(cells: number): Address {
    if (cells > RECORD_LIMIT) this.#halt("size");
    if (this.#free + cells > ADDRESS_SPACE) this.#halt("memory");
    this.#free += cells;
    return this.#free - cells;
  }

  read(address: Address): number {
    return this.#memory.read(address);
  }

  write(address: Address, value: number): void {
    if (this.ended) return;
    const change = this.#memory.write(address, value);
    if (change !== 0) this.#packer.write(address, change);
  }

  text(whole: string): Label {
    const text = cut(whole, LONGEST_TEXT);
    let label = this.#labels.get(text);
    if (label !== undefined) return label;
    if ((this.#textLength += textCost(text)) > TEXT_LIMIT) this.#halt("text");
    if (this.#labels.size === REMEMBERED_TEXTS) this.#labels.clear();
    this.#newTexts.push(text);
    label = textLabel(this.#textCount++);
    this.#labels.set(text, label);
    return label;
  }

  step<Kind extends StepKind>(kind: Kind, fields: StepFields<Kind>): void {
    if (this.ended || this.steps >= this.stepLimit) this.#halt("steps");
    if (this.#packer.packed > CHUNK_WORDS) this.flush();
    if (this.#wordsSent + this.#packer.length + LONGEST_EVENT > WORD_LIMIT) this.#halt("memory");
    this.#packer.step(kind, fields);
    this.steps++;
  }

  /** Marks the last step as the end of a container call. False where it is too late for that. */
  endCall(): boolean {
    return this.#packer.endCall();
  }

  /** Sends what is waiting if that is due, and otherwise as soon as the snippet pauses. `site` is about to run. */
  offer(site?: number): void {
    if (this.#pace.isDue(site)) return this.flush();
    if (this.#flushScheduled) return;
    this.#flushScheduled = true;
    schedule(() => {
      this.#flushScheduled = false;
      this.flush();
    }, PAUSE_MILLISECONDS);
  }

  end(ending: Ending): void {
    if (this.ended) return;
    this.flush();
    this.ended = true;
    this.send(ending);
  }

  flush(): void {
    if (this.ended || this.#packer.packed === 0) return;
    this.#wordsSent += this.#packer.packed;
    this.send({ type: "chunk", words: this.#packer.take(), texts: this.#newTexts });
    this.#newTexts = [];
  }

  #halt(limit: Limit): never {
    this.end({ type: "limit", limit });
    throw HALT;
  }
}

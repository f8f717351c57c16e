import type { Address, Label } from "../../lib/trace/cells.ts";
import type { Cells } from "../../lib/trace/list.ts";
import { ADDRESS_SPACE, Memory } from "../timeline/memory.ts";
import { StepPacker, textLabel } from "../timeline/packing.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import type { StepFields, StepKind } from "../timeline/step.ts";
import { RECORD_LIMIT, TEXT_LIMIT, type Limit } from "./limits.ts";
import type { Ending, WorkerMessage } from "./messages.ts";

const CHUNK_WORDS = 50_000;
/** The first steps go out at once, so that they survive a snippet that then hangs without making another. */
const EAGER_CHUNKS = 300;
const CHUNK_MILLISECONDS = 30;
const REMEMBERED_TEXTS = 100_000;

// Taken before the snippet can replace them.
const now = Date.now;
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
  #chunksSent = 0;
  #sentAt = now();
  #flushScheduled = false;

  constructor(
    private readonly send: (message: WorkerMessage) => void,
    private readonly stepLimit: number,
  ) {}

  allocate(cells: number): Address {
    if (cells > RECORD_LIMIT || this.#free + cells > ADDRESS_SPACE) this.#halt("size");
    this.#free += cells;
    return this.#free - cells;
  }

  read(address: Address): number {
    return this.#memory.read(address);
  }

  write(address: Address, value: number): void {
    const change = this.#memory.read(address) ^ value;
    if (change === 0 || this.ended) return;
    this.#packer.write(address, change);
    this.#memory.flip(address, change);
  }

  text(text: string): Label {
    let label = this.#labels.get(text);
    if (label !== undefined) return label;
    if ((this.#textLength += text.length) > TEXT_LIMIT) this.#halt("text");
    if (this.#labels.size === REMEMBERED_TEXTS) this.#labels.clear();
    this.#newTexts.push(text);
    label = textLabel(this.#textCount++);
    this.#labels.set(text, label);
    return label;
  }

  step<Kind extends StepKind>(kind: Kind, fields: StepFields<Kind>): void {
    if (this.ended || this.steps >= this.stepLimit) this.#halt("steps");
    if (this.#packer.packed > CHUNK_WORDS) this.flush();
    this.#packer.step(kind, fields);
    this.steps++;
  }

  /** Marks the last step as the end of a container call. False where it is too late for that. */
  endCall(): boolean {
    return this.#packer.endCall();
  }

  /** Sends what is waiting if that is due, and otherwise as soon as the snippet pauses. */
  offer(): void {
    if (this.#chunksSent < EAGER_CHUNKS || now() - this.#sentAt > CHUNK_MILLISECONDS) return this.flush();
    if (this.#flushScheduled) return;
    this.#flushScheduled = true;
    schedule(() => {
      this.#flushScheduled = false;
      this.flush();
    });
  }

  end(ending: Ending): void {
    if (this.ended) return;
    this.flush();
    this.ended = true;
    this.send(ending);
  }

  flush(): void {
    if (this.ended || this.#packer.packed === 0) return;
    this.send({ type: "chunk", words: this.#packer.take(), texts: this.#newTexts });
    this.#newTexts = [];
    this.#chunksSent++;
    this.#sentAt = now();
  }

  #halt(limit: Limit): never {
    this.end({ type: "limit", limit });
    throw HALT;
  }
}

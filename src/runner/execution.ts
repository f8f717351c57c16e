import { MalformedRunError } from "../timeline/packing.ts";
import type { Run } from "../timeline/run.ts";
import GateWorker from "./gate-worker.ts?worker&inline";
import { TIME_LIMIT_SECONDS } from "./limits.ts";
import type { GateMessage } from "./messages.ts";
import { damaged, outcomeOf, type Outcome } from "./outcome.ts";
import { Pulse } from "./pulse.ts";
import type { Sandbox } from "./sandbox.ts";

/** A worker sends its first step at once. After this much silence its frame is taken for dead. */
const SILENCE_MILLISECONDS = 3000;

export interface ExecutionListener {
  progressed(): void;
  ended(outcome: Outcome): void;
}

/** One compiled snippet in the sandbox: takes its steps into a run, and watches the time. */
export class Execution {
  #gate: Worker;
  readonly #pulse = new Pulse();
  readonly #waiting: GateMessage[] = [];
  /** The chunk that is partly in the run. */
  #appending: Iterator<void> | undefined;
  #silence: ReturnType<typeof setTimeout>;
  #deadline: ReturnType<typeof setTimeout> | undefined;
  /** Leads to the next slice of work. A timer would be slowed down, above all in a background tab. */
  readonly #turns = new MessageChannel();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly run: Run,
    private readonly listener: ExecutionListener,
  ) {
    this.#turns.port1.onmessage = () => this.#work();
    this.#gate = this.#start();
    this.#silence = setTimeout(() => {
      this.#stopWorkers();
      sandbox.replaceFrame();
      this.#gate = this.#start();
    }, SILENCE_MILLISECONDS);
  }

  /** Ends the work without a word to the listener. */
  cancel(): void {
    clearTimeout(this.#silence);
    this.#turns.port1.onmessage = null;
    this.#turns.port1.close();
    this.#stopWorkers();
    this.run.close();
  }

  #stopWorkers(): void {
    clearTimeout(this.#deadline);
    this.#gate.onmessage = null;
    this.#gate.terminate();
    this.sandbox.endWorker();
  }

  #start(): Worker {
    const { maps: _maps, suspects: _suspects, ...job } = this.run.program;
    const gate = new GateWorker();
    gate.postMessage(undefined, [this.sandbox.start(job)]);
    gate.onmessage = ({ data }: MessageEvent<GateMessage>) => this.#receive(data);
    this.#setDeadline();
    return gate;
  }

  #setDeadline(): void {
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout(() => {
      // The frame may have died with its worker.
      this.sandbox.replaceFrame();
      this.#end(this.#pulse.outcomeAt(performance.now()));
    }, TIME_LIMIT_SECONDS * 1000);
  }

  #receive(message: GateMessage): void {
    this.#pulse.hear(message, performance.now());
    clearTimeout(this.#silence);
    this.#waiting.push(message);
    // The snippet has ended in time. The page may be behind it, and gets as long again to catch up.
    if (message.type !== "chunk") this.#setDeadline();
    // In a turn of its own, so that an ending is heard while chunks still wait.
    if (this.#waiting.length === 1) this.#turns.port2.postMessage(undefined);
  }

  /** Takes in one slice of what waits, and then lets the page have its turn. */
  #work(): void {
    const message = this.#waiting[0];
    if (message.type === "malformed") return this.#end(damaged(message.reason));
    if (message.type !== "chunk") return this.#end(outcomeOf(message, this.run.program));
    try {
      this.#appending ??= this.run.appendInSlices(message);
      if (this.#appending.next().done) {
        this.#appending = undefined;
        this.#waiting.shift();
      }
    } catch (error) {
      if (!(error instanceof MalformedRunError)) throw error;
      if (error.cause) console.warn("A step could not be surveyed.", error.cause);
      return this.#end(damaged(error.message));
    }
    if (this.#waiting.length > 0) this.#turns.port2.postMessage(undefined);
    this.listener.progressed();
  }

  #end(outcome: Outcome): void {
    this.cancel();
    this.listener.ended(outcome);
  }
}

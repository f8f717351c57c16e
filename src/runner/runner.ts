import type { Compiled, Program } from "../compiler/program.ts";
import { MalformedRunError } from "../timeline/packing.ts";
import type { Run } from "../timeline/run.ts";
import CompilerWorker from "./compiler-worker.ts?worker";
import { STEP_LIMIT, TIME_LIMIT_SECONDS } from "./limits.ts";
import { checkMessage } from "./messages.ts";
import { OUT_OF_TIME, STOPPED_BY_HAND, outcomeOf, type Outcome } from "./outcome.ts";
import { Sandbox } from "./sandbox.ts";
import { withHint } from "./syntax-hints.ts";

export interface RunListener {
  /** The snippet compiles. Returns the run to record into. */
  compiled(program: Program): Run;
  /** More steps have arrived. */
  progressed(): void;
  /** Called once, also where the snippet does not compile. Not called for a run that a newer one replaces. */
  ended(outcome: Outcome): void;
}

interface Attempt {
  readonly listener: RunListener;
  port?: MessagePort;
  deadline?: ReturnType<typeof setTimeout>;
}

const NO_COMPILER: Outcome = {
  state: "failed",
  message: "The compiler could not be loaded. Check the connection, and reload.",
};

/** Compiles snippets and runs them in the sandbox, one at a time. */
export class Runner {
  readonly #compiler = new CompilerWorker();
  #compilerBroken = false;
  #sandbox = new Sandbox();
  #attempt: Attempt | undefined;

  constructor() {
    this.#compiler.addEventListener("error", () => {
      this.#compilerBroken = true;
      this.#end(NO_COMPILER);
    });
  }

  run(source: string, listener: RunListener): void {
    this.cancel();
    const attempt = (this.#attempt = { listener });
    if (this.#compilerBroken) return this.#end(NO_COMPILER);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: compiled }: MessageEvent<Compiled>) => {
      port1.close();
      if (attempt !== this.#attempt) return;
      if ("problem" in compiled) this.#end({ state: "failed", ...withHint(compiled.problem, source) });
      else this.#execute(attempt, compiled.program);
    };
    this.#compiler.postMessage(source, [port2]);
  }

  stop(): void {
    this.#end(STOPPED_BY_HAND);
  }

  /** Drops the run under way, if any, without a word to its listener. */
  cancel(): void {
    const attempt = this.#attempt;
    this.#attempt = undefined;
    if (!attempt?.port) return;
    clearTimeout(attempt.deadline);
    attempt.port.onmessage = null;
    attempt.port.close();
    this.#sandbox.endWorker();
  }

  #execute(attempt: Attempt, program: Program): void {
    const run = attempt.listener.compiled(program);
    const { maps: _, ...job } = program;
    attempt.port = this.#sandbox.start(job);
    attempt.port.onmessage = ({ data }) => this.#receive(data, run, attempt.listener);
    attempt.deadline = setTimeout(() => {
      this.#end(OUT_OF_TIME);
      // The frame may have died with its worker.
      this.#sandbox.destroy();
      this.#sandbox = new Sandbox();
    }, TIME_LIMIT_SECONDS * 1000);
  }

  #receive(data: unknown, run: Run, listener: RunListener): void {
    try {
      const message = checkMessage(data);
      if (message.type !== "chunk") return this.#end(outcomeOf(message, run.program));
      run.append(message);
      if (run.length > STEP_LIMIT) throw new MalformedRunError("there are more steps than the limit allows");
    } catch (error) {
      if (!(error instanceof MalformedRunError)) throw error;
      return this.#end({
        state: "failed",
        message: `The snippet damaged the record of its own run: ${error.message}.`,
      });
    }
    listener.progressed();
  }

  #end(outcome: Outcome): void {
    const attempt = this.#attempt;
    this.cancel();
    attempt?.listener.ended(outcome);
  }
}

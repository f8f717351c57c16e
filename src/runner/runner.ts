import type { Program } from "../compiler/program.ts";
import type { Run } from "../timeline/run.ts";
import { Execution } from "./execution.ts";
import { COMPILER_TROUBLES, STOPPED_BY_HAND, type Outcome } from "./outcome.ts";
import { withHint } from "./syntax-hints.ts";
import { compiler, sandbox } from "./workshop.ts";

export interface RunListener {
  /** The snippet compiles. Returns the run to record into. */
  compiled(program: Program): Run;
  /** More steps have arrived. */
  progressed(): void;
  /** Called once, also where the snippet does not compile. Not called for a run that a newer one replaces. */
  ended(outcome: Outcome): void;
}

/** Compiles snippets and runs them in the sandbox, one at a time. A page has one. */
export class Runner {
  #listener: RunListener | undefined;
  #execution: Execution | undefined;

  run(source: string, listener: RunListener): void {
    this.cancel();
    this.#listener = listener;
    compiler.compile(source, (answer) => {
      if ("trouble" in answer) return this.#end(COMPILER_TROUBLES[answer.trouble]);
      if ("problem" in answer) return this.#end({ state: "failed", ...withHint(answer.problem, source) });
      this.#execution = new Execution(sandbox, listener.compiled(answer.program), {
        progressed: () => listener.progressed(),
        ended: (outcome) => this.#end(outcome),
      });
    });
  }

  stop(): void {
    this.#end(STOPPED_BY_HAND);
  }

  /** Drops the run under way, if any, without a word to its listener. */
  cancel(): void {
    compiler.cancel();
    this.#execution?.cancel();
    this.#listener = this.#execution = undefined;
  }

  #end(outcome: Outcome): void {
    const listener = this.#listener;
    this.cancel();
    listener?.ended(outcome);
  }
}

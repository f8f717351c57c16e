import { listen } from "../../lib/trace/tracer.ts";
import { execute } from "../compiler/execute.ts";
import { makeConsole } from "./console.ts";
import { describeFailure } from "./failure.ts";
import { checkImports } from "./import-hints.ts";
import { WatchedProxy } from "./inert.ts";
import { STEP_LIMIT } from "./limits.ts";
import type { Ending, Job, WorkerMessage } from "./messages.ts";
import { Recorder } from "./recorder.ts";
import { HALT, StepLog } from "./step-log.ts";
import { Timers } from "./timers.ts";
import { watchCalls, watchedModule } from "./watch-calls.ts";

/** Enough for the snippet's own frame to show below the library's. */
const STACK_FRAMES = 60;

export interface RunInProgress {
  /** Ends the run with an error that reached no `catch`, such as a rejected promise. */
  fail(error: unknown): void;
}

/** Runs a compiled snippet, and sends its steps and then exactly one ending. */
export function recordRun(
  job: Job,
  send: (message: WorkerMessage) => void,
  stepLimit = STEP_LIMIT,
): RunInProgress {
  Object.assign(Error, { stackTraceLimit: STACK_FRAMES });
  let isHintSent = false;
  const log = new StepLog((message) => {
    if (message.type !== "chunk") tidyUp();
    send(withHint(message));
  }, stepLimit);
  const recorder = new Recorder(log, job);
  const timers = new Timers(fail);
  const stopListening = listen(recorder.tracer);
  watchCalls(recorder);

  /** A slip, such as ++ on an iterator, may be why a loop never ends. */
  function withHint(message: WorkerMessage): WorkerMessage {
    if (message.type === "limit") return { ...message, message: recorder.slips.first?.hint };
    const hint = recorder.slips.firstSoFar?.hint;
    if (message.type !== "chunk" || !hint || isHintSent) return message;
    isHintSent = true;
    return { ...message, hint };
  }

  function tidyUp(): void {
    timers.clearAll();
    stopListening();
    watchCalls(undefined);
  }

  function conclude(ending: Ending): void {
    try {
      recorder.conclude(ending.type === "done" ? "finish" : "fail");
      log.end(ending);
    } catch (error) {
      // The last step may itself meet a limit.
      if (error !== HALT) throw error;
    }
  }

  function fail(error: unknown): void {
    if (!log.ended) conclude(describeFailure(error, recorder, job.imports));
  }

  async function run(): Promise<void> {
    const badImport = checkImports(job.imports);
    if (badImport) return log.end(badImport);
    const console = makeConsole((text, isError) => recorder.print(text, isError));
    await execute(job.code, recorder, {
      require: watchedModule,
      globals: { ...timers.globals, console, Proxy: WatchedProxy },
    });
    await timers.idle();
    const slip = recorder.slips.first;
    conclude({ type: "done", message: slip?.hint, site: slip?.site });
  }

  run().catch(fail);
  return { fail };
}

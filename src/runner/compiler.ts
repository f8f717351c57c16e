import type { Compiled } from "../compiler/program.ts";
import CompilerWorker from "./compiler-worker.ts?worker";
import { TIME_LIMIT_SECONDS } from "./limits.ts";

export type CompilerAnswer = Compiled | { readonly trouble: "notLoaded" | "outOfTime" };

interface Request {
  readonly port: MessagePort;
  readonly answer: (answer: CompilerAnswer) => void;
  /** Set once the worker has begun, so that a slow download does not count. */
  deadline?: ReturnType<typeof setTimeout>;
}

/** Compiles in a worker, one snippet at a time. A short text can keep a parser busy for ever, so it is watched. */
export class Compiler {
  #worker: Worker | undefined = this.#startWorker();
  #request: Request | undefined;

  compile(source: string, answer: Request["answer"]): void {
    this.cancel();
    const { port1: port, port2 } = new MessageChannel();
    const request: Request = (this.#request = { port, answer });
    port.onmessage = ({ data }: MessageEvent<Compiled | "begun">) => {
      if (data !== "begun") return this.#close()?.answer(data);
      request.deadline = setTimeout(() => this.#giveUp("outOfTime"), TIME_LIMIT_SECONDS * 1000);
    };
    (this.#worker ??= this.#startWorker()).postMessage(source, [port2]);
  }

  /** Drops the request under way, and with it the worker, which may be stuck on it. */
  cancel(): void {
    if (this.#close()) this.#dropWorker();
  }

  #startWorker(): Worker {
    const worker = new CompilerWorker();
    worker.onerror = () => this.#giveUp("notLoaded");
    return worker;
  }

  #dropWorker(): void {
    if (!this.#worker) return;
    this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  #giveUp(trouble: "notLoaded" | "outOfTime"): void {
    this.#dropWorker();
    this.#close()?.answer({ trouble });
  }

  #close(): Request | undefined {
    const request = this.#request;
    if (!request) return undefined;
    this.#request = undefined;
    clearTimeout(request.deadline);
    request.port.onmessage = null;
    request.port.close();
    return request;
  }
}

import { Container } from "../../lib/containers/container.ts";
import { UnsharedContainer } from "../../lib/containers/unshared.ts";
import { Reference } from "../../lib/iterators/reference.ts";
import type { Address, Label } from "../../lib/trace/cells.ts";
import { Traceable, type Tracer } from "../../lib/trace/tracer.ts";
import type { Probes } from "../compiler/probes.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import type { StepFields } from "../timeline/step.ts";
import { AS_ITEM, AS_VARIABLE } from "./describe.ts";
import { equalityHint } from "./equality-hints.ts";
import { isGenerator, isInspectable } from "./inert.ts";
import { labelOf } from "./labels.ts";
import { Loans } from "./loans.ts";
import type { Job } from "./messages.ts";
import { Roster } from "./roster.ts";
import { Slips } from "./slips.ts";
import type { StepLog } from "./step-log.ts";
import { Variables, type OpenScope } from "./variables.ts";

/** A container call that the snippet made. */
interface Call {
  readonly site: number;
  readonly method: Label;
  readonly receiver: Address;
}

interface Frame {
  readonly scope: OpenScope;
  /** For a function: where its caller was. */
  readonly caller?: { readonly site: number; readonly depth: number; readonly call: Call | undefined };
}

const NONE = -1;

/** Turns what the probes and the library report into the steps of one run. */
export class Recorder implements Probes<Frame> {
  /** The statement that is running. */
  site = NONE;
  /** What the last `throw` statement threw. */
  thrown: { readonly site: number; readonly value: unknown } | undefined;
  /** The last error that a dead pointer caused. */
  blamed: { readonly error: Error; readonly pointer: Address } | undefined;
  readonly tracer: Tracer;
  readonly slips = new Slips(() => (this.#call ? undefined : this.site));
  readonly #roster: Roster;
  readonly #variables: Variables;
  readonly #loans: Loans;
  #depth = 0;
  #callSite = NONE;
  #call: Call | undefined;
  /** Statements whose objects have yet to be looked at again. Emptying the array would free and regrow it at each one. */
  readonly #unsettled: number[] = [];
  #unsettledCount = 0;
  #settling = false;

  constructor(
    private readonly log: StepLog,
    private readonly job: Job,
  ) {
    this.#roster = new Roster(log);
    this.#loans = new Loans(log);
    this.#variables = new Variables(log, this.#roster, this.#loans, job, () => this.#depth);
    let blocks = 0;
    this.tracer = {
      allocate: (cells) => log.allocate(cells),
      read: (address) => log.read(address),
      write: (address, value) => log.write(address, value),
      text: (text) => log.text(text),
      step: (kind, fields) => {
        if (kind === "overwrite") this.#loans.recall((fields as StepFields<"overwrite">).node);
        log.step(kind, fields as never);
      },
      nextSerial: () => ++blocks,
      label: (value) => labelOf(log, value, AS_ITEM),
      handleOf,
      blame: (error, pointer) => {
        this.blamed = { error, pointer };
        log.write(ROOT.deadPointer, pointer);
        log.write(ROOT.deadPointerSite, this.site + 1);
      },
      lend: (block, node, value) => this.#loans.lend(block, node, value),
      pin: (entity) => this.#roster.pin(entity, this.#depth),
    };
  }

  statement(site: number): void {
    this.settle();
    this.#roster.fold(this.#depth);
    this.#callSite = NONE;
    this.#enterCall(undefined);
    this.#resume(site);
    this.log.step("statement", { site });
    this.log.offer(site);
  }

  call(site: number): void {
    this.#callSite = site;
    // After an `await` or a `yield`, this is the first sign of which statement goes on.
    this.#resume(this.job.sites[site].statement);
  }

  enter(scope: number): Frame {
    if (this.job.scopes[scope].kind !== "function") return { scope: this.#variables.enter(scope) };
    const caller = { site: this.site, depth: this.#depth++, call: this.#call };
    this.#enterCall(undefined);
    return { scope: this.#variables.enter(scope), caller };
  }

  leave({ scope, caller }: Frame): void {
    if (this.log.ended) return;
    this.settle();
    if (caller) this.#depth = caller.depth;
    this.#variables.leave(scope);
    if (!caller) return;
    this.#callSite = NONE;
    this.#enterCall(caller.call);
    if (caller.site !== NONE) this.#resume(caller.site);
  }

  write({ scope }: Frame, slot: number, value: unknown): void {
    this.#variables.write(scope, slot, value);
  }

  comparing(left: object, right: object, strictly: boolean): void {
    const hint = equalityHint(left, right, strictly);
    if (hint) this.slips.note(hint);
  }

  throwing(site: number, value: unknown): void {
    this.thrown = { site, value };
  }

  print(text: string, isError: boolean): void {
    this.log.step("print", { text: this.log.text(text), isError: Number(isError) });
    this.log.offer();
  }

  /** Renews the labels and names of the objects that the last statements may have changed. */
  settle(): void {
    // A proxy that was made unseen runs the snippet's statements from within this. They are not settled in turn.
    if (this.#settling) return;
    this.#settling = true;
    try {
      let changed = false;
      for (let index = 0, count = this.#unsettledCount; index < count; index++)
        changed = this.#variables.recheck(this.job.sites[this.#unsettled[index]].mentions) || changed;
      this.#unsettledCount = 0;
      this.#loans.settle(changed);
    } finally {
      this.#settling = false;
    }
  }

  /** The last step. After a failure, the statement that was running stays so. */
  conclude(kind: "finish" | "fail"): void {
    this.settle();
    this.#enterCall(undefined);
    if (kind === "finish") this.log.write(ROOT.site, 0);
    this.log.step(kind, {});
  }

  /** Whether the library is at work on a call of the snippet's. */
  get isInCall(): boolean {
    return this.#call !== undefined;
  }

  /**
   * Runs a member of the library. Only a call from the snippet counts as one: not the library's calls to itself.
   * A `quiet` member is one that the snippet does not write as a call, such as a turn of `for...of`.
   */
  observe<Result>(method: string, receiver: unknown, quiet: boolean, work: () => Result): Result {
    if (this.#call) return work();
    const { log } = this;
    const address = handleOf(receiver);
    this.#roster.pin(address, this.#depth);
    this.#loans.suspect(receiver);
    this.#enterCall({ site: quiet ? NONE : this.#callSite, method: log.text(method), receiver: address });
    this.#callSite = NONE;
    const stepsBefore = log.steps;
    try {
      const result = work();
      // In `a.entry(x).value = a.entry(y).value` a reference can die without ever having had a name.
      if (isInspectable(result) && result instanceof Reference) result.sceneAddress();
      if (!quiet) this.#reportResult(result, log.steps === stepsBefore);
      if (log.steps > stepsBefore) log.endCall();
      return result;
    } finally {
      this.#enterCall(undefined);
    }
  }

  /** Containers and iterators show on the stage, and a loop's steps come with its turns. Other results are told. */
  #reportResult(result: unknown, hadNoSteps: boolean): void {
    const object = isInspectable(result) ? result : undefined;
    if (object && (isGenerator(object) || Object.hasOwn(object, Symbol.iterator))) return;
    const told = result !== undefined && !(object instanceof Traceable);
    if (told || hadNoSteps)
      this.log.step("result", { value: told ? labelOf(this.log, result, AS_VARIABLE) : 0 });
  }

  #resume(site: number): void {
    const count = this.#unsettledCount;
    if (count === 0 || this.#unsettled[count - 1] !== site) this.#unsettled[this.#unsettledCount++] = site;
    this.site = site;
    this.log.write(ROOT.site, site + 1);
  }

  #enterCall(call: Call | undefined): void {
    if (call === this.#call) return;
    this.#call = call;
    this.log.write(ROOT.call, (call?.site ?? NONE) + 1);
    this.log.write(ROOT.method, call?.method ?? 0);
    this.log.write(ROOT.receiver, call?.receiver ?? 0);
  }
}

function handleOf(value: unknown): Address {
  if (!isInspectable(value)) return 0;
  return value instanceof Container || value instanceof UnsharedContainer ? value.sceneAddress() : 0;
}

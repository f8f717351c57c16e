// What each container call of a run has cost.
import { HANDLE, type Address } from "../../lib/trace/cells.ts";
import { OPENS, WORK, type Episode } from "../../lib/trace/steps.ts";
import type { Run } from "../timeline/run.ts";
import { Scene } from "../timeline/scene.ts";
import { NAME, ROOT } from "../timeline/snippet-cells.ts";
import { countUpTo } from "../timeline/sorted.ts";
import { fieldOf, type Step } from "../timeline/step.ts";

export type WorkKind = keyof typeof WORK;
export const WORK_KINDS = Object.keys(WORK) as WorkKind[];

const WORK_OF = new Map<string, WorkKind[]>();
for (const name of WORK_KINDS)
  for (const kind of WORK[name]) WORK_OF.set(kind, [...(WORK_OF.get(kind) ?? []), name]);

/** Where a call has more than one, the later in this list names it. */
const EPISODE_RANK: readonly (Episode | undefined)[] = [
  undefined,
  "rotation",
  "reallocation",
  "rehash",
  "detach",
];

export interface Call {
  /** The positions of its first and last step. */
  readonly start: number;
  readonly end: number;
  readonly method: string;
  /** One for the call itself, and one for each piece of work. */
  readonly cost: number;
  /** The mean cost of its container's calls, up to and with this one. */
  readonly mean: number;
  readonly episode: Episode | undefined;
}

/** One container's calls and work. */
export class Account {
  name: string | undefined;
  readonly calls: Call[] = [];
  /** The position of each piece of work. */
  readonly #work = new Map<WorkKind, number[]>();
  #total = 0;

  constructor(
    readonly handle: Address,
    readonly type: string,
  ) {}

  countAt(kind: WorkKind, position: number): number {
    return countUpTo(this.#work.get(kind) ?? [], position);
  }

  addWork(kind: WorkKind, position: number): void {
    const positions = this.#work.get(kind) ?? [];
    positions.push(position);
    this.#work.set(kind, positions);
  }

  addCall(call: Omit<Call, "mean">): void {
    this.#total += call.cost;
    this.calls.push({ ...call, mean: this.#total / (this.calls.length + 1) });
  }
}

/** Goes through a run once, and only when asked, so a run whose cost nobody looks at pays nothing. */
export class Ledger {
  readonly #accounts = new Map<Address, Account>();
  /** The container that took each block last, for the calls that have no receiver: iterators and algorithms. */
  readonly #owners = new Map<Address, Address>();
  readonly #scene: Scene;
  #position = 0;
  #open: { start: number; cost: number; episode?: Episode; account: Account; method: number } | undefined;

  constructor(private readonly run: Run) {
    this.#scene = new Scene(run.texts);
  }

  /** The containers that have been called, in the order of their making, as far as the run has arrived. */
  accounts(): Account[] {
    for (let at = this.#position + 1; at <= this.run.length; this.#position = at++) {
      this.run.flip(at - 1, at, this.#scene, () => {});
      this.#enter(this.run.stepAt(at) as Step, at);
    }
    return [...this.#accounts.values()].filter(({ calls }) => calls.length > 0);
  }

  #enter(step: Step, position: number): void {
    const scene = this.#scene;
    if (step.kind === "bind") {
      const account = this.#accounts.get(step.target);
      if (account) account.name ??= scene.textAt(step.name + NAME.text);
    }
    const [handle, block] = [fieldOf(step, "handle"), fieldOf(step, "block")];
    if (handle) this.#accountOf(handle);
    if (handle && block && (step.kind === "allocate" || step.kind === "beginCopy"))
      this.#owners.set(block, handle);

    const [receiver, method] = [scene.read(ROOT.receiver), scene.read(ROOT.method)];
    const owner = method && (receiver || handle || this.#owners.get(block));
    // A call that threw has no last step.
    if (this.#open && method && this.#open.method !== method) this.#close(position - 1);
    if (owner) this.#open ??= { start: position, cost: 1, account: this.#accountOf(owner), method };
    const open = this.#open;
    if (!open) return;
    for (const kind of WORK_OF.get(step.kind) ?? []) {
      open.account.addWork(kind, position);
      open.cost++;
    }
    if (EPISODE_RANK.indexOf(OPENS[step.kind]) > EPISODE_RANK.indexOf(open.episode))
      open.episode = OPENS[step.kind];
    if (this.run.endsCall(position)) this.#close(position);
  }

  #close(end: number): void {
    if (!this.#open) return;
    const { account, start, cost, episode, method } = this.#open;
    account.addCall({ start, end, cost, episode, method: this.#scene.text(method) });
    this.#open = undefined;
  }

  #accountOf(handle: Address): Account {
    const account =
      this.#accounts.get(handle) ?? new Account(handle, this.#scene.textAt(handle + HANDLE.type));
    this.#accounts.set(handle, account);
    return account;
  }
}

const ledgers = new WeakMap<Run, Ledger>();

export function accountsOf(run: Run): Account[] {
  const ledger = ledgers.get(run) ?? new Ledger(run);
  ledgers.set(run, ledger);
  return ledger.accounts();
}

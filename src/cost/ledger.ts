// What each container call of a run has cost.
import { HANDLE, type Address } from "../../lib/trace/cells.ts";
import { OPENS, WORK, type Episode } from "../../lib/trace/steps.ts";
import type { Run } from "../timeline/run.ts";
import { Scene } from "../timeline/scene.ts";
import { NAME, ROOT } from "../timeline/snippet-cells.ts";
import { countUpTo, countUpToBy } from "../timeline/sorted.ts";
import { fieldOf, type Step } from "../timeline/step.ts";
import { subscriptOf } from "../timeline/stored-name.ts";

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

/** So many calls share one entry in `Account.peaks`. */
export const CALLS_PER_PEAK = 64;

/** Where in a run work was done. */
export class Tally {
  /** The position of each piece of work. */
  readonly #work = new Map<WorkKind, number[]>();

  countAt(kind: WorkKind, position: number): number {
    return countUpTo(this.#work.get(kind) ?? [], position);
  }

  addWork(kind: WorkKind, position: number): void {
    const positions = this.#work.get(kind);
    if (positions) positions.push(position);
    else this.#work.set(kind, [position]);
  }
}

/** One container's calls and work. */
export class Account extends Tally {
  name: string | undefined;
  readonly calls: Call[] = [];
  /** The dearest of each `CALLS_PER_PEAK` calls, so that a chart need not look at them all. */
  readonly peaks: Call[] = [];
  /** The cost of all calls, and of the dearest. */
  total = 0;
  highest = 0;

  constructor(
    readonly handle: Address,
    readonly type: string,
  ) {
    super();
  }

  /** The running mean after the calls that are over at a position. */
  meanAt(position: number): number | undefined {
    return this.calls[countUpToBy(this.calls, position, ({ end }) => end) - 1]?.mean;
  }

  addCall({ start, end, method, cost, episode }: Omit<Call, "mean">): void {
    this.total += cost;
    this.highest = Math.max(this.highest, cost);
    const call = { start, end, method, cost, episode, mean: this.total / (this.calls.length + 1) };
    const peak = Math.floor(this.calls.length / CALLS_PER_PEAK);
    if (peak === this.peaks.length || cost > this.peaks[peak].cost) this.peaks[peak] = call;
    this.calls.push(call);
  }
}

/** Goes through a run once, and only when asked, so a run whose cost nobody looks at pays nothing. */
export class Ledger {
  /** The work of all containers together. */
  readonly overall = new Tally();
  readonly #accounts = new Map<Address, Account>();
  /** The container that took each block last, for the calls that have no receiver: iterators and algorithms. */
  readonly #owners = new Map<Address, Address>();
  /** The names that each container has now, oldest first, by their records. */
  readonly #names = new Map<Account, Map<Address, string>>();
  readonly #scene: Scene;
  #position = 0;
  #open: { start: number; cost: number; episode?: Episode; account: Account; method: number } | undefined;

  constructor(private readonly run: Run) {
    this.#scene = new Scene(run.texts);
  }

  /** Enters so many more steps, as far as the run has arrived. Returns the position that it has got to. */
  advance(steps: number): number {
    const { run } = this;
    const end = Math.min(run.length, this.#position + steps);
    for (let at = this.#position + 1; at <= end; this.#position = at++) {
      // A statement is no work, and belongs to no container.
      if (run.kindAt(at) === "statement" && !run.endsCall(at)) continue;
      run.flip(this.#scene.memory.position, at, this.#scene);
      this.#enter(run.stepAt(at) as Step, at);
    }
    return this.#position;
  }

  /** The containers that have been called so far, in the order of their making. */
  accounts(): Account[] {
    return [...this.#accounts.values()].filter(({ calls }) => calls.length > 0);
  }

  #enter(step: Step, position: number): void {
    const scene = this.#scene;
    if (step.kind === "bind") {
      this.#unname(step.old, step.name);
      this.#name(step.target, step.name);
    } else if (step.kind === "unbind") this.#unname(step.target, step.name);
    const handle = fieldOf(step, "handle");
    const block = fieldOf(step, "block");
    if (handle) this.#accountOf(handle);
    if (handle && block && (step.kind === "allocate" || step.kind === "beginCopy"))
      this.#owners.set(block, handle);

    const receiver = scene.read(ROOT.receiver);
    const method = scene.read(ROOT.method);
    const owner = method && (receiver || handle || this.#owners.get(block));
    // A call that threw has no last step.
    if (this.#open && method && this.#open.method !== method) this.#close(position - 1);
    if (owner) this.#open ??= { start: position, cost: 1, account: this.#accountOf(owner), method };
    const open = this.#open;
    if (!open) return;
    for (const kind of WORK_OF.get(step.kind) ?? []) {
      open.account.addWork(kind, position);
      this.overall.addWork(kind, position);
      open.cost++;
    }
    const episode = OPENS[step.kind];
    if (episode && EPISODE_RANK.indexOf(episode) > EPISODE_RANK.indexOf(open.episode)) open.episode = episode;
    if (this.run.endsCall(position)) this.#close(position);
  }

  #name(handle: Address, record: Address): void {
    const account = this.#accounts.get(handle);
    if (!account) return;
    const text = this.#scene.textAt(record + NAME.text);
    const names = this.#names.get(account) ?? new Map<Address, string>();
    if (names.size === 0) account.name = this.#storedName(handle) ?? text;
    this.#names.set(account, names.set(record, text));
  }

  /** A name that outlives another says more: `all[0]` more than the `list` of one turn of a loop. */
  #unname(handle: Address, record: Address): void {
    const account = this.#accounts.get(handle);
    const names = account && this.#names.get(account);
    if (!account || !names?.delete(record)) return;
    const [oldest] = names.values();
    account.name = this.#storedName(handle) ?? oldest ?? account.name;
    if (names.size === 0) this.#names.delete(account);
  }

  #close(end: number): void {
    if (!this.#open) return;
    const { account, start, cost, episode, method } = this.#open;
    account.name ??= this.#storedName(account.handle);
    account.addCall({ start, end, cost, episode, method: this.#scene.text(method) });
    this.#open = undefined;
  }

  #storedName(handle: Address): string | undefined {
    const holder = this.#scene.read(handle + HANDLE.holder);
    const outer = holder ? this.#accounts.get(this.#owners.get(holder) ?? 0)?.name : undefined;
    return (
      outer && `${outer}[${subscriptOf(holder, this.#scene.read(handle + HANDLE.holderNode), this.#scene)}]`
    );
  }

  #accountOf(handle: Address): Account {
    let account = this.#accounts.get(handle);
    if (!account)
      this.#accounts.set(handle, (account = new Account(handle, this.#scene.textAt(handle + HANDLE.type))));
    return account;
  }
}

const ledgers = new WeakMap<Run, Ledger>();

export function ledgerOf(run: Run): Ledger {
  const ledger = ledgers.get(run) ?? new Ledger(run);
  ledgers.set(run, ledger);
  return ledger;
}

/** The accounts of all that has arrived, in one go. */
export function accountsOf(run: Run): Account[] {
  ledgerOf(run).advance(run.length);
  return ledgerOf(run).accounts();
}

/** The dearest so many, in the order of their making. It takes one pass, since a run can have a million containers. */
export function dearest(accounts: readonly Account[], most: number): Account[] {
  let kept: Account[] = [];
  for (const account of accounts) {
    if (kept.length < most || account.total > kept[most - 1].total)
      kept = [...kept, account].sort((a, b) => b.total - a.total).slice(0, most);
  }
  return kept.sort((a, b) => a.handle - b.handle);
}

import type { Address } from "../../lib/trace/cells.ts";
import { addToList, removeFromList } from "../../lib/trace/list.ts";
import { Traceable } from "../../lib/trace/tracer.ts";
import { FRAME, ROOT, VARIABLE } from "../timeline/snippet-cells.ts";
import { AS_VARIABLE } from "./describe.ts";
import { areSame, findObjects, namesOf, type Finds } from "./find-named.ts";
import { isInspectable } from "./inert.ts";
import { labelOf } from "./labels.ts";
import type { Loans } from "./loans.ts";
import type { Job } from "./messages.ts";
import type { Roster } from "./roster.ts";
import type { StepLog } from "./step-log.ts";

/** When one object changes, so many other variables are checked for being second names of it. */
const MOST_ALIASES = 24;

/** One run of a scope. */
export interface OpenScope {
  readonly address: Address;
  readonly scope: number;
  /** Its variables that have held an object, by slot. */
  readonly holders: (Holder | undefined)[];
  open: boolean;
}

/** A variable that holds an object, whose contents can change without a write to the variable. */
interface Holder {
  readonly id: number;
  readonly owner: OpenScope;
  readonly cells: Address;
  value: unknown;
  /** What the value led to when it was last looked at. */
  finds: Finds;
  /** The record of each name under it, by path. */
  readonly names: Map<string, Address>;
}

/** Records the snippet's variables, and the names that they give to containers and iterators. */
export class Variables {
  /** Every open holder, oldest first, and the same by variable id. */
  readonly #holders: Holder[] = [];
  readonly #holdersById: (Holder[] | undefined)[] = [];

  constructor(
    private readonly log: StepLog,
    private readonly roster: Roster,
    private readonly loans: Loans,
    private readonly job: Job,
    private readonly depth: () => number,
  ) {}

  enter(scope: number): OpenScope {
    const address = this.log.allocate(FRAME.cells + VARIABLE.cells * this.job.scopes[scope].variables.length);
    this.log.write(address + FRAME.scope, scope);
    addToList(this.log, ROOT.frames, address);
    return { address, scope, holders: [], open: true };
  }

  leave(owner: OpenScope): void {
    owner.open = false;
    for (const holder of owner.holders.toReversed()) {
      if (!holder) continue;
      for (const name of holder.names.values()) this.roster.unbind(name, this.depth());
      remove(this.#holders, holder);
      remove(this.#holdersById[holder.id] ?? [], holder);
    }
    removeFromList(this.log, ROOT.frames, owner.address);
  }

  write(owner: OpenScope, slot: number, value: unknown): void {
    if (!owner.open) return;
    const cells = owner.address + FRAME.cells + VARIABLE.cells * slot;
    const holder =
      owner.holders[slot] ?? (isInspectable(value) ? this.#addHolder(owner, slot, cells) : undefined);
    if (!holder) return this.log.write(cells + VARIABLE.label, labelOf(this.log, value, AS_VARIABLE));
    holder.value = value;
    this.#refresh(holder);
  }

  /** Looks again at the objects in these variables, which a statement has just used. Returns whether one changed. */
  recheck(ids: readonly number[]): boolean {
    let changed = false;
    for (const id of ids) {
      const holder = this.#holdersById[id]?.at(-1);
      if (!holder || !canChange(holder) || !this.#refresh(holder)) continue;
      this.loans.suspect(holder.value);
      changed = true;
    }
    if (!changed) return false;
    for (const holder of this.#holders.slice(-MOST_ALIASES)) {
      if (canChange(holder) && !ids.includes(holder.id)) this.#refresh(holder);
    }
    return true;
  }

  #addHolder(owner: OpenScope, slot: number, cells: Address): Holder {
    const id = this.job.scopes[owner.scope].variables[slot];
    const holder: Holder = { id, owner, cells, value: undefined, finds: [], names: new Map() };
    this.#holders.push(holder);
    (this.#holdersById[id] ??= []).push(holder);
    return (owner.holders[slot] = holder);
  }

  /** Returns whether the label changed. */
  #refresh(holder: Holder): boolean {
    const { log } = this;
    const { cells, value } = holder;
    const label = labelOf(log, value, AS_VARIABLE);
    const changed = label !== log.read(cells + VARIABLE.label);
    log.write(cells + VARIABLE.label, label);
    log.write(
      cells + VARIABLE.target,
      isInspectable(value) && value instanceof Traceable ? value.sceneAddress() : 0,
    );

    const finds = findObjects(value);
    if (!areSame(finds, holder.finds)) this.#rename(holder, finds);
    return changed;
  }

  #rename(holder: Holder, finds: Finds): void {
    const { roster } = this;
    const { id, owner, names } = holder;
    holder.finds = finds;
    const found = namesOf(this.job.variables[id].name, finds);
    for (const [path, name] of names) {
      if (found.has(path)) continue;
      names.delete(path);
      roster.unbind(name, this.depth());
    }
    for (const [path, target] of found) {
      const name = names.get(path);
      if (name) roster.rebind(name, target, this.depth());
      else names.set(path, roster.bind(path, owner.address, target));
    }
  }
}

/** Containers and iterators report their own changes. */
function canChange({ value }: Holder): boolean {
  return isInspectable(value) && !(value instanceof Traceable);
}

function remove<T>(list: T[], member: T): void {
  list.splice(list.lastIndexOf(member), 1);
}

import { NODE, type Address, type Label } from "../../lib/trace/cells.ts";
import { AS_ITEM } from "./describe.ts";
import { labelOf } from "./labels.ts";
import type { StepLog } from "./step-log.ts";

const MOST_LOANS = 32;

interface Loan {
  readonly block: Address;
  readonly node: Address;
  /** The label that the node showed when it was last seen. Another means that it has been overwritten. */
  label: Label;
}

/** Objects that a container has handed out by reference. The snippet may change them, so their labels are renewed. */
export class Loans {
  readonly #loans = new Map<unknown, Loan>();
  readonly #suspects = new Set<unknown>();

  constructor(private readonly log: StepLog) {}

  lend(block: Address, node: Address, value: unknown): void {
    if (typeof value !== "object" || value === null) return;
    this.#loans.delete(value);
    if (this.#loans.size === MOST_LOANS) this.#loans.delete(this.#loans.keys().next().value);
    this.#loans.set(value, { block, node, label: this.log.read(node + NODE.value) });
    this.#suspects.add(value);
  }

  /** The snippet is using this object, which may be one on loan. */
  suspect(value: unknown): void {
    if (this.#loans.has(value)) this.#suspects.add(value);
  }

  /** Labels the suspects again, or with `all` every object on loan. */
  settle(all: boolean): void {
    if (this.#loans.size === 0) return;
    for (const value of all ? this.#loans.keys() : this.#suspects) this.#relabel(value);
    this.#suspects.clear();
  }

  #relabel(value: unknown): void {
    const { log } = this;
    const loan = this.#loans.get(value);
    if (!loan) return;
    const { block, node, label: old } = loan;
    if (!log.read(node + NODE.alive) || log.read(node + NODE.value) !== old) {
      this.#loans.delete(value);
      return;
    }
    loan.label = labelOf(log, value, AS_ITEM);
    if (loan.label === old) return;
    log.write(node + NODE.value, loan.label);
    log.step("changed", { block, node, old });
  }
}

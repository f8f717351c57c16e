import { NODE, type Address } from "../../lib/trace/cells.ts";
import { AS_ITEM } from "./describe.ts";
import { labelOf } from "./labels.ts";
import type { StepLog } from "./step-log.ts";

/** So many of the latest loans are looked at whenever any object changes. An older one only when it is used itself. */
const MOST_RECENT = 32;

interface Loan {
  readonly block: Address;
  readonly node: Address;
  readonly value: object;
}

/** Objects that a container has handed out by reference. The snippet may change them, so their labels are renewed. */
export class Loans {
  readonly #byNode = new Map<Address, Loan>();
  readonly #byValue = new Map<unknown, Loan>();
  readonly #recent = new Set<Loan>();
  readonly #suspects = new Set<Loan>();

  constructor(private readonly log: StepLog) {}

  lend(block: Address, node: Address, value: unknown): void {
    if (typeof value !== "object" || value === null) return;
    this.recall(node);
    const loan = { block, node, value };
    this.#byNode.set(node, loan);
    this.#byValue.set(value, loan);
    if (this.#recent.size === MOST_RECENT) this.#recent.delete(this.#recent.values().next().value as Loan);
    this.#recent.add(loan);
    this.#suspects.add(loan);
  }

  /** The node no longer holds the object that it lent, if it lent one. */
  recall(node: Address): void {
    const loan = this.#byNode.get(node);
    if (!loan) return;
    this.#byNode.delete(node);
    if (this.#byValue.get(loan.value) === loan) this.#byValue.delete(loan.value);
    this.#recent.delete(loan);
    this.#suspects.delete(loan);
  }

  /** The snippet is using this object, which may be one on loan. */
  suspect(value: unknown): void {
    const loan = this.#byValue.size > 0 ? this.#byValue.get(value) : undefined;
    if (loan) this.#suspects.add(loan);
  }

  /** Labels the suspects again, and with `recentToo` the latest loans. */
  settle(recentToo: boolean): void {
    if (this.#byNode.size === 0) return;
    if (recentToo) for (const loan of this.#recent) this.#suspects.add(loan);
    for (const loan of this.#suspects) this.#relabel(loan);
    this.#suspects.clear();
  }

  #relabel({ block, node, value }: Loan): void {
    const { log } = this;
    if (!log.read(node + NODE.alive)) return this.recall(node);
    const [old, label] = [log.read(node + NODE.value), labelOf(log, value, AS_ITEM)];
    if (label === old) return;
    log.write(node + NODE.value, label);
    log.step("changed", { block, node, old });
  }
}

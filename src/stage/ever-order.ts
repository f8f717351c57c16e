import type { Address } from "../../lib/trace/cells.ts";

/** Every node that a block ever holds, in an order that agrees with the block's own at each moment. */
export class EverOrder {
  /** A ring that starts and ends with 0. */
  readonly #after = new Map<Address, Address>([[0, 0]]);
  readonly #before = new Map<Address, Address>([[0, 0]]);
  #numbered: { readonly nodes: Address[]; readonly places: Map<Address, number> } | undefined;

  get length(): number {
    return this.#after.size - 1;
  }

  placeOf(node: Address): number {
    return this.#number().places.get(node) ?? 0;
  }

  at(place: number): Address {
    return this.#number().nodes[place] ?? 0;
  }

  /** Beside a `neighbour` that is not here, a node goes to the far end. */
  add(node: Address, side: "before" | "after", neighbour: Address): void {
    if (this.#after.has(node)) return;
    const known = this.#after.has(neighbour) ? neighbour : 0;
    const before = side === "after" ? known : (this.#before.get(known) ?? 0);
    const after = this.#after.get(before) ?? 0;
    this.#after.set(before, node).set(node, after);
    this.#before.set(after, node).set(node, before);
    this.#numbered = undefined;
  }

  #number(): { readonly nodes: Address[]; readonly places: Map<Address, number> } {
    if (this.#numbered) return this.#numbered;
    const nodes: Address[] = [];
    for (let at = this.#after.get(0); at; at = this.#after.get(at)) nodes.push(at);
    return (this.#numbered = { nodes, places: new Map(nodes.map((node, place) => [node, place])) });
  }
}

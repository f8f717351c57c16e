import { describeValue } from "../arguments.ts";
import { InvalidArgumentError } from "../errors.ts";
import type { Reference } from "../iterators/reference.ts";
import type { MutableIterator } from "../iterators/stl.ts";
import type { Like } from "../sharing/signature.ts";
import type { KeyedBlock } from "../structures/keyed-block.ts";
import { Container } from "./container.ts";
import { Dictionary } from "./dictionary.ts";

/** A dictionary whose `insert` keeps one value for each key. */
export abstract class UniqueDictionary<K, V, Missing, B extends KeyedBlock<K, V>> extends Dictionary<
  K,
  V,
  Missing,
  B
> {
  /** Sets the key's value, and returns an iterator at its item. One look-up, and now and then an O(n) rehash. Detaches. */
  insert(key: K, value: V): MutableIterator<K, V, B["way"]>;
  /** Inserts each item of `other`, whose values win. One insertion for each. Detaches, unless the two share a block. In Qt 6 it also does not where one has no block: it then does nothing, or shares the other's. */
  insert(other: Like<this>): void;
  insert(keyOrOther: K | Like<this>, value?: V): MutableIterator<K, V, B["way"]> | void {
    if (arguments.length > 1) return this.insertItem("insert", keyOrOther as K, value as V, "overwrite");
    this.requireWritable("insert");
    if (!(keyOrOther instanceof Container)) {
      throw new InvalidArgumentError(
        `insert() needs a key and a value, or another ${this.rules.name}, but got only ${describeValue(keyOrOther)}.`,
      );
    }
    this.withOperand(keyOrOther as Like<this>, "insert", (other) => this.merge(other));
  }

  /**
   * A reference to the key's value: C++'s non-const `operator[]`. A missing key is **inserted** with the default value,
   * so prefer `value` to read. Costs as `insert` does. Detaches. In a Qt 6 hash the reference may die with the next
   * insertion or removal; elsewhere it lasts as long as its item.
   */
  entry(key: K): Reference<V, Missing> {
    return this.referTo(key);
  }

  /** @internal The body of `insert(other)`. */
  protected abstract merge(other: this): void;
}

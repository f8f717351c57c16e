import type { ElementType } from "../../elements/element-type.ts";
import { ZERO, fromNumber, type Word } from "../../hashing/word64.ts";
import type { Position, Schema } from "../../sharing/block.ts";
import { SpanTable, type SpanTableOptions } from "../spans/span-table.ts";

export type KeyHashing = Pick<SpanTableOptions, "hasher" | "seed">;

/**
 * A cache's hash table, which destroys the keys that it discards. All of the user's code runs in `seek`, so that an
 * insertion can evict entries after that and still be sure to end well.
 */
export class KeyIndex<K> extends SpanTable<K, undefined> {
  readonly #sought: { hash: Word };
  #adding = false;

  constructor(
    { name, keyType }: Schema<K, unknown>,
    readonly hashing: KeyHashing,
  ) {
    const sought = { hash: ZERO };
    const options = { hasher: () => sought.hash, seed: hashing.seed, multi: false };
    super({ name, keyType, valueType: undefined }, options, undefined);
    this.#sought = sought;
  }

  /** The key's node or `END`, and its hash for `add`. */
  seek(key: K): { node: Position; hash: Word } {
    const hash = this.hashing.hasher(key, this.schema.keyType, fromNumber(this.hashing.seed));
    this.#sought.hash = hash;
    return { node: this.find(key), hash };
  }

  /** Takes over a key that is known to be missing. */
  add(key: K, hash: Word): Position {
    this.#sought.hash = hash;
    this.#adding = true;
    const node = this.insert(key, () => undefined, "keep");
    this.#adding = false;
    return node;
  }

  override same<T>(type: ElementType<T> | undefined, a: T, b: T): boolean {
    return !this.#adding && super.same(type, a, b);
  }
}

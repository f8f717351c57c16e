// What `inspect` gives for each class. Nothing is shared, so there is no `ref`.
import type { Composite } from "../elements/composite.ts";

/** A container or a pair becomes plain data. */
type Shown<T> = T extends Composite ? unknown : T;

export interface ListLayout<T> {
  size: number;
  items: Shown<T>[];
}

export interface ArrayLayout<T> extends ListLayout<T> {
  capacity: number;
}

export interface MultiHashLayout<K> {
  /** The number of keys. */
  size: number;
  bucketCount: number;
  /** Each bucket in use, by index, with its chain from the head. A list is its items, or with `deep` a record. */
  buckets: [index: number, entries: [key: Shown<K>, list: unknown][]][];
}

// What `inspect` gives for each class. Nothing is shared, so there is no `ref`.
import type { Shown } from "../containers/inspect.ts";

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

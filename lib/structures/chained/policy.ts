/** Where the editions' chained tables differ. A table's `level` says which of its sizes it has. */
export interface ChainPolicy {
  /** The level of the first buckets. It is at least 1, since 0 is a table without any. */
  readonly leastLevel: number;
  readonly mostLevel: number;
  /** Whether a node that is new, or moved by a rehash, goes to the head of its chain instead of the tail. */
  readonly linksAtHead: boolean;
  bucketsAt(level: number): number;
  /** Whether the table must grow before it takes another node. */
  isFull(size: number, buckets: number): boolean;
  /** Whether the table shrinks after a removal. */
  isSparse(size: number, buckets: number): boolean;
}

/** The lowest level, from `least` on, that gives `count` buckets or more. */
export function levelToHold(policy: ChainPolicy, count: number, least: number): number {
  let level = least;
  while (level < policy.mostLevel && policy.bucketsAt(level) < count) level++;
  return level;
}

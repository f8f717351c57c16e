/** With more nodes, or more places for them, a block is drawn as an overview. So no survey need follow such a table's buckets. */
export const MOST_IN_DETAIL = { nodes: 300, places: 2048 } as const;

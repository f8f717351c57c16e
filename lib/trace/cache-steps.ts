/** The steps of the two caches: see `cache-cells.ts`. */
export const CACHE_STEPS = {} as const;

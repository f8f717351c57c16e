/** The steps that only the Pascal edition makes. */
export const PASCAL_STEPS = {
  /** In place of `point`, for an array's iterator at an `index` where there is no item. It may be negative. */
  pointOutside: ["pointer", "block", "index"],
} as const;

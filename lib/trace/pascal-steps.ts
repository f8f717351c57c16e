/** The steps that only the Pascal edition makes. */
export const PASCAL_STEPS = {} as const;

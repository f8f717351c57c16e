import { Growth, type Need } from "../../trace/array-cells.ts";

/** New storage for an array, and the sum that an edition's policy did to size it. `mustReallocate` explains the fields. */
export interface Plan {
  readonly reason: Need;
  readonly rule: Growth;
  readonly need: number;
  readonly capacity: number;
  readonly offset?: number;
  readonly adding?: number;
  readonly spared?: number;
  readonly header?: number;
  readonly itemBytes?: number;
  readonly bytes?: number;
  readonly reserved?: boolean;
}

export function exactly(reason: Need, need: number, adding = 0): Plan {
  return { reason, rule: Growth.exact, need, capacity: need, adding };
}

/** As many items as fit into the next power of two bytes, after the block's header. */
export function toPowerOfTwo(plan: Plan, header: number, itemBytes: number): Plan {
  let bytes = 1;
  while (bytes <= header + plan.need * itemBytes) bytes *= 2;
  const capacity = Math.floor((bytes - header) / itemBytes);
  return { ...plan, rule: Growth.powerOfTwo, capacity, header, itemBytes, bytes };
}

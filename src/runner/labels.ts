import type { Label } from "../../lib/trace/cells.ts";
import { numberLabel } from "../timeline/packing.ts";
import { describe, type Style } from "./describe.ts";
import type { StepLog } from "./step-log.ts";

/** The label of a value as it is now. */
export function labelOf(log: StepLog, value: unknown, style: Style): Label {
  return (typeof value === "number" ? numberLabel(value) : undefined) ?? log.text(describe(value, style));
}

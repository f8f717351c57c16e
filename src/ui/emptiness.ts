import type { Outcome } from "../runner/outcome.ts";
import type { Survey } from "../stage/survey.ts";
import type { OnStage } from "./on-stage.ts";

export type Emptiness = "loading" | "notYet" | "noContainer" | "nothingRan" | "notRun";

/** Why the stage has nothing to draw, if that is so. `survey` is that of the whole run. */
export function emptinessOf(
  moment: OnStage | undefined,
  survey: Survey | undefined,
  outcome: Outcome | undefined,
): Emptiness | undefined {
  if (!moment && outcome && !outcome.message && outcome.state !== "done") return "notRun";
  if (!moment) return outcome ? "nothingRan" : "loading";
  const { handles, blocks, pointers } = moment.cast;
  if (handles.length + blocks.length + pointers.length > 0) return undefined;
  return survey?.hasContainers || !outcome ? "notYet" : "noContainer";
}

import { WORK } from "../../lib/trace/steps.ts";
import type { Site } from "../compiler/program.ts";
import type { Run } from "./run.ts";
import { Scene } from "./scene.ts";
import { ROOT } from "./snippet-cells.ts";
import type { Step, StepKind } from "./step.ts";

export type Work = Record<keyof typeof WORK, number>;

/** One position in a run, and the scene there. Moving costs the steps in between, whatever the containers' size. */
export class Playhead {
  readonly scene: Scene;
  position = 0;
  readonly #counts = new Map<StepKind, number>();

  constructor(readonly run: Run) {
    this.scene = new Scene(run.texts, undefined, run.veil);
  }

  seek(target: number): void {
    const position = Math.max(0, Math.min(this.run.length, target));
    const sign = Math.sign(position - this.position);
    this.run.flip(
      Math.min(position, this.position),
      Math.max(position, this.position),
      this.scene,
      (kind) => {
        if (kind !== "statement") this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + sign);
      },
    );
    this.position = position;
  }

  /** Looks at the scene as it was before this step. */
  oneStepBack<Result>(look: (scene: Scene) => Result): Result {
    const { position } = this;
    this.seek(position - 1);
    try {
      return look(this.scene);
    } finally {
      this.seek(position);
    }
  }

  get step(): Step | undefined {
    return this.run.stepAt(this.position);
  }

  /** The statement that is running. */
  get statement(): Site | undefined {
    return this.run.program.sites[this.scene.read(ROOT.site) - 1];
  }

  /** The container call that is under way. */
  get call(): Site | undefined {
    return this.run.program.sites[this.scene.read(ROOT.call) - 1];
  }

  /** The work done up to here. */
  get work(): Work {
    const total = (kinds: readonly StepKind[]): number =>
      kinds.reduce((sum, kind) => sum + (this.#counts.get(kind) ?? 0), 0);
    return Object.fromEntries(Object.entries(WORK).map(([name, kinds]) => [name, total(kinds)])) as Work;
  }
}

import type { Site } from "../compiler/program.ts";
import type { Run } from "./run.ts";
import { Scene } from "./scene.ts";
import { ROOT } from "./snippet-cells.ts";
import type { Step } from "./step.ts";
import type { Work } from "./store/step-store.ts";

export type { Work };

/** One position in a run, and the scene there. Moving costs nothing until the scene is read. */
export class Playhead {
  readonly scene: Scene;
  position = 0;

  constructor(readonly run: Run) {
    this.scene = new Scene(run.texts, undefined, run.veil);
  }

  seek(target: number): void {
    const position = Math.max(0, Math.min(this.run.length, target));
    this.run.flip(Math.min(position, this.position), Math.max(position, this.position), this.scene);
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
    return this.run.workAt(this.position);
  }
}

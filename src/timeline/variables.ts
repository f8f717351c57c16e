import type { Address } from "../../lib/trace/cells.ts";
import { readList } from "../../lib/trace/list.ts";
import type { Scope } from "../compiler/program.ts";
import type { Playhead } from "./playhead.ts";
import { FRAME, ROOT, VARIABLE } from "./snippet-cells.ts";

export interface VariableView {
  readonly id: number;
  readonly name: string;
  readonly text: string;
  /** The handle or pointer that it holds, or 0. */
  readonly target: Address;
}

export interface FrameView {
  readonly address: Address;
  readonly scope: Scope;
  /** Those that have a value by now, and that the lesson does not hide. */
  readonly variables: readonly VariableView[];
}

/** The innermost `limit` open scopes, outermost first. */
export function framesAt({ scene, run }: Playhead, limit: number): { frames: FrameView[]; more: boolean } {
  const addresses = readList(scene, ROOT.frames, limit + 1);
  const frames = addresses.slice(-limit).flatMap((address) => {
    const scope = run.program.scopes[scene.read(address + FRAME.scope)];
    if (!scope) return [];
    const variables = scope.variables.flatMap((id, slot) => {
      const cells = address + FRAME.cells + VARIABLE.cells * slot;
      const text = scene.textAt(cells + VARIABLE.label);
      const { name } = run.program.variables[id];
      return text && !run.veil.hides(name)
        ? [{ id, name, text, target: scene.read(cells + VARIABLE.target) }]
        : [];
    });
    return [{ address, scope, variables }];
  });
  return { frames, more: addresses.length > limit };
}

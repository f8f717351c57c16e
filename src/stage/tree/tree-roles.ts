// What a step makes of the nodes of a tree: which stand out, and what each is called in the case at hand.
import type { Address } from "../../../lib/trace/cells.ts";
import { LEFT, RIGHT, Repair } from "../../../lib/trace/tree-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step, StepOf } from "../../timeline/step.ts";
import { childOf, parentOf, pathFrom } from "./tree-reading.ts";

export interface Roles {
  /** Highlighted, besides the step's own node. */
  readonly active: readonly Address[];
  /** The nodes whose link to their parent is highlighted. */
  readonly links: readonly Address[];
  readonly names: readonly (readonly [Address, string])[];
}

const NONE: Roles = { active: [], links: [], names: [] };

export function rolesIn(step: Step | undefined, scene: Scene): Roles {
  switch (step?.kind) {
    case "descend": {
      const links = [childOf(scene, step.node, step.side), ...pathFrom(scene, step.node)];
      return {
        active: [],
        links,
        names: step.candidate === step.node ? [] : [[step.candidate, "candidate"]],
      };
    }
    case "attach":
      return { ...NONE, links: [step.node] };
    case "diagnose":
      return diagnosis(step, scene);
    case "recolour":
      return { ...NONE, active: [step.second, step.third] };
    case "rotate":
      return {
        active: [step.lowered],
        links: [step.lowered, step.crossing],
        names: [
          [step.node, "up"],
          [step.lowered, "down"],
          [step.crossing, "across"],
        ],
      };
    case "findSuccessor": {
      const path = pathFrom(scene, step.node);
      return {
        active: [],
        links: path.slice(0, path.indexOf(step.removed)),
        names: [
          [step.removed, "to remove"],
          [step.node, "successor"],
        ],
      };
    }
    case "cutOut":
      return { ...NONE, active: [step.heir] };
    default:
      return NONE;
  }
}

function diagnosis({ node, parent, relative, repair }: StepOf<"diagnose">, scene: Scene): Roles {
  if (repair <= Repair.outerChild) {
    return {
      active: [parent],
      links: [node],
      names: [
        [parent, "parent"],
        [relative, "uncle"],
        [parentOf(scene, parent), "grandparent"],
      ],
    };
  }
  const [far, near] = childOf(scene, parent, LEFT) === relative ? [LEFT, RIGHT] : [RIGHT, LEFT];
  const names: [Address, string][] = [
    [relative, "sibling"],
    [parent, "parent"],
  ];
  if (repair !== Repair.redSibling)
    names.push([childOf(scene, relative, near), "near"], [childOf(scene, relative, far), "far"]);
  return { active: [relative], links: [], names };
}

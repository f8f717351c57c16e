// The words of "which node is rotated".
import { LEFT, RIGHT, Repair } from "../../lib/trace/tree-cells.ts";
import { narrate } from "../narration/narrate.ts";
import { childOf, parentOf } from "../stage/tree/tree-reading.ts";
import type { Choice, Occasion, Wording } from "./question.ts";
import type { Voices } from "./voices.ts";

/** The keys of the choices. Digits would be taken for the nodes' own keys. */
const LETTERS = "ABCD";
const NONE: Choice = { value: "none", text: "None", key: "N" };

export function askRotation({ at, reveal }: Occasion, voices: Voices): Wording | undefined {
  const voice = voices.at(at + 1);
  const { scene, playhead } = voice;
  const { step } = playhead;
  if (step?.kind !== "diagnose") return undefined;
  const { node, parent, relative } = step;
  const inserted = step.repair <= Repair.outerChild;
  const family = inserted
    ? [node, parent, parentOf(scene, parent), relative]
    : [parent, relative, childOf(scene, relative, LEFT), childOf(scene, relative, RIGHT)];
  const choices = family
    .filter(Boolean)
    .map((member) => ({ value: `node:${member}`, text: voice.node(member) }))
    .sort((a, b) => a.text.localeCompare(b.text, "en", { numeric: true }))
    .map((choice, index) => ({ ...choice, key: LETTERS[index] }));
  const rotation = playhead.run.stepAt(reveal);
  const lowered =
    rotation?.kind === "rotate" && choices.find(({ value }) => value === `node:${rotation.lowered}`);
  const trouble = inserted
    ? `${voice.node(node)} and its parent ${voice.node(parent)} are both red. Look at the uncle, and at the way down.`
    : `One side of ${voice.node(parent)} is a black node short. Look at the sibling and its children.`;
  return {
    prompt: "Which node is rotated down first, if any?",
    given: `${trouble} Choose None if this case needs only new colours.`,
    answer: lowered || NONE,
    form: { choices: [...choices, NONE] },
    why: narrate(playhead, voice.cast).reason,
  };
}

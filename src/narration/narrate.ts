import { POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import type { Playhead } from "../timeline/playhead.ts";
import { isDead, type Cast } from "../timeline/scene.ts";
import type { Step, StepKind } from "../timeline/step.ts";
import { ALGORITHM_NARRATORS } from "./algorithm-narrators.ts";
import { ARRAY_NARRATORS } from "./array-narrators.ts";
import { CAPACITY_NARRATORS } from "./capacity-narrators.ts";
import { CACHE_NARRATORS } from "./cache-narrators.ts";
import { CHAINED_NARRATORS } from "./chained-narrators.ts";
import { ITEM_NARRATORS } from "./item-narrators.ts";
import { LINKED_NARRATORS } from "./linked-narrators.ts";
import { PASCAL_NARRATORS, retellForPascal } from "./pascal-narrators.ts";
import { PROBING_NARRATORS } from "./probing-narrators.ts";
import { REPAIR_NARRATORS } from "./repair-narrators.ts";
import { SHARING_NARRATORS } from "./sharing-narrators.ts";
import { SLOT_NARRATORS } from "./slot-narrators.ts";
import { BEFORE_THE_START, SNIPPET_NARRATORS } from "./snippet-narrators.ts";
import { STREAM_NARRATORS } from "./stream-narrators.ts";
import { TEXTBOOK_NARRATORS, retellForTextbook } from "./textbook-narrators.ts";
import { TREE_NARRATORS } from "./tree-narrators.ts";
import { Voice, type Narration, type Narrators } from "./voice.ts";

/** The type makes sure that no kind of step is left without words. */
const NARRATORS: Narrators<StepKind> = {
  ...SNIPPET_NARRATORS,
  ...SHARING_NARRATORS,
  ...ARRAY_NARRATORS,
  ...CAPACITY_NARRATORS,
  ...LINKED_NARRATORS,
  ...ALGORITHM_NARRATORS,
  ...STREAM_NARRATORS,
  ...ITEM_NARRATORS,
  ...CHAINED_NARRATORS,
  ...PROBING_NARRATORS,
  ...TREE_NARRATORS,
  ...REPAIR_NARRATORS,
  ...PASCAL_NARRATORS,
  ...CACHE_NARRATORS,
  ...SLOT_NARRATORS,
  ...TEXTBOOK_NARRATORS,
};

/** The caption and the pseudocode line of the playhead's step. */
export function narrate(playhead: Playhead, cast: Cast): Narration {
  const { step } = playhead;
  if (!step) return BEFORE_THE_START;
  const narrator = NARRATORS[step.kind] as (step: Step, voice: Voice) => Narration;
  const voice = new Voice(playhead, cast);
  const narration = retellForPascal(step, voice) ?? retellForTextbook(step, voice) ?? narrator(step, voice);
  const killed = killedNow(playhead, cast).filter((pointer) => voice.nameOf(pointer));
  return killed.length > 0
    ? { ...narration, reason: `${narration.reason} ${obituary(killed, voice)}` }
    : narration;
}

function obituary(killed: readonly Address[], voice: Voice): string {
  const names = killed
    .slice(0, 3)
    .map((pointer) => voice.nameOf(pointer))
    .join(" and ");
  const kind =
    voice.scene.read(killed[0] + POINTER.style) === PointerStyle.reference ? "reference" : "iterator";
  return `This step kills ${killed.length > 1 ? names : `the ${kind} ${names}`}.`;
}

/** The pointers that were alive one step earlier, and have not simply been disposed. */
function killedNow(playhead: Playhead, cast: Cast): Address[] {
  const { scene } = playhead;
  const dead = cast.pointers.filter(
    (pointer) => isDead(scene, pointer) && !scene.read(pointer + POINTER.disposed),
  );
  if (dead.length === 0) return [];
  return playhead.oneStepBack(() =>
    dead.filter((pointer) => scene.read(pointer + POINTER.block) && !isDead(scene, pointer)),
  );
}

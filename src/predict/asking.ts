import { ENTITY, Kind } from "../../lib/trace/cells.ts";
import { CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { PROBED_NODE } from "../../lib/trace/probing-cells.ts";
import { SLOT_NODE } from "../../lib/trace/textbook-cells.ts";
import type { Playground } from "../session/playground.svelte.ts";
import type { NodeShape, Shape } from "../stage/picture.ts";
import type { Scene } from "../timeline/scene.ts";
import { bucketChoice, type Choice, type Question } from "./question.ts";

/** For each kind of table, the cell of a node that names its array. */
const TABLE_CELLS: Record<number, number> = {
  [Kind.chainedTable]: CHAIN_NODE.buckets,
  [Kind.probingTable]: PROBED_NODE.buckets,
  [Kind.slotTable]: SLOT_NODE.slots,
};

/** The question on screen, and how it is answered. */
export interface Asking {
  readonly question: Question;
  /** The id of the block that it is about. */
  readonly subject: string;
  /** The answer that a click on a shape would give. */
  readonly answerAt: (shape: Shape) => Choice | undefined;
  /** Answers, or without a guess skips, and goes to the step that shows the answer. */
  reply(guess?: Choice): void;
}

export function askingOf({ quiz, player }: Playground): Asking | undefined {
  const question = quiz?.questionAt(player.shown?.position);
  if (!quiz || !question || !player.shown) return undefined;
  const { scene } = player.shown.playhead;
  return {
    question,
    subject: `block:${question.block}`,
    answerAt: (shape) => answerAt(question, shape, scene),
    reply(guess) {
      if (quiz.next !== question) return;
      quiz.reply(guess);
      player.seek(question.reveal);
    },
  };
}

function answerAt({ topic, form, block }: Question, shape: Shape, scene: Scene): Choice | undefined {
  const node = shape.id.startsWith("node:") ? (shape as NodeShape) : undefined;
  if ("choices" in form) {
    if (topic !== "rotate" || !node?.colour) return undefined;
    return form.choices.find(({ value }) => value === node.id) ?? { value: node.id, text: node.key };
  }
  // A node stands for its bucket, since it may cover that.
  const [, table, index] = /^(?:cell|tombstone):(\d+):(\d+)$/.exec(shape.id) ?? [];
  const tableOfNode =
    node && scene.read(Number(node.id.slice("node:".length)) + TABLE_CELLS[scene.read(block + ENTITY.kind)]);
  const bucket =
    Number(table) === form.table ? index : tableOfNode === form.table ? node?.data?.bucket : undefined;
  return bucket === undefined ? undefined : bucketChoice(form, Number(bucket));
}

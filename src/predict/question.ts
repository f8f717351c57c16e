import type { Address } from "../../lib/trace/cells.ts";

export type Topic = "bucket" | "grow" | "detach" | "ref" | "rotate";

/** A place in a run where a question could be asked. */
export interface Occasion {
  readonly topic: Topic;
  /** Where it is asked. That must not depend on the answer. */
  readonly at: number;
  /** The step that shows the answer. */
  readonly reveal: number;
  /** Whether the thing happens: the table grows, the call detaches, a node is rotated, ref changes, keys collide. */
  readonly happens: boolean;
  readonly block: Address;
}

export interface Choice {
  readonly value: string;
  readonly text: string;
  /** The key that chooses it. */
  readonly key?: string;
}

/** A question's sentences carry the marks of `markup.ts`. */
export interface Wording {
  readonly prompt: string;
  /** The facts from which the answer follows. */
  readonly given: string;
  readonly answer: Choice;
  /** A bucket of `table` is clicked or typed. Every other answer is one of a few choices. */
  readonly form: BucketForm | { readonly choices: readonly Choice[] };
  /** Without one, the caption of the revealing step gives the reason. */
  readonly why?: string;
}

export interface BucketForm {
  readonly table: Address;
  readonly count: number;
  readonly noun: "bucket" | "slot";
}

export type Question = Occasion & Wording;

const [YES, NO]: Choice[] = [
  { value: "yes", text: "Yes", key: "Y" },
  { value: "no", text: "No", key: "N" },
];

export function yesOrNo(yes: boolean): Pick<Wording, "answer" | "form"> {
  return { answer: yes ? YES : NO, form: { choices: [YES, NO] } };
}

export function bucketChoice({ noun }: BucketForm, index: number): Choice {
  return { value: String(index), text: `${noun} ${index}` };
}

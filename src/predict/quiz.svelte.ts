import { listing } from "../narration/listing.ts";
import type { Narration } from "../narration/voice.ts";
import { Survey } from "../stage/survey.ts";
import { Run } from "../timeline/run.ts";
import { discreetSource } from "./bare-source.ts";
import type { Choice, Question, Topic } from "./question.ts";
import { questionsOn } from "./questions.ts";

/** The pseudocode would say which branch comes next. */
const WAITING = listing("predict:", { think: "the pseudocode is back once you have answered" }).think;
const TOPICS: Record<Topic, string> = {
  bucket: "Buckets",
  grow: "Growth",
  detach: "Detaching",
  ref: "Ref",
  rotate: "Rotations",
};

export interface Reply {
  readonly question: Question;
  /** `undefined` for a question that was skipped. */
  readonly guess: Choice | undefined;
  readonly mark: "right" | "wrong" | "skipped";
}

/**
 * The questions on one run, and the replies so far. Its own `run` and `survey` end at the next question, and its source
 * has no comments. So whatever the page draws from them, it cannot give an answer away.
 */
export class Quiz {
  readonly survey = new Survey();
  readonly run: Run;
  readonly start: number;
  readonly questions: readonly Question[];
  replies = $state.raw<readonly Reply[]>([]);
  readonly #whole: Run;

  constructor(whole: Run, from: number) {
    this.#whole = whole;
    ({ start: this.start, questions: this.questions } = questionsOn(whole, from));
    this.run = new Run(discreetSource(whole.source), whole.program, this.survey);
    this.#uncover();
  }

  get next(): Question | undefined {
    return this.questions.at(this.replies.length);
  }

  get score(): number {
    return rightOnes(this.replies);
  }

  questionAt(position: number | undefined): Question | undefined {
    return this.next?.at === position ? this.next : undefined;
  }

  replyAt(position: number | undefined): Reply | undefined {
    return this.replies.find(({ question }) => question.reveal === position);
  }

  isOverAt(position: number | undefined): boolean {
    return !this.next && position === this.#whole.length && this.replies.length > 0;
  }

  /** Whether the caption is the quiz's own, and must not be covered. */
  speaksAt(position: number | undefined): boolean {
    return Boolean(this.questionAt(position) ?? this.replyAt(position)) || this.isOverAt(position);
  }

  /** Answers the next question, or skips it. The run then reaches to the one after. */
  reply(guess: Choice | undefined): void {
    const question = this.next;
    if (!question) return;
    const mark = !guess ? "skipped" : guess.value === question.answer.value ? "right" : "wrong";
    this.replies = [...this.replies, { question, guess, mark }];
    this.#uncover();
  }

  /** The caption of a position: a question, a verdict or the tally, where there is one. */
  retell(position: number, usual: Narration): Narration {
    const [question, reply] = [this.questionAt(position), this.replyAt(position)];
    if (question) return { title: question.prompt, reason: question.given, line: WAITING };
    if (reply) return { ...usual, ...verdict(reply, usual) };
    if (this.questions.length === 0 && this.run.kindAt(position) === "finish")
      return {
        ...usual,
        title: "This run has no questions",
        reason: "Stop predicting to edit the code, or choose another lesson.",
      };
    if (!this.isOverAt(position)) return usual;
    return {
      ...usual,
      title: `You predicted ${this.score} of ${this.replies.length} right`,
      reason: tally(this.replies),
    };
  }

  #uncover(): void {
    this.run.catchUp(this.#whole, this.next?.at ?? Infinity);
  }
}

function rightOnes(replies: readonly Reply[]): number {
  return replies.filter(({ mark }) => mark === "right").length;
}

function verdict({ question, guess, mark }: Reply, usual: Narration): Pick<Narration, "title" | "reason"> {
  const { topic, happens, why } = question;
  const isYesOrNo = topic === "grow" || topic === "detach";
  const denial = topic === "rotate" ? "No node is rotated" : `It does not ${topic}`;
  const fact = !happens && (isYesOrNo || topic === "rotate") ? denial : usual.title;
  // Of two answers, the fact tells which was given.
  const wrong = isYesOrNo ? "Not so." : `Not ${guess?.value === "none" ? "so" : guess?.text}.`;
  return {
    title: `${{ right: "Right.", wrong, skipped: "Skipped." }[mark]} ${fact}`,
    reason: why ?? usual.reason,
  };
}

function tally(replies: readonly Reply[]): string {
  const parts = Object.entries(TOPICS).flatMap(([topic, name]) => {
    const own = replies.filter(({ question }) => question.topic === topic);
    return own.length > 0 ? `${name}: ${rightOnes(own)} of ${own.length}.` : [];
  });
  const skipped = replies.filter(({ mark }) => mark === "skipped").length;
  return [...parts, ...(skipped > 0 ? [`You skipped ${skipped}.`] : [])].join(" ");
}

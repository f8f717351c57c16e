import { CLOSES, OPENS, type Episode } from "../../lib/trace/steps.ts";
import type { Program } from "../compiler/program.ts";
import { directivesOf } from "../lessons/directives.ts";
import { Lookout } from "../traps/lookout.ts";
import { Chunk, MalformedRunError, type PackedChunk } from "./packing.ts";
import { ReadBudget } from "./read-budget.ts";
import { Scene } from "./scene.ts";
import { NAME } from "./snippet-cells.ts";
import { countUpTo } from "./sorted.ts";
import type { Step, StepKind } from "./step.ts";
import { Veil } from "./veil.ts";

/** How many cells the observer may read for one step, and after how many a slice of work ends. */
const READS_PER_STEP = 5_000_000;
const READS_PER_SLICE = 500_000;
/** More output than this at once would take a browser seconds to lay out. */
const MOST_CHARACTERS_SHOWN = 200_000;

/** An episode such as a rehash, from its first step to its last. */
export interface Mark {
  readonly episode: Episode;
  readonly start: number;
  end: number;
}

export interface OutputLine {
  readonly text: string;
  readonly isError: boolean;
}

/** Sees each step as it arrives, with the scene just after it. */
export interface Observer {
  observe(step: Step, scene: Scene, position: number): void;
}

/**
 * A recorded run, which grows while it streams in. A position counts the steps done: 0 is before the first,
 * and the step at position n is the nth.
 */
export class Run {
  length = 0;
  /** Whether it is only the start of a longer run: see `catchUp`. */
  isPartial = false;
  readonly texts: string[] = [];
  /** The position of each statement that ran, and its site. */
  readonly statements: number[] = [];
  readonly statementSites: number[] = [];
  readonly marks: Mark[] = [];
  /** The kinds of episode, and of step, that have occurred. */
  readonly episodes = new Set<Episode>();
  readonly kinds = new Set<StepKind>();
  readonly veil: Veil;
  readonly lookout: Lookout;
  readonly #prints: number[] = [];
  readonly #chunks: Chunk[] = [];
  /** The number of steps before each chunk. */
  readonly #chunkStarts: number[] = [];
  readonly #openMarks: Mark[] = [];
  readonly #latest: Scene;

  constructor(
    readonly source: string,
    readonly program: Program,
    private readonly observer?: Observer,
  ) {
    this.veil = new Veil(directivesOf(source).hidden);
    this.#latest = new Scene(this.texts, new ReadBudget(READS_PER_STEP), this.veil);
    this.lookout = new Lookout(program);
  }

  /** Throws a `MalformedRunError` at the first step that makes no sense. Those before it stay. */
  append(packed: PackedChunk): void {
    Array.from(this.appendInSlices(packed));
  }

  /** As `append`, but pauses after each slice of work. The run can be shown, or abandoned, at any pause. */
  *appendInSlices({ words, texts }: PackedChunk): Generator<void> {
    const chunk = new Chunk(words);
    for (const text of texts) this.texts.push(text);
    if (chunk.length === 0) return;
    this.#chunks.push(chunk);
    this.#chunkStarts.push(this.length);
    const { memory, budget } = this.#latest;
    for (let index = 0; index < chunk.length;) {
      if (index > 0) yield;
      try {
        for (let reads = 0; index < chunk.length && reads < READS_PER_SLICE; index++) {
          budget.renew();
          chunk.flip(index, index + 1, memory);
          this.#index(chunk.stepAt(index), this.length + 1);
          this.length++;
          reads += budget.spent;
        }
      } catch (cause) {
        throw cause instanceof MalformedRunError
          ? cause
          : new MalformedRunError("a step does not fit the steps before it", { cause });
      } finally {
        for (const mark of this.#openMarks) mark.end = this.length;
      }
    }
  }

  /** Takes over the steps of `whole` up to a position. Nothing that is read from this run can tell what comes after. */
  catchUp(whole: Run, position: number): void {
    for (const text of whole.texts.slice(this.texts.length)) this.texts.push(text);
    for (let at = this.#chunks.length; at < whole.#chunks.length; at++) {
      this.#chunks.push(whole.#chunks[at]);
      this.#chunkStarts.push(whole.#chunkStarts[at]);
    }
    for (; this.length < Math.min(position, whole.length); this.length++) {
      this.flip(this.length, this.length + 1, this.#latest, () => {});
      this.#index(whole.stepAt(this.length + 1) as Step, this.length + 1);
    }
    for (const mark of this.#openMarks) mark.end = this.length;
    this.isPartial = this.length < whole.length;
  }

  stepAt(position: number): Step | undefined {
    if (position < 1 || position > this.length) return undefined;
    const at = countUpTo(this.#chunkStarts, position - 1) - 1;
    return this.#chunks[at].stepAt(position - 1 - this.#chunkStarts[at]);
  }

  endsCall(position: number): boolean {
    const at = countUpTo(this.#chunkStarts, position - 1) - 1;
    return at >= 0 && this.#chunks[at].endsCall(position - 1 - this.#chunkStarts[at]);
  }

  /** Does or undoes the steps between two positions in `scene`, and tells `count` the kind of each. */
  flip(from: number, to: number, scene: Scene, count: (kind: StepKind) => void): void {
    scene.budget.renew();
    for (let at = countUpTo(this.#chunkStarts, from) - 1; from < to; at++) {
      const [chunk, start] = [this.#chunks[at], this.#chunkStarts[at]];
      const end = Math.min(to - start, chunk.length);
      chunk.flip(from - start, end, scene.memory);
      for (let index = from - start; index < end; index++) count(chunk.kindAt(index));
      from = start + end;
    }
  }

  /** The last `limit` lines printed up to a position, or fewer if they are long, and how many there are in all. */
  output(position: number, limit: number): { lines: OutputLine[]; total: number } {
    const total = countUpTo(this.#prints, position);
    const lines = this.#prints.slice(Math.max(0, total - limit), total).flatMap((at) => {
      const step = this.stepAt(at);
      return step?.kind === "print"
        ? [{ text: this.#latest.text(step.text), isError: step.isError !== 0 }]
        : [];
    });
    let room = MOST_CHARACTERS_SHOWN;
    const lastLeftOut = lines.findLastIndex(({ text }) => (room -= text.length) < 0);
    return { lines: lines.slice(lastLeftOut + 1), total };
  }

  #index(step: Step, position: number): void {
    this.kinds.add(step.kind);
    this.lookout.observe(step, this.#latest, position);
    if (step.kind === "statement") {
      if (!this.program.sites[step.site]) throw new MalformedRunError("a step names no place in the snippet");
      this.statements.push(position);
      this.statementSites.push(step.site);
      return;
    }
    if (step.kind === "bind") this.veil.noteName(this.#latest.textAt(step.name + NAME.text), step.target);
    this.observer?.observe(step, this.#latest, position);
    if (step.kind === "print") this.#prints.push(position);
    const episode = OPENS[step.kind];
    if (episode) {
      const mark = { episode, start: position, end: position };
      this.marks.push(mark);
      this.episodes.add(episode);
      this.#openMarks.push(mark);
    }
    const open = this.#openMarks.at(-1);
    if (open && open.episode === CLOSES[step.kind]) {
      open.end = position;
      this.#openMarks.pop();
    }
  }
}

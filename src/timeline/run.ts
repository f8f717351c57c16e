import { CLOSES, OPENS, type Episode } from "../../lib/trace/steps.ts";
import type { Program } from "../compiler/program.ts";
import { directivesOf } from "../lessons/directives.ts";
import { Lookout } from "../traps/lookout.ts";
import { Chunk, MalformedRunError, type PackedChunk } from "./packing.ts";
import { ReadBudget } from "./read-budget.ts";
import { Scene } from "./scene.ts";
import { NAME } from "./snippet-cells.ts";
import { countUpTo, countUpToBy } from "./sorted.ts";
import type { Step, StepKind } from "./step.ts";
import { History } from "./store/history.ts";
import { SiteIndex } from "./store/site-index.ts";
import { StepStore, type Work } from "./store/step-store.ts";
import { Veil } from "./veil.ts";

/** How many cells the observer may read for one step, and after how many a slice of work ends. */
const READS_PER_STEP = 5_000_000;
const READS_PER_SLICE = 500_000;
/** More output than this at once would take a browser seconds to lay out. */
const MOST_CHARACTERS_SHOWN = 200_000;

const EPISODE_EDGES = new Set(Object.keys({ ...OPENS, ...CLOSES }));

/** An episode such as a rehash, from its first step to its last. */
export interface Mark {
  readonly episode: Episode;
  readonly start: number;
  end: number;
}

/** How many of these marks start at or before a position. */
export function countMarksUpTo(marks: readonly Mark[], position: number): number {
  return countUpToBy(marks, position, ({ start }) => start);
}

export interface OutputLine {
  readonly text: string;
  readonly isError: boolean;
}

export interface Output {
  readonly lines: readonly OutputLine[];
  readonly total: number;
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
  readonly siteIndex = new SiteIndex(this.statementSites);
  readonly marks: Mark[] = [];
  /** The same, apart. */
  readonly marksByEpisode = new Map<Episode, Mark[]>();
  /** The kinds of episode, and of step, that have occurred. */
  readonly episodes = new Set<Episode>();
  readonly kinds = new Set<StepKind>();
  readonly veil: Veil;
  readonly lookout: Lookout;
  readonly #prints: number[] = [];
  #steps = new StepStore();
  #history = new History();
  #shownOutput: { readonly limit: number; readonly output: Output } | undefined;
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
    for (let index = 0; index < chunk.length;) {
      if (index > 0) yield;
      try {
        index = this.#appendSlice(chunk, index);
      } catch (cause) {
        throw cause instanceof MalformedRunError
          ? cause
          : new MalformedRunError("a step does not fit the steps before it", { cause });
      } finally {
        for (const mark of this.#openMarks) mark.end = this.length;
      }
    }
  }

  /** Says that no more steps will come, which frees what only recording needs. */
  close(): void {
    this.#history.close();
  }

  /** Takes over the steps of `whole` up to a position. Nothing that is read from this run can tell what comes after. */
  catchUp(whole: Run, position: number): void {
    for (const text of whole.texts.slice(this.texts.length)) this.texts.push(text);
    this.#steps = whole.#steps;
    this.#history = whole.#history;
    for (; this.length < Math.min(position, whole.length); this.length++) {
      this.flip(this.length, this.length + 1, this.#latest);
      this.#index(whole.stepAt(this.length + 1) as Step, this.length + 1);
    }
    for (const mark of this.#openMarks) mark.end = this.length;
    this.isPartial = this.length < whole.length;
  }

  stepAt(position: number): Step | undefined {
    return this.#has(position) ? this.#steps.stepAt(position - 1) : undefined;
  }

  kindAt(position: number): StepKind | undefined {
    return this.#has(position) ? this.#steps.kindAt(position - 1) : undefined;
  }

  endsCall(position: number): boolean {
    return this.#has(position) && this.#steps.endsCall(position - 1);
  }

  /** The nearest position that ends a call, from `position` on in one direction. */
  callEndFrom(position: number, direction: 1 | -1): number | undefined {
    const end = this.#steps.callEndFrom(position - 1, direction) + 1;
    return this.#has(end) ? end : undefined;
  }

  /** The work done up to a position. */
  workAt(position: number): Work {
    return this.#steps.workOf(position);
  }

  /**
   * Takes `scene`, which is at one of two positions, to the other. That costs the same at any distance, unless `count`
   * is to be told the kind of each step between them.
   */
  flip(from: number, to: number, scene: Scene, count?: (kind: StepKind) => void): void {
    scene.budget.renew();
    scene.memory.moveTo(this.#history, scene.memory.position === from ? to : from);
    if (count) for (let index = from; index < to; index++) count(this.#steps.kindAt(index));
  }

  #has(position: number): boolean {
    return position >= 1 && position <= this.length;
  }

  /** The last `limit` lines printed up to a position, or fewer if they are long, and how many there are in all. */
  output(position: number, limit: number): Output {
    const total = countUpTo(this.#prints, position);
    // Most steps print nothing. The same object tells the console that it need not go through its lines again.
    if (this.#shownOutput?.output.total !== total || this.#shownOutput.limit !== limit)
      this.#shownOutput = { limit, output: this.#outputUpTo(total, limit) };
    return this.#shownOutput.output;
  }

  #outputUpTo(total: number, limit: number): Output {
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

  /** Returns the index of the first step that is left. Outside the generator, the engine optimises this loop. */
  #appendSlice(chunk: Chunk, from: number): number {
    const { memory, budget } = this.#latest;
    let index = from;
    for (let reads = 0; index < chunk.length && reads < READS_PER_SLICE; index++) {
      const position = (this.#history.position = this.length + 1);
      budget.renew();
      chunk.flip(index, index + 1, this.#history);
      memory.moveTo(this.#history, position);
      this.#index(chunk.stepAt(index), position);
      chunk.copyStep(index, this.#steps);
      this.length = position;
      reads += budget.spent;
    }
    return index;
  }

  #index(step: Step, position: number): void {
    const { kind } = step;
    this.lookout.observe(step, this.#latest, position);
    if (kind === "statement") {
      if (this.statements.length === 0) this.kinds.add(kind);
      if (!this.program.sites[step.site]) throw new MalformedRunError("a step names no place in the snippet");
      this.statements.push(position);
      this.statementSites.push(step.site);
      return;
    }
    this.kinds.add(kind);
    if (step.kind === "bind") this.veil.noteName(this.#latest.textAt(step.name + NAME.text), step.target);
    this.observer?.observe(step, this.#latest, position);
    if (kind === "print") this.#prints.push(position);
    if (EPISODE_EDGES.has(kind)) this.#mark(kind, position);
  }

  #mark(kind: StepKind, position: number): void {
    const episode = OPENS[kind];
    if (episode) {
      const mark = { episode, start: position, end: position };
      this.marks.push(mark);
      if (!this.episodes.has(episode)) this.marksByEpisode.set(episode, []);
      this.marksByEpisode.get(episode)?.push(mark);
      this.episodes.add(episode);
      this.#openMarks.push(mark);
    }
    const open = this.#openMarks.at(-1);
    if (open && open.episode === CLOSES[kind]) {
      open.end = position;
      this.#openMarks.pop();
    }
  }
}

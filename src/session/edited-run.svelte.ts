import { tick } from "svelte";
import { Quiz } from "../predict/quiz.svelte.ts";
import type { Outcome } from "../runner/outcome.ts";
import { Runner } from "../runner/runner.ts";
import { Survey } from "../stage/survey.ts";
import {
  START,
  endOfCode,
  followEdit,
  momentAt,
  reach,
  type Destination,
  type Moment,
} from "../timeline/destination.ts";
import { Player } from "../timeline/player.svelte.ts";
import { Run } from "../timeline/run.ts";
import { CrashGuard } from "./crash-guard.ts";

/** The pause in typing after which the snippet runs again. */
const EDIT_MILLISECONDS = 450;
/** How often a run that is still being recorded is shown anew. A short one is shown once, whole. */
const STREAM_MILLISECONDS = 200;
/** A longer run waits a millisecond more for so many steps, since drawing its large blocks holds up the rest of it. */
const STEPS_PER_MILLISECOND = 4000;

/** A run, and what the stage has learnt about it. */
export interface Recording {
  readonly run: Run;
  readonly survey: Survey;
}

interface StepListener {
  /** The user has gone to another step. */
  moved(): void;
  /** The step on screen is one to remember. */
  settled(): void;
}

/** A text, its latest run, and the step on screen. It keeps that place through edits. */
export class EditedRun {
  source = $state("");
  /** How the latest run ended; `undefined` while it runs or is about to. */
  outcome = $state.raw<Outcome>();
  /** The recording on screen, which the player is in. */
  recording = $state.raw<Recording>();
  /** Whether the picture is from an older text, since the present one cannot run. */
  stale = $state(false);
  readonly player = new Player(() => this.#userMoved());
  /** Whether the text is not being run, since its last run never came to an end. */
  held = $state(false);
  predicting = $state(false);
  /** The questions on the recording. While there is one, the player is in its run, which ends at the next question. */
  quiz = $state.raw<Quiz>();

  readonly #listener: StepListener;
  readonly #runner = new Runner();
  readonly #guard = new CrashGuard();
  /** Where to go in the run under way, until that is reached or the user goes elsewhere. */
  #destination: Destination | undefined;
  /** The place that the user chose. It outlasts the half-typed texts in which it cannot be found. */
  #anchor: { readonly run: Run; readonly position: number; readonly atEnd: boolean } | undefined;
  #editTimer: ReturnType<typeof setTimeout> | undefined;
  #streamTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(listener: StepListener) {
    this.#listener = listener;
    // The run was no crash after all, but another tab's, which has now ended.
    addEventListener("storage", () => this.held && !this.#guard.suspects(this.source) && this.run());
  }

  /** Whether the run on screen is that of the text in the editor, so that its lines and columns hold. */
  get inSync(): boolean {
    return this.recording?.run.source === this.source;
  }

  /** The moment on screen, or else the one that is waited for. */
  get moment(): Moment {
    const { shown } = this.player;
    if (shown) return momentAt(shown.playhead.run, shown.position);
    return this.#destination?.kind === "moment" ? this.#destination.moment : { statement: 0, offset: 0 };
  }

  open(source: string, destination: Destination): void {
    this.source = source;
    this.#anchor = this.recording = this.quiz = undefined;
    this.stale = false;
    this.player.clear();
    if (!this.#guard.suspects(source)) return this.#start(destination);
    this.end("stopped");
    this.#destination = destination;
    this.held = true;
  }

  edit(source: string): void {
    this.source = source;
    this.#halt();
    this.#editTimer = setTimeout(() => this.run(), EDIT_MILLISECONDS);
  }

  /** Runs the text now, and keeps the place where it can. */
  run(): void {
    const anchor = this.#anchor;
    if (!anchor) return this.#start(this.#destination ?? START);
    this.#start(anchor.atEnd ? { kind: "end" } : followEdit(anchor.run, anchor.position, this.source));
  }

  /** Runs the text now, and plays the statements from an offset to its end. */
  playTail(from: number): void {
    this.#start({ kind: "tail", from });
  }

  stop(): void {
    if (this.#editTimer) this.run();
    this.#runner.stop();
  }

  predict(on: boolean): void {
    if (on === this.predicting) return;
    this.predicting = on;
    if (this.recording && this.player.shown) this.#show(this.recording.run, this.player.shown.position);
  }

  restartQuiz(): void {
    if (!this.recording) return;
    this.#show(this.recording.run, 0);
    this.#userMoved();
  }

  /** Ends any run for a reason that is not the snippet's. The text and the picture stay. */
  end(state: Outcome["state"]): void {
    this.#halt();
    this.outcome = { state };
  }

  #halt(): void {
    clearTimeout(this.#editTimer);
    clearTimeout(this.#streamTimer);
    this.#editTimer = this.#streamTimer = this.outcome = undefined;
    this.#runner.cancel();
    this.#guard.leave();
    this.held = false;
    this.player.pause();
  }

  #start(destination: Destination): void {
    this.#halt();
    this.#destination = destination;
    const { source } = this;
    this.#guard.enter(source);
    let recording: Recording | undefined;
    this.#runner.run(source, {
      compiled(program) {
        const survey = new Survey();
        recording = { survey, run: new Run(source, program, survey) };
        return recording.run;
      },
      progressed: () => {
        this.#streamTimer ??= setTimeout(
          () => {
            this.#streamTimer = undefined;
            // Questions are chosen from a whole run, and a glimpse of it would answer them.
            if (recording && !this.predicting) this.#present(recording);
          },
          STREAM_MILLISECONDS + (recording?.run.length ?? 0) / STEPS_PER_MILLISECOND,
        );
      },
      ended: (outcome) => {
        clearTimeout(this.#streamTimer);
        this.outcome = outcome;
        // Drawing a run can take the tab down too.
        void tick().then(() => this.outcome && this.#guard.leave());
        if (recording && recording.run.length > 0) return this.#present(recording);
        this.stale = this.recording !== undefined && !this.inSync;
        this.#listener.settled();
      },
    });
  }

  /** Shows a recording at its destination, or at its newest step while that lies further on. */
  #present(recording: Recording): void {
    const { run } = recording;
    const destination = this.#destination;
    // Only a finished run tells where the tail ends.
    if (destination?.kind === "tail" && !this.outcome) return;
    const reached = destination
      ? reach(run, destination, this.outcome !== undefined)
      : this.player.shown?.position;
    this.recording = recording;
    this.stale = false;
    this.#show(run, reached ?? run.length);
    if (reached === undefined) return;
    this.#destination = undefined;
    if (destination && (destination.kind !== "place" || this.#isAnchorsStatement())) this.#setAnchor();
    this.#listener.settled();
    if (destination?.kind === "tail" && reached < endOfCode(run)) this.player.playTo(endOfCode(run));
  }

  #show(run: Run, position: number): void {
    this.quiz = this.predicting && this.outcome ? new Quiz(run, position) : undefined;
    this.player.show(this.quiz?.run ?? run, this.quiz?.start ?? position);
  }

  #isAnchorsStatement(): boolean {
    const textAt = (run: Run, position: number): string => {
      const site = run.program.sites[run.statementSites[momentAt(run, position).statement - 1]];
      return site ? run.source.slice(site.from, site.to) : "";
    };
    const [anchor, { shown }] = [this.#anchor, this.player];
    return (
      !anchor ||
      !shown ||
      textAt(anchor.run, anchor.position) ===
        textAt(this.recording?.run ?? shown.playhead.run, shown.position)
    );
  }

  #setAnchor(): void {
    const [{ shown }, run] = [this.player, this.recording?.run];
    this.#anchor = shown && run && { run, position: shown.position, atEnd: shown.position === run.length };
  }

  #userMoved(): void {
    this.#listener.moved();
    this.#destination = undefined;
    this.#setAnchor();
    this.#listener.settled();
  }
}

import { FIRST_LESSON, destinationOf, type Lesson } from "../lessons/lessons.ts";
import type { Outcome } from "../runner/outcome.ts";
import { Runner } from "../runner/runner.ts";
import { Survey } from "../stage/survey.ts";
import { START, followEdit, momentAt, reach, type Destination } from "../timeline/destination.ts";
import type { Level } from "../timeline/navigation.ts";
import { Player } from "../timeline/player.svelte.ts";
import { Run } from "../timeline/run.ts";
import { AddressBar } from "./address-bar.ts";
import { LinkError, readLink, writeLink } from "./link.ts";

/** The pause in typing after which the snippet runs again. */
const EDIT_MILLISECONDS = 450;
/** How often a run that is still being recorded is shown anew. A short one is shown once, whole. */
const STREAM_MILLISECONDS = 200;

/** A run, and what the stage has learnt about it. */
export interface Recording {
  readonly run: Run;
  readonly survey: Survey;
}

/** The whole session: the text, its run, and the step on screen. The components only show it and pass commands on. */
export class Playground {
  source = $state("");
  /** Goes up when the text is replaced by another snippet. */
  documentKey = $state(0);
  /** How the latest run ended; `undefined` while it runs or is about to. */
  outcome = $state.raw<Outcome>();
  /** The recording on screen, which the player is in. */
  recording = $state.raw<Recording>();
  /** Whether the picture is from an older text, since the present one cannot run. */
  stale = $state(false);
  readonly player = new Player(() => this.#userMoved());

  /** Whether a lesson has been opened, and neither stepped nor edited since. */
  #untouchedLesson = $state(false);
  #showSpans = $state(false);
  readonly #runner = new Runner();
  readonly #address = new AddressBar((fragment) => this.#openFragment(fragment));
  /** Where to go in the run under way, until that is reached or the user goes elsewhere. */
  #destination: Destination | undefined;
  /** The place that the user chose. It outlasts the half-typed texts in which it cannot be found. */
  #anchor: { readonly run: Run; readonly position: number; readonly atEnd: boolean } | undefined;
  #editTimer: ReturnType<typeof setTimeout> | undefined;
  #streamTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.#openFragment(location.hash);
  }

  get state(): "running" | Outcome["state"] {
    return this.outcome?.state ?? "running";
  }

  /** Whether the run on screen is that of the text in the editor, so that its lines and columns hold. */
  get inSync(): boolean {
    return this.recording?.run.source === this.source;
  }

  /** Whether a lesson has opened in the middle of its run, and the user has yet to move. */
  get skippedSetUp(): boolean {
    return this.#untouchedLesson && (this.player.shown?.position ?? 0) > 0;
  }

  /** Whether Qt 6's tables are drawn with their spans. It travels in the link. */
  get showSpans(): boolean {
    return this.#showSpans;
  }

  set showSpans(shown: boolean) {
    this.#showSpans = shown;
    this.#saveAddress();
  }

  openLesson(lesson: Lesson): void {
    this.#address.push();
    this.#open(lesson.source, destinationOf(lesson));
    this.#untouchedLesson = true;
  }

  edit(source: string): void {
    this.#untouchedLesson = false;
    this.source = source;
    this.#halt();
    this.#editTimer = setTimeout(() => this.run(), EDIT_MILLISECONDS);
    this.#saveAddress();
  }

  /** Runs the text now, and keeps the place where it can. */
  run(): void {
    const anchor = this.#anchor;
    if (!anchor) return this.#start(this.#destination ?? START);
    this.#start(anchor.atEnd ? { kind: "end" } : followEdit(anchor.run, anchor.position, this.source));
  }

  stop(): void {
    if (this.#editTimer) this.run();
    this.#runner.stop();
  }

  stepBy(level: Level): void {
    this.player.level = level;
    this.#saveAddress();
  }

  /** The session link of the text and step on screen. */
  link(): string {
    this.#saveAddress();
    this.#address.flush();
    return this.#address.linkTo(this.#fragment());
  }

  #saveAddress(): void {
    this.#address.replace(this.#fragment());
  }

  #fragment(): string {
    const { shown, level } = this.player;
    const waitingFor =
      this.#destination?.kind === "moment" ? this.#destination.moment : { statement: 0, offset: 0 };
    return writeLink({
      source: this.source,
      level,
      showSpans: this.#showSpans,
      moment: shown ? momentAt(shown.playhead.run, shown.position) : waitingFor,
    });
  }

  #openFragment(fragment: string): void {
    try {
      const link = readLink(fragment);
      this.player.level = link?.level ?? "detail";
      this.#showSpans = link?.showSpans ?? false;
      this.#open(link?.source ?? FIRST_LESSON.source, link?.destination ?? destinationOf(FIRST_LESSON));
      this.#untouchedLesson = !link;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      // Whatever is in the editor stays.
      this.#halt();
      this.outcome = { state: "failed", message: error.message };
    }
  }

  #open(source: string, destination: Destination): void {
    this.source = source;
    this.documentKey++;
    this.#anchor = this.recording = undefined;
    this.stale = false;
    this.player.clear();
    this.#start(destination);
  }

  #halt(): void {
    clearTimeout(this.#editTimer);
    clearTimeout(this.#streamTimer);
    this.#editTimer = this.#streamTimer = this.outcome = undefined;
    this.#runner.cancel();
    this.player.pause();
  }

  #start(destination: Destination): void {
    this.#halt();
    this.#destination = destination;
    const { source } = this;
    let recording: Recording | undefined;
    this.#runner.run(source, {
      compiled(program) {
        const survey = new Survey();
        recording = { survey, run: new Run(source, program, survey) };
        return recording.run;
      },
      progressed: () => {
        this.#streamTimer ??= setTimeout(() => {
          this.#streamTimer = undefined;
          if (recording) this.#present(recording);
        }, STREAM_MILLISECONDS);
      },
      ended: (outcome) => {
        clearTimeout(this.#streamTimer);
        this.outcome = outcome;
        if (recording && recording.run.length > 0) return this.#present(recording);
        this.stale = this.recording !== undefined && !this.inSync;
        this.#saveAddress();
      },
    });
  }

  /** Shows a recording at its destination, or at its newest step while that lies further on. */
  #present(recording: Recording): void {
    const { run } = recording;
    const destination = this.#destination;
    const reached = destination
      ? reach(run, destination, this.outcome !== undefined)
      : this.player.shown?.position;
    this.recording = recording;
    this.stale = false;
    this.player.show(run, reached ?? run.length);
    if (reached === undefined) return;
    this.#destination = undefined;
    if (destination && (destination.kind !== "place" || this.#isAnchorsStatement())) this.#setAnchor();
    this.#saveAddress();
  }

  #isAnchorsStatement(): boolean {
    const textAt = (run: Run, position: number): string => {
      const site = run.program.sites[run.statementSites[momentAt(run, position).statement - 1]];
      return site ? run.source.slice(site.from, site.to) : "";
    };
    const [anchor, { shown }] = [this.#anchor, this.player];
    return (
      !anchor || !shown || textAt(anchor.run, anchor.position) === textAt(shown.playhead.run, shown.position)
    );
  }

  #setAnchor(): void {
    const { shown } = this.player;
    this.#anchor = shown && {
      run: shown.playhead.run,
      position: shown.position,
      atEnd: shown.position === shown.length,
    };
  }

  #userMoved(): void {
    this.#untouchedLesson = false;
    this.#destination = undefined;
    this.#setAnchor();
    this.#saveAddress();
  }
}

import { randomId, type Draft } from "../drafts/draft-store.ts";
import { Drafts, UNTITLED } from "../drafts/drafts.svelte.ts";
import { Shelf } from "../drafts/shelf.ts";
import { FileError } from "../files/decode.ts";
import { readSnippetFile, saveSnippetFile, snippetNameOf } from "../files/snippet-file.ts";
import { directivesOf } from "../lessons/directives.ts";
import { FIRST_LESSON, LESSONS, type Lesson } from "../lessons/lessons.ts";
import { LinkError, readLink, writeLink, type OpenedLink, type Session } from "../link/link.ts";
import type { Quiz } from "../predict/quiz.svelte.ts";
import type { Outcome } from "../runner/outcome.ts";
import { FIRST_STOP, START, type Destination } from "../timeline/destination.ts";
import type { Level } from "../timeline/navigation.ts";
import { AddressBar, type Entry, type EntryNote } from "./address-bar.ts";
import { EditedRun, type Recording } from "./edited-run.svelte.ts";
import type { Notice } from "./notice.ts";

/** How much of a lesson's title names its draft. */
const LONGEST_TITLE = 60;

const NEW_SNIPPET = `import { QHash, QString, int } from "bucketscope/qt6";

const hash = new QHash(QString, int);
hash.insert("one", 1);
`;

/** The whole session: which snippet is open, how it is shown, and where it is kept. Components pass commands to it. */
export class Playground {
  /** Goes up when the text is replaced by another snippet. */
  documentKey = $state(0);
  notice = $state.raw<Notice>();
  /** Whether the address held a link. Someone who was sent one has come for that, and gets no tour. */
  cameByLink = $state(false);

  /** Whether a lesson has been opened, and neither stepped nor edited since. */
  #untouchedLesson = $state(false);
  #showSpans = $state(false);
  readonly #address = new AddressBar((entry) => this.#openEntry(entry));
  readonly #tab = this.#address.entry.note?.tab ?? randomId();
  readonly #edited = new EditedRun({
    moved: () => (this.#untouchedLesson = false),
    settled: () => this.#saveAddress(),
  });

  readonly player = this.#edited.player;
  readonly drafts = new Drafts(new Shelf(), this.#tab, ({ name }) => {
    const message = `Another tab has changed this snippet. Both versions are kept: this one is now “${name}”.`;
    this.notice = { kind: "news", message };
    this.#saveAddress();
  });

  constructor() {
    addEventListener("storage", () => this.drafts.refresh());
    this.#openEntry(this.#address.entry);
  }

  get source(): string {
    return this.#edited.source;
  }

  get outcome(): Outcome | undefined {
    return this.#edited.outcome;
  }

  get state(): "running" | Outcome["state"] {
    return this.outcome?.state ?? "running";
  }

  get recording(): Recording | undefined {
    return this.#edited.recording;
  }

  get stale(): boolean {
    return this.#edited.stale;
  }

  get inSync(): boolean {
    return this.#edited.inSync;
  }

  get held(): boolean {
    return this.#edited.held;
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

  /** Whether the run pauses to ask what comes next. It travels in the link. */
  get predicting(): boolean {
    return this.#edited.predicting;
  }

  set predicting(on: boolean) {
    this.#edited.predict(on);
    this.#saveAddress();
  }

  get quiz(): Quiz | undefined {
    return this.#edited.quiz;
  }

  restartQuiz(): void {
    this.#edited.restartQuiz();
  }

  /** What a link to the text and step on screen holds. */
  get session(): Session {
    const { source, moment, predicting } = this.#edited;
    return { source, moment, level: this.player.level, showSpans: this.#showSpans, predicting };
  }

  openLesson(lesson: Lesson): void {
    this.#visit(lesson.source, draftNameFor(lesson.source), FIRST_STOP);
    this.#untouchedLesson = true;
  }

  openDraft(draft: Draft): void {
    this.#visit(draft.source, draft);
  }

  openNew(): void {
    this.#visit(NEW_SNIPPET, UNTITLED);
  }

  openRecovered(source: string): void {
    this.#visit(source, "Recovered from a link");
    this.notice = {
      kind: "news",
      message: "This text is from a damaged link. It may be incomplete or altered.",
    };
  }

  async openFile(file: File): Promise<void> {
    try {
      const { source, guessed } = await readSnippetFile(file);
      const name = snippetNameOf(file.name);
      const known = this.drafts.all.find((draft) => draft.source === source && draft.name.startsWith(name));
      this.#visit(source, known ?? name);
      if (!known) this.drafts.save(source);
      this.#saveAddress();
      const message = `“${file.name}” was read as Windows-1252. If letters look wrong, save it as UTF-8 and open it again.`;
      if (guessed) this.notice = { kind: "news", message };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.notice = { kind: "problem", message: `“${file.name}” cannot be opened: ${error.message}.` };
    }
  }

  saveFile(): void {
    saveSnippetFile(lessonOf(this.source)?.title ?? this.drafts.name, this.source);
  }

  edit(source: string): void {
    this.#untouchedLesson = false;
    this.#dropProblem();
    this.#edited.edit(source);
    this.drafts.save(source);
    this.#saveAddress();
  }

  /** Takes a text with lines added at its end, from the offset `from`, and plays those. */
  playAppended({ source, from }: { source: string; from: number }): void {
    this.edit(source);
    this.#edited.playTail(from);
  }

  run(): void {
    this.#dropProblem();
    this.#edited.run();
  }

  stop(): void {
    this.#edited.stop();
  }

  stepBy(level: Level): void {
    this.player.level = level;
    this.#saveAddress();
  }

  /** Brings the address up to date now, where it would otherwise wait its turn. */
  flushAddress(): void {
    this.#address.flush();
  }

  #dropProblem(): void {
    if (this.notice?.kind === "problem") this.notice = undefined;
  }

  #saveAddress(): void {
    this.#address.replace(this.#entry());
  }

  #entry(): Entry {
    const { current } = this.drafts;
    const note = { tab: this.#tab, draft: current?.id, wrote: current?.tab === this.#tab };
    return { fragment: writeLink(this.session), note };
  }

  /** Opens a snippet in a history entry of its own. */
  #visit(source: string, draft: Draft | string, destination = START): void {
    this.#open(source, draft, destination);
    this.#address.push(this.#entry());
  }

  #open(source: string, draft: Draft | string, destination: Destination): void {
    this.documentKey++;
    this.notice = undefined;
    this.#untouchedLesson = false;
    this.drafts.turnTo(draft);
    this.#edited.open(source, destination);
  }

  #openEntry({ fragment, note }: Entry): void {
    const draft = note?.draft === undefined ? undefined : this.drafts.find(note.draft);
    this.cameByLink = true;
    try {
      const link = readLink(fragment);
      this.player.level = link?.level ?? "detail";
      this.#showSpans = link?.showSpans ?? false;
      this.#edited.predict(link?.predicting ?? false);
      if (link) this.#openLink(link, draft, note);
      else this.#openHome();
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      // The user's own text can outgrow what a link may hold.
      if (draft && error.damage === "tooLarge") return this.#open(draft.source, draft, START);
      this.#edited.end("failed");
      this.notice = { kind: "problem", message: error.message, recovered: error.recovered };
    }
  }

  #openLink({ source, destination }: OpenedLink, draft?: Draft, note?: EntryNote): void {
    if (!draft) return this.#open(source, draftNameFor(source), destination);
    // The address can lag behind the last keystrokes; the draft cannot.
    if (draft.tab === this.#tab || draft.source === source)
      return this.#open(draft.source, draft, destination);
    // Another tab has changed the draft while this one was away.
    this.#open(source, { ...draft, source, tab: note?.wrote ? this.#tab : draft.tab }, destination);
    this.drafts.refresh();
  }

  /** An address without a link carries on with the latest draft, or else starts the first lesson. */
  #openHome(): void {
    this.cameByLink = false;
    const latest = this.drafts.all.find(({ source }) => source.trim() !== "");
    if (latest) return this.#open(latest.source, latest, START);
    this.#open(FIRST_LESSON.source, draftNameFor(FIRST_LESSON.source), FIRST_STOP);
    this.#untouchedLesson = true;
  }
}

function lessonOf(source: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.source === source);
}

function draftNameFor(source: string): string {
  const lesson = lessonOf(source);
  return lesson ? `${lesson.title} (edited)` : directivesOf(source).title.slice(0, LONGEST_TITLE) || UNTITLED;
}

<script lang="ts">
  import ProblemFlag from "../access/ProblemFlag.svelte";
  import CommandBar from "../commands/CommandBar.svelte";
  import CostPanel from "../cost/CostPanel.svelte";
  import Editor from "../editor/Editor.svelte";
  import FirstHints from "../help/FirstHints.svelte";
  import KeyList from "../help/KeyList.svelte";
  import LessonCard from "../lessons/view/LessonCard.svelte";
  import NoteCallout from "../lessons/view/NoteCallout.svelte";
  import { NOTHING_TO_TELL } from "../narration/snippet-narrators.ts";
  import StageOutline from "../outline/StageOutline.svelte";
  import { diagnose } from "../paste/diagnose.ts";
  import BareListing from "../predict/BareListing.svelte";
  import PredictBar from "../predict/PredictBar.svelte";
  import { askingOf } from "../predict/asking.ts";
  import { Presentation } from "../present/presentation.svelte.ts";
  import PresentBar from "../present/PresentBar.svelte";
  import "../present/presenting.css";
  import type { Outcome } from "../runner/outcome.ts";
  import { Playground } from "../session/playground.svelte.ts";
  import DamageBoundary from "../timeline/DamageBoundary.svelte";
  import { headingOf } from "../traps/note.ts";
  import { trapNotes } from "../traps/notes.ts";
  import TrapCallout from "../traps/view/TrapCallout.svelte";
  import Caption from "./Caption.svelte";
  import Controls from "./Controls.svelte";
  import { emptinessOf } from "./emptiness.ts";
  import EmptyStage from "./EmptyStage.svelte";
  import Header from "./Header.svelte";
  import { handleKey, handleSaveKey } from "./keys.ts";
  import Notices from "./Notices.svelte";
  import { onStage } from "./on-stage.ts";
  import Panels from "./Panels.svelte";
  import { LEAST, Panes } from "./panes.svelte.ts";
  import { preferences } from "./preferences.svelte.ts";
  import RunProblem from "./RunProblem.svelte";
  import { pageScale } from "./scale.ts";
  import FileDrop from "./snippets/FileDrop.svelte";
  import Splitter from "./Splitter.svelte";
  import Stage from "./Stage.svelte";
  import Sweep from "./Sweep.svelte";

  const playground = new Playground();
  const { player } = playground;
  const presentation = new Presentation();
  const panes = new Panes();

  const quiz = $derived(playground.quiz);
  const survey = $derived((quiz ?? playground.recording)?.survey);
  const moment = $derived(player.shown && survey && onStage(player.shown, survey));
  const narration = $derived(
    moment ? (quiz?.retell(moment.shown.position, moment.narration) ?? moment.narration) : NOTHING_TO_TELL,
  );
  /** While predicting, the code is shown without its comments, unless it does not compile. */
  const listsCode = $derived(playground.predicting && (playground.inSync || !playground.outcome));
  const highlights = $derived(
    playground.inSync && moment
      ? { running: moment.shown.playhead.statement, call: moment.shown.playhead.call }
      : {},
  );
  const diagnosis = $derived(
    playground.outcome?.state === "failed" && playground.outcome.message
      ? diagnose(playground.source)
      : undefined,
  );
  const outcome = $derived.by((): Outcome | undefined => {
    // How the run ends could give an answer away.
    if (quiz?.next && playground.inSync) return { state: "done" };
    return diagnosis ? { state: "failed", ...diagnosis } : playground.outcome;
  });
  const failure = $derived(
    playground.inSync && moment?.shown.playhead.step?.kind === "fail" ? outcome?.message : undefined,
  );
  const problem = $derived(
    outcome?.position && outcome.message && outcome.state !== "done"
      ? { message: outcome.message, position: outcome.position }
      : undefined,
  );

  const traps = $derived.by(() => {
    const { shown } = player;
    if (!shown || quiz?.speaksAt(shown.position)) return [];
    return trapNotes(shown.playhead.run).filter(({ position }) => position === shown.position);
  });
  const trapWords = $derived(
    traps.map((note) => ` ${headingOf(note)}. ${note.happened} Cure: ${note.cure}`).join(""),
  );

  const emptiness = $derived(emptinessOf(moment, playground.recording?.survey, outcome));
  const scale = $derived(pageScale());
  // Code grows by half as much as other text, since its lines should not wrap.
  const codeScale = $derived((scale * (1 + presentation.textSize)) / 2);
  // A problem is shown with the code, so it brings the code back.
  const showsCode = $derived(!presentation.active || presentation.showsCode || Boolean(outcome?.message));
  const showsCost = $derived(presentation.active && presentation.showsCost);

  /** Predicting would take the editor away in the middle of a word. */
  function edit(source: string): void {
    playground.predicting = false;
    playground.edit(source);
  }

  $effect(() => {
    document.documentElement.dataset.theme = preferences.theme;
    document.documentElement.style.fontSize = `${100 * scale}%`;
  });
</script>

<svelte:window
  onkeydown={(event) => handleKey(event, playground)}
  onkeydowncapture={(event) => handleSaveKey(event, playground)}
/>
<KeyList />
<FileDrop onfile={(file) => playground.openFile(file)} />

<div
  class={["app", { presenting: presentation.active, "with-code": showsCode || showsCost }]}
  data-run={playground.state}
  style:--code-width="{panes.codeWidth}px"
  style:--text-size={presentation.textSize}
>
  <div class="top">
    <Notices {playground} />
    <div hidden={presentation.active}><Header {playground} onpresent={() => presentation.start()} /></div>
    {#if presentation.active}<PresentBar {playground} {presentation} />{/if}
  </div>
  <main>
    {#if !playground.cameByLink && !presentation.active}<FirstHints />{/if}
    {#key playground.documentKey}
      <DamageBoundary shown={player.shown}>
        <Stage
          {moment}
          stale={playground.stale}
          textSize={presentation.textSize}
          spotlights
          asking={askingOf(playground)}
          bind:showSpans={playground.showSpans}
        >
          {#if emptiness}<EmptyStage reason={emptiness} />{/if}
          <Sweep {player} />
          {#if !playground.predicting && !presentation.active}<NoteCallout shown={player.shown} />{/if}
        </Stage>
      </DamageBoundary>
    {/key}
    <ProblemFlag {outcome} />
    <div class="caption">
      <Caption title={narration.title} reason={failure ?? narration.reason} cover={trapWords} />
      {#if !playground.predicting && presentation.active}<NoteCallout shown={player.shown} below />{/if}
      <TrapCallout notes={traps} />
    </div>
    {#if playground.predicting}<PredictBar {playground} />{/if}
    <StageOutline {moment} />
  </main>
  <Controls {playground} />
  <aside aria-label="Code">
    {#if !playground.predicting && !presentation.active}<LessonCard
        {playground}
        crowded={panes.tallPanel}
      />{/if}
    {#if listsCode && showsCode}
      <BareListing source={playground.source} scale={codeScale} running={highlights.running} />
    {/if}
    <div class="editor" hidden={listsCode || !showsCode}>
      <Editor
        source={playground.source}
        documentKey={playground.documentKey}
        theme={preferences.theme}
        scale={codeScale}
        ready={moment !== undefined || outcome !== undefined}
        {...highlights}
        {problem}
        notes={playground.inSync ? trapNotes(player.shown?.playhead.run) : []}
        onedit={edit}
        onrun={() => playground.run()}
        ongutter={(line) => playground.inSync && player.jumpToLine(line)}
      />
    </div>
    <!-- The page has one alert at a time. -->
    {#if outcome?.message && playground.notice?.kind !== "problem"}
      <RunProblem {playground} {outcome} {diagnosis} />
    {/if}
    {#if !playground.predicting}<div class="commands" hidden={!showsCode}>
        <CommandBar {playground} />
      </div>{/if}
    {#if showsCost && moment}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (a tall chart scrolls) -->
      <section class="cost" aria-label="Cost" tabindex="0">
        <DamageBoundary shown={moment.shown}>
          <CostPanel shown={moment.shown} onseek={(position) => player.seek(position)} />
        </DamageBoundary>
      </section>
    {/if}
    <Splitter
      label="Height of the panels"
      pane="below"
      size={panes.panelsHeight}
      least={LEAST.panels}
      most={panes.mostHeight}
      onresize={(size) => (panes.chosenHeight = size)}
    />
    <Panels
      shown={moment?.shown}
      line={narration.line}
      height={panes.panelsHeight}
      documentKey={playground.documentKey}
      onseek={(position) => player.seek(position)}
      ontall={(tall) => (panes.tallPanel = tall)}
    />
  </aside>
  <Splitter
    label="Width of the code"
    pane="left"
    size={panes.codeWidth}
    least={LEAST.code}
    most={panes.mostWidth}
    onresize={(size) => (panes.chosenWidth = size)}
  />
</div>

<style>
  .app {
    display: grid;
    grid-template:
      "header header header" auto
      "code splitter stage" minmax(0, 1fr)
      "controls controls controls" auto / var(--code-width) 1px minmax(0, 1fr);
    height: 100dvh;
  }
  main,
  aside {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .top {
    grid-area: header;
  }
  main {
    grid-area: stage;
  }
  aside {
    grid-area: code;
  }
  .caption {
    position: relative;
    flex: none;
    padding-bottom: 0.375rem;
  }

  .editor {
    flex: 1;
    min-height: 0;
  }
  .commands {
    flex: none;
  }
  .cost {
    flex: 1;
    min-height: 0;
    padding-top: 0.5rem;
    overflow: auto;
    font: 0.7812rem/1.188rem var(--font-mono);
    outline-offset: -2px;
  }
  @media (max-width: 760px) {
    .app {
      grid-template:
        "header" auto "stage" max(26.25rem, 100svh - 13.88rem)
        "controls" auto "code" 46rem / minmax(0, 1fr);
      height: auto;
    }
  }
  /* A phone on its side has no height to share: the caption and the controls go beside the stage, the code below. */
  @media (max-height: 500px) and (orientation: landscape) {
    .app {
      grid-template:
        "header header" auto
        "stage caption" minmax(0, 1fr)
        "stage controls" auto
        "code code" calc(100svh + 7.5rem) / minmax(0, 1fr) 18.12rem;
      height: calc(200svh + 7.5rem);
    }
    main {
      display: contents;
    }
    main > :global(.stage) {
      grid-area: stage;
      border-right: 1px solid var(--line);
    }
    .caption {
      grid-area: caption;
      overflow-y: auto;
    }
    .caption :global([role="status"]) {
      height: auto;
      padding-inline: 0.75rem;
      font-size: 0.8438rem;
      border: 0;
    }
    .caption :global(strong) {
      font-size: 1.1em;
      white-space: normal;
    }
    aside {
      border-top: 1px solid var(--line);
    }
  }
</style>

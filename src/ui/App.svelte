<script lang="ts">
  import { innerHeight, innerWidth } from "svelte/reactivity/window";
  import Editor from "../editor/Editor.svelte";

  import { NOTHING_TO_TELL } from "../narration/snippet-narrators.ts";
  import { diagnose } from "../paste/diagnose.ts";
  import type { Outcome } from "../runner/outcome.ts";
  import { Playground } from "../session/playground.svelte.ts";
  import { clamp } from "../stage/geometry.ts";
  import DamageBoundary from "../timeline/DamageBoundary.svelte";
  import { trapNotes } from "../traps/notes.ts";
  import TrapCallout from "../traps/view/TrapCallout.svelte";
  import Caption from "./Caption.svelte";
  import Controls from "./Controls.svelte";
  import EmptyStage, { type Emptiness } from "./EmptyStage.svelte";
  import Header from "./Header.svelte";
  import { handleKey, handleSaveKey } from "./keys.ts";
  import Notices from "./Notices.svelte";
  import { onStage } from "./on-stage.ts";
  import Panels from "./Panels.svelte";
  import { preferences } from "./preferences.svelte.ts";
  import RunProblem from "./RunProblem.svelte";
  import { pageScale } from "./scale.ts";
  import FileDrop from "./snippets/FileDrop.svelte";
  import Splitter from "./Splitter.svelte";
  import Stage from "./Stage.svelte";

  const CODE_SHARE = 0.33;
  const PANELS_HEIGHT = { usual: 182, tall: 400 };
  const LEAST = { code: 240, stage: 320, panels: 36, aboveThePanels: 260 };

  const playground = new Playground();
  const { player } = playground;

  const moment = $derived(
    player.shown && playground.recording && onStage(player.shown, playground.recording.survey),
  );
  const narration = $derived(moment?.narration ?? NOTHING_TO_TELL);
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
  const outcome = $derived<Outcome | undefined>(
    diagnosis ? { state: "failed", ...diagnosis } : playground.outcome,
  );
  const failure = $derived(
    playground.inSync && moment?.shown.playhead.step?.kind === "fail" ? outcome?.message : undefined,
  );
  const problem = $derived(
    outcome?.position && outcome.message && outcome.state !== "done"
      ? { message: outcome.message, position: outcome.position }
      : undefined,
  );

  const emptiness = $derived.by((): Emptiness | undefined => {
    if (!moment && outcome && !outcome.message && outcome.state !== "done") return "notRun";
    if (!moment) return outcome ? "nothingRan" : "loading";
    if (moment.cast.handles.length + moment.cast.blocks.length + moment.cast.pointers.length > 0)
      return undefined;
    return moment.survey.hasContainers || !outcome ? "notYet" : "noContainer";
  });

  const scale = $derived(pageScale());
  let chosenWidth = $state<number>();
  let chosenHeight = $state<number>();
  let tallPanel = $state(false);
  const mostWidth = $derived((innerWidth.current ?? 0) - LEAST.stage);
  const mostHeight = $derived((innerHeight.current ?? 0) - LEAST.aboveThePanels);
  const codeWidth = $derived(
    clamp(chosenWidth ?? Math.round((innerWidth.current ?? 0) * CODE_SHARE), LEAST.code, mostWidth),
  );
  const panelsHeight = $derived(
    clamp(
      chosenHeight ?? Math.round(PANELS_HEIGHT[tallPanel ? "tall" : "usual"] * scale),
      LEAST.panels,
      mostHeight,
    ),
  );

  $effect(() => {
    document.documentElement.dataset.theme = preferences.theme;
    document.documentElement.style.fontSize = `${100 * scale}%`;
  });
</script>

<svelte:window
  onkeydown={(event) => handleKey(event, playground)}
  onkeydowncapture={(event) => handleSaveKey(event, playground)}
/>
<FileDrop onfile={(file) => playground.openFile(file)} />

<div class="app" data-run={playground.state} style:--code-width="{codeWidth}px">
  <div class="top">
    <Notices {playground} />
    <Header {playground} />
  </div>
  <main>
    {#key playground.documentKey}
      <DamageBoundary shown={player.shown}>
        <Stage {moment} stale={playground.stale} bind:showSpans={playground.showSpans}>
          {#if emptiness}<EmptyStage reason={emptiness} />{/if}
        </Stage>
      </DamageBoundary>
    {/key}
    <div class="caption">
      <Caption title={narration.title} reason={failure ?? narration.reason} />
      <TrapCallout shown={player.shown} />
    </div>
  </main>
  <Controls {playground} />
  <aside aria-label="Code">
    <div class="editor">
      <Editor
        source={playground.source}
        documentKey={playground.documentKey}
        theme={preferences.theme}
        {scale}
        ready={moment !== undefined || outcome !== undefined}
        {...highlights}
        {problem}
        notes={playground.inSync ? trapNotes(player.shown?.playhead.run) : []}
        onedit={(source) => playground.edit(source)}
        onrun={() => playground.run()}
        ongutter={(line) => playground.inSync && player.jumpToLine(line)}
      />
    </div>
    <!-- The page has one alert at a time. -->
    {#if outcome?.message && playground.notice?.kind !== "problem"}
      <RunProblem {playground} {outcome} {diagnosis} />
    {/if}
    <Splitter
      label="Height of the panels"
      pane="below"
      size={panelsHeight}
      least={LEAST.panels}
      most={mostHeight}
      onresize={(size) => (chosenHeight = size)}
    />
    <Panels
      shown={moment?.shown}
      line={narration.line}
      height={panelsHeight}
      onseek={(position) => player.seek(position)}
      ontall={(tall) => (tallPanel = tall)}
    />
  </aside>
  <Splitter
    label="Width of the code"
    pane="left"
    size={codeWidth}
    least={LEAST.code}
    most={mostWidth}
    onresize={(size) => (chosenWidth = size)}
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
  @media (max-width: 760px) {
    .app {
      grid-template:
        "header" auto "stage" max(26.25rem, 100svh - 13.88rem)
        "controls" auto "code" 38.75rem / minmax(0, 1fr);
      height: auto;
    }
    .app:has(:global([data-lesson-note])) {
      --note-height: 1.875rem;
    }
    main {
      padding-top: var(--note-height, 0);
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

<!-- @component The picture of the step on screen, and the buttons for its camera. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { prefersReducedMotion } from "svelte/motion";
  import CameraKeys from "../access/CameraKeys.svelte";
  import type { Asking } from "../predict/asking.ts";
  import StageAnswer from "../predict/StageAnswer.svelte";
  import Spotlight from "../present/Spotlight.svelte";
  import { plural } from "../narration/voice.ts";
  import { Layout } from "../stage/layout.ts";
  import "../stage/stage.css";
  import "../stage/view/emphasis.css";
  import { StageView } from "../stage/view/stage-view.ts";
  import type { Shown } from "../timeline/player.svelte.ts";

  import Icon from "./Icon.svelte";
  import type { OnStage } from "./on-stage.ts";
  import { pageScale } from "./scale.ts";

  const ZOOM_STRIDE = 1.3;
  const FIT_MILLISECONDS = 300;
  /** With so many blocks there may be others, which no name on the stage leads to. */
  const MAY_BE_CAPPED = 100;

  interface Props {
    moment: OnStage | undefined;
    stale: boolean;
    showSpans: boolean;
    /** How many times their usual size the smallest labels are. */
    textSize?: number;
    /** Whether a node or block can be spotlit. That listens to the whole page's keys. */
    spotlights?: boolean;
    /** The question that waits for an answer. */
    asking?: Asking;
    /** Shown over the picture. */
    children: Snippet;
  }

  let {
    moment,
    stale,
    showSpans = $bindable(),
    textSize = 1,
    spotlights = false,
    asking,
    children,
  }: Props = $props();
  let width = $state(0);
  let height = $state(0);
  // The picture grows with the page, so that on a projector its least label does too.
  const scale = $derived(pageScale() * textSize);
  const size = $derived({ width: width / scale, height: height / scale });
  let drawing = $state<SVGSVGElement>();
  let spotlight = $state<string>();
  let manual = $state(false);
  let hidesSpans = $state(false);
  let unseen = $state.raw({ left: 0, right: 0 });
  let view = $state.raw<StageView>();
  let drawn: Shown | undefined;

  function mount(svg: SVGSVGElement): () => void {
    const mounted = new StageView(
      svg,
      (taken) => (manual = taken),
      (blocks) => (unseen = blocks),
    );
    view = mounted;
    return () => mounted.destroy();
  }

  const more = (blocks: number): string =>
    `${unseen.left + unseen.right >= MAY_BE_CAPPED ? "at least " : ""}${plural(blocks, "more block")}`;
  const unlessReduced = (duration: number): number => (prefersReducedMotion.current ? 0 : duration);

  $effect(() => {
    if (!view || !moment || width === 0 || height === 0) return;
    const { shown, cast, survey } = moment;
    const viewport = { ...size, showSpans };
    const layout = new Layout(shown.playhead, cast, survey, viewport);
    hidesSpans = layout.hidesSpans;
    // A resize draws the same step again, which is no movement.
    view.show(layout, viewport, shown === drawn ? 0 : unlessReduced(shown.motion));
    drawn = shown;
  });

  $effect(() => {
    const answerAt = asking?.answerAt;
    view?.emphasise({
      spotlight: asking ? undefined : spotlight,
      subject: asking?.subject,
      isChoice: answerAt && ((shape) => answerAt(shape) !== undefined),
    });
  });
</script>

<section
  class="stage"
  aria-label="Stage"
  data-stale={stale ? "" : undefined}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#if moment}
    <svg
      viewBox="0 0 {size.width} {size.height}"
      role="img"
      aria-label="The containers at this step"
      bind:this={drawing}
      {@attach mount}
    ></svg>
    {#if view && drawing}
      {#if spotlights}<Spotlight {view} {drawing} resting={Boolean(asking)} bind:spotlight />{/if}
      {#if asking}<StageAnswer {view} {drawing} {asking} />{/if}
    {/if}
    {#if unseen.left > 0}<p class="unseen left">← {more(unseen.left)}</p>{/if}
    {#if unseen.right > 0}<p class="unseen right">{more(unseen.right)} →</p>{/if}
    <CameraKeys {view} />
    <div class="camera">
      {#if moment.survey.hasSpans}
        <button
          class="button spans"
          role="switch"
          aria-checked={showSpans}
          disabled={hidesSpans}
          title={hidesSpans
            ? "This table is too large to show its spans"
            : "Show each span's offsets and entries"}
          onclick={() => (showSpans = !showSpans)}
        >
          <span class="knob"></span>Spans
        </button>
      {/if}
      <button
        class="button square"
        aria-label="Zoom in"
        title="Zoom in"
        onclick={() => view?.zoomBy(ZOOM_STRIDE)}
      >
        <Icon name="plus" />
      </button>
      <button
        class="button square"
        aria-label="Zoom out"
        title="Zoom out"
        onclick={() => view?.zoomBy(1 / ZOOM_STRIDE)}
      >
        <Icon name="minus" />
      </button>
      <button
        class={["button square", { primary: manual }]}
        aria-label="Fit and follow"
        title="Fit and follow"
        onclick={() => view?.fit(unlessReduced(FIT_MILLISECONDS))}
      >
        <Icon name="fit" />
      </button>
    </div>
  {/if}
  {#if stale}<p class="stale">Stale: this picture is from the last text that ran</p>{/if}
  {@render children()}
</section>

<style>
  section {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    background: var(--stage);
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    cursor: grab;
    user-select: none;
  }
  [data-stale] svg {
    opacity: 0.45;
    filter: grayscale(1);
  }
  .camera {
    position: absolute;
    z-index: 1;
    top: 0.5rem;
    right: 0.5rem;
    display: flex;
    gap: 0.25rem;
  }
  .camera button {
    min-width: 1.75rem;
    height: 1.75rem;
  }
  .camera button:not(.primary) {
    color: var(--muted);
  }
  .spans {
    gap: 0.3125rem;
    padding: 0 0.4375rem;
    font-size: 0.8125rem;
  }
  .spans:disabled {
    cursor: default;
    opacity: 1;
  }
  .spans:disabled .knob {
    background-color: var(--line);
  }
  .knob {
    width: 1.25rem;
    height: 0.75rem;
    background: radial-gradient(circle, var(--surface) 0.2188rem, transparent 0.2812rem) left / 0.75rem
      no-repeat var(--muted);
    border-radius: 0.375rem;
  }
  [aria-checked="true"] .knob {
    background-color: var(--accent);
    background-position: right;
  }
  .unseen {
    position: absolute;
    bottom: 0.375rem;
    padding: 0.125rem 0.625rem;
    margin: 0;
    font-size: 0.8125rem;
    font-weight: 550;
    color: var(--surface);
    pointer-events: none;
    background: var(--muted);
    border-radius: 0.75rem;
  }
  .left {
    left: 0.5rem;
  }
  .right {
    right: 0.5rem;
  }
  .stale {
    position: absolute;
    bottom: 0.75rem;
    left: 50%;
    width: max-content;
    max-width: 90%;
    padding: 0.3125rem 0.875rem;
    margin: 0;
    font-weight: 550;
    color: var(--surface);
    background: var(--ink);
    border-radius: 1rem;
    translate: -50%;
  }
</style>

<!-- @component The whole run as a slider. The page's own keys serve it. -->
<script lang="ts">
  import { EPISODES } from "../timeline/episodes.ts";
  import type { Player } from "../timeline/player.svelte.ts";
  import { layOutStrip } from "../timeline/strip.ts";
  import TrapMarkers from "../traps/view/TrapMarkers.svelte";
  import { pageScale } from "./scale.ts";

  // The drawing's own units, which grow with the page.
  const HEIGHT = 60;
  const BASELINE = 42;
  const STATEMENT_HEIGHT = 10;

  const { player }: { player: Player } = $props();
  let pixels = $state(0);
  const width = $derived(pixels / pageScale());
  let dragging = $state(false);
  const run = $derived(player.shown?.playhead.run);
  const length = $derived(player.shown?.length ?? 0);
  const position = $derived(player.shown?.position ?? 0);
  const strip = $derived(run && length > 0 ? layOutStrip(run, width) : { statements: [], marks: [] });
  const x = $derived(length > 0 ? (position / length) * width : 0);

  function seekTo(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const part = (event.clientX - event.currentTarget.getBoundingClientRect().left) / pixels;
    player.seek(Math.round(part * length), false);
  }
</script>

<div class="timeline">
  <div
    role="slider"
    tabindex="0"
    aria-label="Timeline"
    aria-valuemin="0"
    aria-valuemax={length}
    aria-valuenow={position}
    aria-valuetext="Step {position} of {length}"
    bind:clientWidth={pixels}
    onpointerdown={(event) => {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      dragging = true;
      seekTo(event);
    }}
    onpointermove={(event) => dragging && seekTo(event)}
    onlostpointercapture={() => (dragging = false)}
  >
    <svg aria-hidden="true" viewBox="0 0 {width} {HEIGHT}">
      <rect class="track" y={BASELINE - 1} {width} height="1" />
      {#each strip.statements as bar (bar.x)}
        <rect
          class={{ done: bar.x < x }}
          x={bar.x}
          width={bar.width}
          y={BASELINE - STATEMENT_HEIGHT}
          height={STATEMENT_HEIGHT}
          rx="2"
        />
      {/each}
      {#each strip.marks as { episode, labelAt, ...bar }, index (index)}
        {@const { height, colour } = EPISODES[episode]}
        <g data-mark={episode} style:--colour="var({colour})">
          <rect {...bar} y={BASELINE - height} {height} rx="2.5" />
          {#if labelAt !== undefined}<text x={labelAt} y={BASELINE + 15}>{episode}</text>{/if}
        </g>
      {/each}
      {#if length > 0}
        <g class="thumb" transform="translate({x},0)">
          <rect x="-1.5" y="6" width="3" height={BASELINE - 3} rx="1.5" />
          <circle cy="6" r="6" />
        </g>
      {/if}
    </svg>
  </div>
  <TrapMarkers {player} width={pixels} />
</div>

<style>
  .timeline {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  [role="slider"] {
    position: relative;
    height: 3.75rem;
    touch-action: none;
    cursor: pointer;
    user-select: none;
    border-radius: 0.25rem;
    outline-offset: 0.25rem;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  rect {
    fill: var(--line-strong);
  }
  .track {
    fill: var(--line);
  }
  .done {
    fill: color-mix(in srgb, var(--muted) 65%, var(--surface));
  }
  [data-mark] * {
    fill: var(--colour);
  }
  text {
    font-size: 12px;
    font-weight: 650;
    text-anchor: middle;
  }
  .thumb * {
    fill: var(--ink);
    stroke: var(--surface);
  }
</style>

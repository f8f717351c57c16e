<!-- @component A bar for the cost of each call, and a line for the running mean. -->
<script lang="ts">
  import { curveStepAfter, line, scaleLinear, scaleSymlog } from "d3";
  import { EPISODES } from "../timeline/episodes.ts";
  import { barsOf } from "./bars.ts";
  import type { Account } from "./ledger.ts";

  const HEIGHT = 86;
  const PLOT = { left: 34, top: 16, bottom: 4 };
  const PITCH = { least: 3, most: 22 };
  const LETTER_WIDTH = 6.6;
  /** Under a dearer call than this, the mean and all other calls would lie on the axis. */
  const MOST_LINEAR = 500;

  interface Props {
    account: Account;
    /** The account grows in place, so this tells when. */
    callCount: number;
    label: string;
    /** The cost at the top, which charts that are compared have in common. */
    ceiling: number;
    position: number;
    width: number;
    onseek: (position: number) => void;
  }

  const { account, callCount, label, ceiling, position, width, onseek }: Props = $props();
  const bars = $derived(
    callCount > 0 ? barsOf(account.calls, Math.floor((width - PLOT.left) / PITCH.least), account.peaks) : [],
  );
  const pitch = $derived(Math.min(PITCH.most, (width - PLOT.left) / bars.length));
  const isLogarithmic = $derived(ceiling > MOST_LINEAR);
  const y = $derived(
    (isLogarithmic ? scaleSymlog() : scaleLinear())
      .domain([0, ceiling])
      .range([HEIGHT - PLOT.bottom, PLOT.top]),
  );
  const xOf = (index: number): number => PLOT.left + index * pitch;
  const current = $derived(bars.findLastIndex(({ from }) => from <= position));
  const meanLine = $derived(
    line<number>(
      (_, index) => xOf(index),
      (mean) => y(mean),
    ).curve(curveStepAfter)([...bars, ...bars.slice(-1)].map(({ mean }) => mean)),
  );
  /** The dearest episodes are named first, as far as there is room. */
  const named = $derived(
    bars
      .flatMap(({ call }, index) =>
        call.episode && !EPISODES[call.episode].minor ? { call, text: call.episode, index } : [],
      )
      .sort((a, b) => b.call.cost - a.call.cost)
      .map((each) => {
        const half = (each.text.length * LETTER_WIDTH) / 2;
        return {
          ...each,
          half,
          x: Math.min(width - half, Math.max(PLOT.left + half, xOf(each.index) + pitch / 2)),
        };
      })
      .reduce<{ text: string; x: number; half: number; call: { cost: number } }[]>(
        (kept, each) =>
          kept.some(({ x, half }) => Math.abs(x - each.x) < half + each.half + 4) ? kept : [...kept, each],
        [],
      ),
  );

  function go(index: number): void {
    const bar = bars[Math.max(0, Math.min(bars.length - 1, index))];
    onseek(bar.call.start);
  }

  function onkeydown(event: KeyboardEvent): void {
    const index = { ArrowRight: current + 1, ArrowLeft: current - 1, Home: 0, End: bars.length - 1 }[
      event.key
    ];
    if (index === undefined) return;
    event.preventDefault();
    go(index);
  }

  const describe = ({ call, mean }: (typeof bars)[number]): string =>
    `${call.method}(): cost ${call.cost}${call.episode ? `, with a ${call.episode}` : ""}; mean ${mean.toFixed(1)}`;
</script>

<svg
  viewBox="0 0 {width} {HEIGHT}"
  role="slider"
  tabindex="0"
  aria-label="Cost per call of {label}"
  aria-valuemin="0"
  aria-valuemax={bars.length}
  aria-valuenow={current + 1}
  aria-valuetext={bars[current] ? describe(bars[current]) : "Before its first call"}
  {onkeydown}
>
  {#each isLogarithmic ? [0, 10, ceiling] : [0, ceiling] as tick (tick)}
    <line class="grid" x1={PLOT.left - 2} x2={width} y1={y(tick)} y2={y(tick)} />
    <text class="tick" x={PLOT.left - 5} y={y(tick) - (tick ? 0 : 2)}>
      {tick.toLocaleString("en", { notation: "compact" })}
    </text>
  {/each}
  {#each bars as bar, index (index)}
    {@const top = Math.min(y(bar.call.cost), y(0) - 1.5)}
    <g
      class={["call", { current: index === current, ahead: index > current }]}
      role="presentation"
      data-cost={bar.call.cost}
      onclick={() => go(index)}
    >
      <title>{describe(bar)}</title>
      <rect class="reach" x={xOf(index)} width={pitch} y={PLOT.top} height={y(0) - PLOT.top} />
      <rect
        class="bar"
        x={xOf(index) + 0.5}
        width={pitch - 1}
        y={top}
        height={y(0) - top}
        style:fill={bar.call.episode && `var(${EPISODES[bar.call.episode].colour})`}
      />
    </g>
  {/each}
  <path d={meanLine} />
  {#each named as { text, x, call } (x)}
    <text class="episode" {x} y={y(call.cost) - 8}>{text}</text>
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    cursor: pointer;
  }
  text {
    font: 12px var(--font-sans);
    dominant-baseline: central;
    pointer-events: none;
    fill: var(--muted);
  }
  .tick {
    text-anchor: end;
  }
  .episode {
    font-weight: 600;
    text-anchor: middle;
    fill: var(--ink);
    stroke: var(--surface);
    stroke-width: 3;
    paint-order: stroke;
  }
  .grid {
    stroke: var(--line);
  }
  .reach {
    fill: transparent;
  }
  .current .reach,
  .call:hover .reach {
    fill: var(--active-soft);
  }
  .bar {
    fill: color-mix(in srgb, var(--muted) 65%, var(--surface));
  }
  .ahead .bar {
    opacity: 0.4;
  }
  path {
    pointer-events: none;
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.5;
  }
</style>

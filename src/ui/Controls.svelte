<script lang="ts">
  import type { ComponentProps } from "svelte";
  import type { Playground } from "../session/playground.svelte.ts";
  import { nameEpisodes } from "../timeline/episodes.ts";
  import { LEVELS } from "../timeline/navigation.ts";
  import { SPEEDS } from "../timeline/player.svelte.ts";
  import Icon from "./Icon.svelte";
  import { LEVEL_KEYS } from "./key-table.ts";
  import Menu from "./Menu.svelte";
  import Timeline from "./Timeline.svelte";
  import { workCounts } from "./work-counts.ts";

  const SPEED_OPTIONS = SPEEDS.map((speed) => ({ value: String(speed), text: `${speed}×` }));

  const { playground }: { playground: Playground } = $props();
  const player = $derived(playground.player);
  const { position, length } = $derived(player.shown ?? { position: 0, length: 0 });
  const work = $derived(player.shown ? workCounts(player.shown.playhead) : []);
  const episodes = $derived(nameEpisodes(player.shown?.playhead.run.episodes));
  const isPartial = $derived(player.shown?.playhead.run.isPartial ?? false);
  const isRecording = $derived(playground.state === "running" && playground.inSync);
  const count = (value: number): string => value.toLocaleString("en");
</script>

{#snippet command(
  label: string,
  key: string,
  icon: ComponentProps<typeof Icon>["name"],
  spent: boolean,
  onclick: () => void,
)}
  <button class={["button square", { spent }]} aria-label={label} title="{label} ({key})" {onclick}>
    <Icon name={icon} />
  </button>
{/snippet}

<footer>
  <div class="transport">
    <div class="row">
      {@render command("Go to the start", "Home", "start", position === 0, () => player.seek(0))}
      {@render command("Previous step", "←", "back", position === 0, () => player.step(-1))}
      <button class="button primary play" title="Play or pause (Space)" onclick={() => player.togglePlay()}>
        <Icon name={player.playing ? "pause" : "play"} />{player.playing ? "Pause" : "Play"}
      </button>
      {@render command("Next step", "→", "forward", position === length, () => player.step(1))}
      {@render command("Go to the end", "End", "end", position === length, () => player.seek(Infinity))}
      <Menu
        label="Speed"
        value={String(player.speed)}
        options={SPEED_OPTIONS}
        onchoose={(speed) => (player.speed = Number(speed))}
      />
    </div>
    <div class="row levels" role="group" aria-label="Step by">
      <span aria-hidden="true">Step by</span>
      <div>
        {#each LEVELS as level (level)}
          <button
            aria-pressed={player.level === level}
            title="Step by {level} ({LEVEL_KEYS[level]})"
            onclick={() => playground.stepBy(level)}
          >
            {level}
          </button>
        {/each}
      </div>
    </div>
  </div>
  <div class="row run">
    {@render command(`Previous ${episodes}`, "P", "previousMark", player.markAhead(-1) === undefined, () =>
      player.jumpToMark(-1),
    )}
    <Timeline {player} />
    {#if isPartial}<span
        class="unknown"
        title="The rest of the run is hidden until you answer"
        aria-hidden="true"
      >
        ?
      </span>{/if}
    {@render command(`Next ${episodes}`, "N", "nextMark", player.markAhead(1) === undefined, () =>
      player.jumpToMark(1),
    )}
  </div>
  <p>
    <strong>Step {count(position)}{isPartial ? "" : ` of ${count(length)}`}</strong>
    {#if isRecording}
      <span>still recording…</span><span></span>
    {:else}
      <span>
        {work[0]}
        {#if work[1]}<span>· {work[1]}</span>{/if}
      </span>
      <span>{work.slice(2).join(" · ")}</span>
    {/if}
  </p>
</footer>

<style>
  footer {
    display: flex;
    grid-area: controls;
    gap: 1.25rem;
    align-items: center;
    padding: 0.375rem 0.875rem;
    border-top: 1px solid var(--line);
  }
  .transport {
    display: grid;
    flex: none;
    gap: 0.3125rem;
  }
  .row {
    display: flex;
    gap: 0.25rem;
    align-items: center;
  }
  .play {
    width: 5.125rem;
    padding: 0;
  }
  .levels {
    gap: 0.625rem;
    font-size: 0.8125rem;
    color: var(--muted);
  }
  .levels div {
    display: flex;
    flex: 1;
    background: var(--sunken);
    border-radius: 0.375rem;
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .levels button {
    flex: 1;
    height: 1.562rem;
    background: none;
    border: 1px solid transparent;
    border-radius: 0.375rem;
  }
  .levels [aria-pressed="true"] {
    font-weight: 650;
    color: var(--ink);
    background: var(--surface);
    border-color: var(--line-strong);
  }
  .run {
    flex: 1;
    gap: 0.875rem;
    min-width: 0;
  }
  .unknown {
    flex: 0 0 16%;
    margin: 0.25rem 0 0 -0.5rem;
    font-weight: 700;
    line-height: 1.25rem;
    color: var(--muted);
    text-align: center;
    border: 1px dashed var(--muted);
    border-radius: 0.25rem;
  }
  p {
    display: grid;
    flex: none;
    justify-content: end;
    width: 12.75rem;
    margin: 0;
    font-size: 0.7812rem;
    font-variant-numeric: tabular-nums;
    color: var(--muted);
    text-align: right;
    white-space: nowrap;
  }
  strong {
    font-size: 0.875rem;
    font-weight: 650;
    color: var(--ink);
  }
  @media (max-width: 760px), (max-height: 500px) and (orientation: landscape) {
    footer {
      flex-direction: column;
      gap: 0.375rem;
      align-items: stretch;
      padding-inline: 0.75rem;
      border-bottom: 1px solid var(--line);
    }
    .transport .button {
      flex: 1;
      height: 2.5rem;
    }
    .transport .play {
      flex: 2;
    }
    p {
      display: flex;
      gap: 0.75rem;
      align-items: center;
      justify-content: space-between;
      width: auto;
      contain: inline-size;
    }
    /* A count that does not fit goes to a second line, which is not seen. */
    p > span {
      height: 1lh;
      overflow: hidden;
      white-space: normal;
    }
    span span {
      white-space: nowrap;
    }
    p > span:last-child {
      display: none;
    }
  }
  @media (max-height: 500px) and (orientation: landscape) {
    footer {
      gap: 0.25rem;
      padding-inline: 0.5rem;
      border-bottom: 0;
    }
    .transport .button {
      min-width: 1.875rem;
      height: 2.125rem;
    }
    .transport .play {
      flex: none;
      width: 4.5rem;
    }
    .run {
      gap: 0.625rem;
    }
    p span {
      display: none;
    }
  }
</style>

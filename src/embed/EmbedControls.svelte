<script lang="ts">
  import Icon from "../ui/Icon.svelte";
  import Timeline from "../ui/Timeline.svelte";
  import type { EmbeddedRun } from "./embedded-run.svelte.ts";

  const { run, href }: { run: EmbeddedRun | undefined; href: string } = $props();
  const { position, length } = $derived(run?.player.shown ?? { position: 0, length: 0 });
</script>

<footer>
  {#if run}
    <div class="buttons">
      <button
        class={["button square", { spent: position === 0 }]}
        aria-label="Previous step"
        title="Previous step (←)"
        onclick={() => run.player.step(-1)}
      >
        <Icon name="back" />
      </button>
      <button class="button primary play" onclick={() => run.togglePlay()}>
        <Icon name={run.playing ? "pause" : "play"} />{run.playing ? "Pause" : "Play"}
      </button>
      <button
        class={["button square", { spent: position === length }]}
        aria-label="Next step"
        title="Next step (→)"
        onclick={() => run.player.step(1)}
      >
        <Icon name="forward" />
      </button>
    </div>
    <div class="timeline"><Timeline player={run.player} /></div>
  {/if}
  <p>
    {#if length > 0}
      <span>
        Step {position} of {length}{#if run?.loop}&nbsp;· loop {run.loop.from}–{run.loop.to}{/if}
      </span>
    {/if}
    <a {href} target="_blank" rel="noopener">Open in Bucketscope</a>
  </p>
</footer>

<style>
  footer {
    display: flex;
    flex: none;
    gap: 0 1.25rem;
    align-items: center;
    padding: 0.25rem 0.75rem;
    border-top: 1px solid var(--line);
  }
  .buttons {
    display: flex;
    gap: 0.25rem;
  }
  .play {
    width: 5.125rem;
    padding: 0;
  }
  .timeline {
    display: flex;
    flex: 1;
    min-width: 0;
  }
  p {
    display: grid;
    min-width: 9rem;
    margin: 0 0 0 auto;
    font-size: 0.7812rem;
    font-variant-numeric: tabular-nums;
    color: var(--muted);
    text-align: right;
    white-space: nowrap;
  }
  a {
    font-weight: 600;
    line-height: 1.5rem;
    color: var(--accent);
    text-underline-offset: 3px;
  }
  @media (width <= 520px) {
    footer {
      flex-wrap: wrap;
      column-gap: 0.5rem;
    }
    .timeline {
      flex-basis: 100%;
      order: -1;
    }
  }
</style>

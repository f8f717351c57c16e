<!-- @component Inside a long rehash, detach or sort: offers to play the rest in a few seconds, or to skip it. -->
<script lang="ts">
  import { capitalise } from "../narration/voice.ts";
  import type { Player } from "../timeline/player.svelte.ts";
  import { longMarkAt } from "../timeline/sweep.ts";

  const SWEEP_MILLISECONDS = 4000;

  const { player }: { player: Player } = $props();
  const mark = $derived(player.shown && longMarkAt(player.shown.playhead.run, player.shown.position));
  const left = $derived(mark && player.shown ? mark.end - player.shown.position : 0);
  let frame = $state<number>();

  function halt(): void {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
  }

  function sweep(): void {
    if (!mark || !player.shown) return;
    const [{ start, end }, from, began] = [mark, player.shown.position, performance.now()];
    const { playhead } = player.shown;
    let reached = from;
    const advance = (): void => {
      // Any other command ends it.
      if (player.shown?.playhead !== playhead || playhead.position !== reached || reached === end)
        return halt();
      reached = Math.min(
        end,
        from + Math.ceil(((end - start) * (performance.now() - began)) / SWEEP_MILLISECONDS),
      );
      player.seek(reached, false);
      frame = requestAnimationFrame(advance);
    };
    advance();
  }

  $effect(() => halt);
</script>

{#if mark}
  <div role="group" aria-label="A long {mark.episode}">
    <span>{capitalise(mark.episode)}: {left.toLocaleString("en")} steps to go</span>
    {#if frame === undefined}
      <button class="button" title="Play the rest in a few seconds" onclick={sweep}>Sweep</button>
    {:else}
      <button class="button" onclick={halt}>Halt</button>
    {/if}
    <button class="button" title="Go to its last step" onclick={() => player.seek(mark.end, false)}>
      Skip
    </button>
  </div>
{/if}

<style>
  div {
    position: absolute;
    top: 0.375rem;
    right: 12.25rem;
    display: flex;
    gap: 0.25rem;
    align-items: center;
    padding: 0.125rem 0.125rem 0.125rem 0.625rem;
    font-size: 0.8125rem;
    font-variant-numeric: tabular-nums;
    background: var(--stage);
    border-radius: 0.5rem;
  }
  span {
    margin-right: 0.25rem;
    font-weight: 550;
    color: var(--muted);
  }
  button {
    height: 1.75rem;
    padding: 0 0.5rem;
  }
  @media (max-width: 760px) {
    div {
      inset: auto 0.375rem 0.25rem auto;
    }
  }
</style>

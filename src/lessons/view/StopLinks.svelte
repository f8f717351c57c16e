<!-- @component Where the step on screen lies among a lesson's stops, and the way to the next. -->
<script lang="ts">
  import type { Playground } from "../../session/playground.svelte.ts";
  import { countUpTo } from "../../timeline/sorted.ts";
  import { stopsIn } from "../directives.ts";

  const { playground }: { playground: Playground } = $props();
  const { player } = $derived(playground);
  const run = $derived(player.shown?.playhead.run);
  const length = $derived(player.shown?.length ?? 0);
  const stops = $derived(run && length > 0 ? stopsIn(run) : []);
  const passed = $derived(countUpTo(stops, player.shown?.position ?? 0));
  const next = $derived(stops.at(passed));
  const where = $derived.by(() => {
    if (passed === 0) return "Set-up";
    return `${stops[passed - 1] === player.shown?.position ? "Stop" : "After stop"} ${passed} of ${stops.length}`;
  });
</script>

<div>
  {#if stops.length > 0}
    <span>{where}</span>
    {#if playground.skippedSetUp}<button onclick={() => player.seek(0)}>See it from the start</button>{/if}
    <button class="next" onclick={() => player.seek(next ?? stops[0])}>
      {next === undefined ? "Back to the first stop" : "Next stop"}
    </button>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.75rem;
    align-items: center;
    min-height: 1.5rem;
    padding-right: 0.375rem;
    color: var(--muted);
  }
  button {
    height: 1.5rem;
    padding: 0;
    color: var(--accent);
    text-decoration: underline;
    text-underline-offset: 3px;
    background: none;
    border: 0;
  }
  .next {
    margin-left: auto;
  }
</style>

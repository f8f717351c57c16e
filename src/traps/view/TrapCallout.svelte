<!-- @component The notes of the step on screen. It covers its positioned parent, the caption, so the stage keeps its size. -->
<script lang="ts">
  import type { TrapNote } from "../note.ts";
  import TrapCard from "./TrapCard.svelte";

  const { notes }: { notes: readonly TrapNote[] } = $props();
</script>

{#if notes.length > 0}
  <div role="note">
    {#each notes as note (note)}<TrapCard {note} />{/each}
  </div>
{/if}

<style>
  [role="note"] {
    position: absolute;
    z-index: 2;
    inset: auto 0 0;
    display: grid;
    min-height: 100%;
    --trap-radius: 0;
    --trap-padding: 0.3125rem 1.25rem;
  }
  @media (max-width: 760px), (max-height: 500px) {
    [role="note"] {
      --trap-padding: 0.3125rem 0.75rem;
    }
  }
  /* Here the caption has a column of its own, which scrolls. */
  @media (max-height: 500px) and (orientation: landscape) {
    [role="note"] {
      inset: 0 0 auto;
    }
  }
</style>

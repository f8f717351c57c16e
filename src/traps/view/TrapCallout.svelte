<!-- @component The notes of the step on screen. It lies over the foot of the stage, which so keeps its size. -->
<script lang="ts">
  import type { Shown } from "../../timeline/player.svelte.ts";
  import { trapNotes } from "../notes.ts";
  import TrapCard from "./TrapCard.svelte";

  const { shown }: { shown: Shown | undefined } = $props();
  const notes = $derived(trapNotes(shown?.playhead.run).filter((note) => note.position === shown?.position));
</script>

<div class="anchor" aria-live="polite">
  {#if notes.length > 0}
    <div class="cards" role="note">
      {#each notes as note (note)}<TrapCard {note} />{/each}
    </div>
  {/if}
</div>

<style>
  .anchor {
    position: relative;
    z-index: 2;
    flex: none;
  }
  .cards {
    position: absolute;
    inset: auto 0.5rem 0.5rem;
    display: grid;
    gap: 0.25rem;
  }
  /* Here the stage is a cell of the page's grid. */
  @media (max-height: 500px) and (orientation: landscape) {
    .anchor {
      grid-area: stage;
      align-self: end;
    }
  }
</style>

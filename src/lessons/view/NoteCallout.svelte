<!-- @component The notes of the line that is about to run, at the foot of the stage, so that they show without the code too. -->
<script lang="ts">
  import type { Shown } from "../../timeline/player.svelte.ts";
  import { directivesOf } from "../directives.ts";
  import NoteCard from "./NoteCard.svelte";

  interface Props {
    shown: Shown | undefined;
    /** Whether they go under the caption, since large type would cover nodes. */
    below?: boolean;
  }

  const { shown, below = false }: Props = $props();
  const notes = $derived.by(() => {
    const [run, step] = [shown?.playhead.run, shown?.playhead.step];
    const site = step?.kind === "statement" ? run?.program.sites[step.site] : undefined;
    if (!run || site?.kind !== "statement") return [];
    return directivesOf(run.source).notes.filter(
      ({ line }) => site.start.line <= line && line <= site.end.line,
    );
  });
</script>

<div class={{ below }} aria-live="polite" data-lesson-note>
  {#each notes as { text }, index (index)}<NoteCard {text} />{/each}
</div>

<style>
  div {
    position: absolute;
    inset: auto 0.5rem 0.5rem;
    display: grid;
    gap: 0.25rem;
    justify-items: start;
    pointer-events: none;
  }
  .below {
    position: static;
    padding-inline: 20px;
  }
  /* Low enough for the caption's spare line, so that the stage keeps its size. */
  .below :global(p) {
    padding-block: 0;
    margin-top: 0.0625rem;
  }
</style>

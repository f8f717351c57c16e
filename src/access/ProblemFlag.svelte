<!-- @component On a phone the code and its problem lie below the fold. This tells of the problem by the stage, and leads to it. -->
<script lang="ts">
  import { MediaQuery } from "svelte/reactivity";
  import type { Outcome } from "../runner/outcome.ts";

  const WORDS = { failed: "Error", stopped: "Stopped", done: "Warning" };

  const { outcome }: { outcome: Outcome | undefined } = $props();
  const codeIsBelow = new MediaQuery("(max-width: 760px), (max-height: 500px) and (orientation: landscape)");

  function reveal(): void {
    document.querySelector("[role=alert]")?.scrollIntoView({ block: "center" });
  }
</script>

{#if outcome?.message && codeIsBelow.current}
  <button class={outcome.state} onclick={reveal}>
    <span>
      <strong>{WORDS[outcome.state]}{outcome.position ? ` in line ${outcome.position.line}` : ""}:</strong>
      {outcome.message}
    </span>
    <u>Show</u>
  </button>
{/if}

<style>
  button {
    --tone: var(--active);
    display: flex;
    flex: none;
    gap: 0.75rem;
    align-items: center;
    height: 2.25rem;
    padding: 0 0.75rem;
    text-align: left;
    background: var(--active-soft);
    border: 0;
    border-left: 3px solid var(--tone);
    outline-offset: -2px;
  }
  .failed {
    --tone: var(--danger);
    background: var(--danger-soft);
  }
  span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  strong {
    color: var(--tone);
  }
  /* On its side, a phone has the stage in a grid, and this lies over its foot. */
  @media (max-height: 500px) and (orientation: landscape) {
    button {
      z-index: 1;
      grid-area: stage;
      align-self: end;
    }
  }
</style>

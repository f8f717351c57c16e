<!-- @component What the stage says while it has nothing to draw. -->
<script lang="ts">
  import type { Emptiness } from "./emptiness.ts";

  const EXAMPLE = `import { QHash, QString, int } from "bucketscope/qt5";

const stock = new QHash(QString, int);
stock.insert("oak", 12);`;

  const { reason }: { reason: Emptiness } = $props();
</script>

<div>
  {#if reason === "loading"}
    <p class="late">Running the snippet…</p>
  {:else if reason === "notYet"}
    <p>No container is in use at this step. Press <kbd>→</kbd> to step on.</p>
  {:else if reason === "notRun"}
    <p>Nothing has run. Pick a lesson, or write a snippet.</p>
  {:else if reason === "nothingRan"}
    <p>There is no picture, since nothing has run. Mend the snippet, or pick a lesson.</p>
  {:else}
    <p><strong>This snippet makes no container, so there is nothing to draw.</strong> Try this:</p>
    <pre>{EXAMPLE}</pre>
  {/if}
</div>

<style>
  /* What was true of an older text says nothing about this one. */
  :global([data-stale]) > div {
    display: none;
  }
  div {
    position: absolute;
    inset: 0;
    display: grid;
    gap: 0.75rem;
    place-content: center;
    padding: 1rem;
    font-size: 1rem;
    color: var(--muted);
  }
  p,
  pre {
    margin: 0;
  }
  strong,
  pre {
    color: var(--ink);
  }
  pre,
  kbd {
    font: 0.875rem/1.6 var(--font-mono);
    font-variant-ligatures: none;
    background: var(--surface);
    border: 1px solid var(--line-strong);
    border-radius: 0.5rem;
  }
  pre {
    padding: 0.75rem 1rem;
    white-space: pre-wrap;
  }
  kbd {
    padding: 1px 0.4375rem;
  }
  /* Most runs are over before this shows. */
  .late {
    animation: appear 0s 0.5s both;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>

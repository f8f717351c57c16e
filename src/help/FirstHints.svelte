<!-- @component Explains the screen on a first visit. It has a strip of its own, so it covers nothing. -->
<script lang="ts">
  import { Shelf } from "../drafts/shelf.ts";
  import Icon from "../ui/Icon.svelte";

  const SEEN_KEY = "bucketscope.hintsSeen";
  const HINTS = [
    {
      about: "stage",
      text: "This picture shows the containers in memory. The caption below it says why each step happens.",
    },
    { about: "controls", text: "Press Play, or step with ← and →. Press ? for all the keys." },
    { about: "code", text: "Change the code, or use the bar under it, and the picture follows." },
  ];

  const shelf = new Shelf();
  let seen = $state(Number(shelf.get(SEEN_KEY)) || 0);
  const hint = $derived(HINTS[seen]);

  function pass(count: number): void {
    seen = count;
    shelf.set(SEEN_KEY, String(count));
  }
</script>

{#if hint}
  <section aria-label="Hints" data-hint={hint.about}>
    <p aria-live="polite"><b>Hint {seen + 1} of {HINTS.length}</b> {hint.text}</p>
    <button class="button" onclick={() => pass(seen + 1)}>
      {seen + 1 < HINTS.length ? "Next hint" : "Got it"}
    </button>
    <button
      class="button square"
      aria-label="Dismiss the hints"
      title="Dismiss the hints"
      onclick={() => pass(HINTS.length)}
    >
      <Icon name="close" />
    </button>
  </section>
{/if}

<style>
  section {
    display: flex;
    flex: none;
    gap: 0.375rem;
    align-items: center;
    padding: 0.25rem 0.5rem 0.25rem 0.875rem;
    font-size: 0.8125rem;
    line-height: 1.3;
    background: var(--accent-soft);
  }
  p {
    flex: 1;
    margin: 0;
  }
  b {
    margin-right: 0.25rem;
    font-weight: 650;
  }
  .button {
    flex: none;
    min-width: 1.75rem;
    height: 1.75rem;
  }
  /* A frame marks the part that the hint is about. */
  :global(.app:has([data-hint="controls"]) footer),
  :global(.app:has([data-hint="code"]) aside),
  :global(.app:has([data-hint="stage"]) .stage) {
    outline: 2px dashed var(--accent);
    outline-offset: -2px;
  }
  /* A phone on its side has no height to spare. The hints wait until it is upright. */
  @media (max-height: 500px) and (orientation: landscape) {
    section {
      display: none;
    }
    :global(.app:has([data-hint]) :is(footer, aside, .stage):not(:focus-visible)) {
      outline: 0;
    }
  }
</style>

<!-- @component Says that a lesson has opened in the middle of its run. -->
<script lang="ts">
  const { onstart }: { onstart(): void } = $props();
</script>

<p data-lesson-note>
  <span class="full">This lesson opens after its set-up.</span>
  <span class="brief">Set-up skipped.</span>
  <button onclick={onstart}>See it from the start</button>
</p>

<style>
  p {
    display: flex;
    flex: none;
    gap: 0.375rem;
    align-items: center;
    margin: 0 0.375rem;
    font-size: 0.8125rem;
    color: var(--muted);
    white-space: nowrap;
  }
  button {
    padding: 0.25rem 0;
    color: var(--accent);
    text-decoration: underline;
    text-underline-offset: 3px;
    background: none;
    border: 0;
  }
  .brief {
    display: none;
  }
  /* Two short lines leave the header's width to its buttons. */
  @media (width > 760px) {
    p {
      flex-direction: column;
      gap: 0;
      align-items: start;
      font-size: 0.75rem;
      line-height: 1.25;
    }
    button {
      padding: 0;
    }
  }
  @media (760px < width <= 1350px), (width <= 760px) and (height <= 500px) and (orientation: landscape) {
    .full {
      display: none;
    }
    .brief {
      display: inline;
    }
  }
  /* The header is full, so the note hangs below it, in room that the page leaves. */
  @media (width <= 760px) and ((height > 500px) or (orientation: portrait)) {
    p {
      position: absolute;
      inset: calc(100% + 1px) 0 auto;
      justify-content: center;
      height: var(--note-height);
      margin: 0;
      background: var(--sunken);
    }
  }
</style>

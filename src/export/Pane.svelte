<!-- @component Settings beside a preview, and the look that all panes' settings share. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  const { children, preview }: { children: Snippet; preview: Snippet } = $props();
</script>

<div class="pane">
  <div class="settings">{@render children()}</div>
  <div class="preview">{@render preview()}</div>
</div>

<style>
  .pane {
    display: grid;
    grid-template-columns: 18.5rem minmax(0, 1fr);
    gap: 1.25rem;
  }
  .settings {
    display: flex;
    flex-direction: column;
    gap: 0.875rem;
  }
  .preview {
    position: relative;
    min-height: clamp(22rem, 100dvh - 9rem, 36rem);
    overflow: hidden;
    background: var(--sunken);
    border: 1px solid var(--line-strong);
    border-radius: 0.5rem;
  }
  .preview :global(:is(iframe, img)) {
    position: absolute;
    width: 100%;
    height: 100%;
    border: 0;
  }
  .preview:has(:global(iframe:focus)) {
    outline: 2px solid var(--accent);
  }
  .settings :global {
    p {
      margin: 0;
    }
    fieldset {
      display: grid;
      gap: 0.125rem;
      min-width: 0;
      padding: 0;
      margin: 0;
      border: 0;
    }
    legend {
      padding: 0 0 0.25rem;
      font-weight: 600;
    }
    .choice,
    .row {
      display: flex;
      gap: 0.5rem;
      align-items: center;
      min-height: 1.5rem;
    }
    .choice input {
      flex: none;
      width: 1rem;
      height: 1rem;
      margin: 0;
      accent-color: var(--accent);
    }
    .choice:has(:disabled),
    .aside {
      color: var(--muted);
    }
    .aside,
    .trouble {
      font-size: 0.8125rem;
    }
    .trouble {
      color: var(--danger);
    }
    .actions {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
    .actions .button {
      flex: 1;
    }
    .button:disabled {
      cursor: default;
      opacity: 0.5;
    }
  }
  @media (max-width: 760px) {
    .pane {
      grid-template-columns: minmax(0, 1fr);
    }
    .preview:has(:global(img)) {
      min-height: 20rem;
    }
  }
</style>

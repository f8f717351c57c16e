<!-- @component Why a run failed or was stopped, and where. -->
<script lang="ts">
  import type { Outcome } from "../runner/outcome.ts";

  const { outcome, ongo }: { outcome: Outcome; ongo?: () => void } = $props();
</script>

<div class={outcome.state}>
  <p role="alert">
    {#if outcome.position}<strong>
        Line {outcome.position.line}, column {outcome.position.column}:
      </strong>{/if}
    {outcome.message}
  </p>
  {#if ongo}<button class="button" onclick={ongo}>Go there</button>{/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    gap: 10px;
    align-items: center;
    padding: 9px 14px 9px 11px;
    background: var(--danger-soft);
    border-left: 3px solid var(--danger);
  }
  .stopped {
    background: var(--active-soft);
    border-color: var(--active);
  }
  p {
    flex: 1;
    max-height: 8.4em;
    margin: 0;
    overflow-y: auto;
    font-size: 13.5px;
    overflow-wrap: anywhere;
  }
  strong {
    color: var(--danger);
  }
</style>

<!-- @component Why a run failed or was stopped, or a slip in one that finished, and where. -->
<script lang="ts">
  import type { Outcome } from "../runner/outcome.ts";

  interface Props {
    outcome: Outcome;
    actions: readonly { text: string; act(): void }[];
    /** Whether the buttons go below the message. */
    stacked: boolean;
  }

  const { outcome, actions, stacked }: Props = $props();
</script>

<div class={[outcome.state, { stacked }]}>
  <p role="alert">
    {#if outcome.position}<strong>
        Line {outcome.position.line}, column {outcome.position.column}:
      </strong>{/if}
    {outcome.message}
  </p>
  {#each actions as { text, act } (text)}<button class="button" onclick={act}>{text}</button>{/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    gap: 0.625rem;
    align-items: center;
    padding: 0.5625rem 0.875rem 0.5625rem 0.6875rem;
    background: var(--danger-soft);
    border-left: 3px solid var(--danger);
  }
  .stopped,
  .done {
    background: var(--active-soft);
    border-color: var(--active);
  }
  p {
    flex: 1;
    max-height: 8.4em;
    margin: 0;
    overflow-y: auto;
    font-size: 0.8438rem;
    overflow-wrap: anywhere;
  }
  .stacked {
    flex-wrap: wrap;
    gap: 0.375rem;
  }
  .stacked p {
    flex-basis: 100%;
  }
  strong {
    color: var(--danger);
  }
  .done strong {
    color: var(--active);
  }
</style>

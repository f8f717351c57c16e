<!-- @component Why a run failed or was stopped, or a slip in one that finished, and where. -->
<script lang="ts">
  import type { Outcome } from "../runner/outcome.ts";

  interface Props {
    outcome: Outcome;
    /** Goes to the step at which the run ended. */
    ongo?: () => void;
    /** Goes to the step that killed the iterator or reference. */
    ongoToDeath?: () => void;
  }

  const { outcome, ongo, ongoToDeath }: Props = $props();
</script>

<div class={[outcome.state, { stacked: ongoToDeath }]}>
  <p role="alert">
    {#if outcome.position}<strong>
        Line {outcome.position.line}, column {outcome.position.column}:
      </strong>{/if}
    {outcome.message}
  </p>
  {#if ongoToDeath}<button class="button" onclick={ongoToDeath}>Go to the step that killed it</button>{/if}
  {#if ongo}<button class="button" onclick={ongo}>{ongoToDeath ? "Go to the error" : "Go there"}</button>{/if}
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

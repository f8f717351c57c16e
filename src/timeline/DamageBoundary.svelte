<!-- @component Shows a message in place of whatever cannot be drawn from a run, and tries again at the next step. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { MalformedRunError } from "./packing.ts";
  import type { Shown } from "./player.svelte.ts";

  const { shown, children }: { shown: Shown | undefined; children: Snippet } = $props();
  let failure: { readonly at: Shown | undefined; readonly retry: () => void } | undefined;

  function onerror(error: unknown, retry: () => void): void {
    console.warn("A step could not be shown.", error);
    failure = { at: shown, retry };
  }

  $effect(() => {
    if (shown === failure?.at) return;
    const retry = failure?.retry;
    failure = undefined;
    retry?.();
  });
</script>

<svelte:boundary {onerror}>
  {@render children()}
  {#snippet failed(error)}
    <p role="alert">
      This step cannot be shown{error instanceof MalformedRunError ? `: ${error.message}` : ""}. The snippet
      may have damaged the record of its own run. Go to another step, or change the snippet.
    </p>
  {/snippet}
</svelte:boundary>

<style>
  p {
    flex: 1;
    padding: 1rem;
    margin: 0;
    background: var(--danger-soft);
  }
</style>

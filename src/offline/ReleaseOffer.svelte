<!-- @component Offers a new release once it is cached. Only its button ever reloads the page. -->
<script lang="ts">
  import { onMount } from "svelte";
  import { watchReleases } from "./releases.ts";

  let accept = $state<() => void>();

  onMount(() => {
    watchReleases((reload) => (accept = reload)).catch((error) =>
      console.warn("The app could not be cached for use offline.", error),
    );
  });
</script>

<div aria-live="polite">
  {#if accept}
    <section aria-label="New release">
      <p>A new release is ready. Reloading keeps your snippet and step.</p>
      <button class="button primary" onclick={accept}>Reload</button>
      <button class="button" onclick={() => (accept = undefined)}>Later</button>
    </section>
  {/if}
</div>

<style>
  section {
    position: fixed;
    bottom: 0.75rem;
    left: 0.75rem;
    z-index: 20;
    display: flex;
    gap: 0.5rem;
    align-items: center;
    max-width: min(25rem, 100vw - 1.5rem);
    padding: 0.625rem 0.75rem;
    background: var(--surface);
    border: 1px solid var(--line-strong);
    border-radius: 0.5rem;
    box-shadow: 0 0.25rem 1rem rgb(0 0 0 / 18%);
  }
  p {
    margin: 0;
  }
</style>

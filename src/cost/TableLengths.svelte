<!-- @component The lengths in one container's table. A large one is measured only once the stepping pauses. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { BLOCK, HANDLE, type Address } from "../../lib/trace/cells.ts";
  import type { Shown } from "../timeline/player.svelte.ts";
  import LengthBars from "./LengthBars.svelte";
  import { bucketCountOf, lengthsOf, type Lengths } from "./lengths.ts";

  /** Up to so many buckets or keys, measuring takes well under a frame. */
  const MOST_AT_ONCE = 10_000;
  const PAUSE_MILLISECONDS = 250;

  const { shown, handle, children }: { shown: Shown; handle: Address; children: Snippet } = $props();
  let pausedAt = $state.raw<Shown>();
  let latest: Lengths | undefined;

  const { lengths, isBehind } = $derived.by(() => {
    const { scene } = shown.playhead;
    const block = scene.read(handle + HANDLE.block);
    const buckets = bucketCountOf(scene, block);
    const isLarge = buckets > 0 && Math.max(buckets, scene.read(block + BLOCK.size)) > MOST_AT_ONCE;
    if (isLarge && pausedAt !== shown) return { lengths: latest, isBehind: true };
    return { lengths: (latest = lengthsOf(scene, block)), isBehind: false };
  });

  $effect(() => {
    const waiting = shown;
    if (!isBehind) return;
    const timer = setTimeout(() => (pausedAt = waiting), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  });
</script>

{#if lengths}
  <div aria-busy={isBehind}>
    {@render children()}
    <LengthBars {lengths} />
  </div>
{/if}

<style>
  [aria-busy="true"] {
    opacity: 0.45;
  }
</style>

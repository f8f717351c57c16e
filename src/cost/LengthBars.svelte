<script lang="ts">
  import { LENGTHS_SHOWN, type Lengths } from "./lengths.ts";

  const { lengths }: { lengths: Lengths } = $props();
  const shown = $derived(lengths.counts.slice(0, Math.max(3, lengths.longest)));
  const most = $derived(Math.max(...shown));
  const what = $derived(lengths.of === "chains" ? "Chain lengths" : "Probes for each key");
</script>

<figure>
  <figcaption>
    {what}: mean {lengths.mean.toFixed(2)}, longest {lengths.longest.toLocaleString("en")}
  </figcaption>
  <dl>
    {#each shown as count, index (index)}
      <dt>{index + 1}{index + 1 === LENGTHS_SHOWN ? "+" : ""}</dt>
      <dd><span style:width="{(80 * count) / most}%"></span>{count.toLocaleString("en")}</dd>
    {/each}
  </dl>
</figure>

<style>
  figure {
    margin: 0.25rem 0 0;
  }
  figcaption {
    color: var(--muted);
  }
  dl {
    display: grid;
    grid-template-columns: 1.75rem 1fr;
    gap: 0 0.375rem;
    margin: 0;
    line-height: 1.15;
  }
  dt {
    color: var(--muted);
    text-align: right;
  }
  dd {
    display: flex;
    gap: 0.25rem;
    align-items: center;
    margin: 0;
  }
  span {
    height: 0.625rem;
    background: var(--accent);
  }
</style>

<!-- @component A note that a lesson has pinned to a line. -->
<script lang="ts">
  import Icon from "../../ui/Icon.svelte";

  const { text }: { text: string } = $props();
</script>

<p><Icon name="pin" /><span>{text}</span></p>

<style>
  p {
    display: flex;
    gap: 0.375rem;
    padding: 0.3125rem 0.75rem 0.3125rem 0.5rem;
    margin: 0;
    font: calc(0.875rem * var(--text-size, 1)) / 1.35 var(--font-sans);
    color: var(--accent);
    background: var(--accent-soft);
    border: 1px solid var(--accent);
    border-radius: 0.5rem;
  }
  p :global(svg) {
    height: 1.35em;
    max-height: none;
    padding: 0.1em;
  }
  span {
    color: var(--ink);
    overflow-wrap: anywhere;
  }
</style>

<script lang="ts">
  import type { Line } from "../narration/listing.ts";

  const { line }: { line: Line } = $props();

  function reveal(item: HTMLElement): void {
    const panel = item.closest("[role=tabpanel]");
    if (!panel) return;
    const [own, outer] = [item.getBoundingClientRect(), panel.getBoundingClientRect()];
    // Not scrollIntoView, which would also scroll the page on a phone.
    panel.scrollTop += Math.max(0, own.bottom - outer.bottom) + Math.min(0, own.top - outer.top);
  }
</script>

<ol>
  {#each line.listing.lines as text, index (index)}
    <li
      style:--indent={text.length - text.trimStart().length}
      aria-current={index === line.index ? "step" : undefined}
      {@attach index === line.index && reveal}
    >
      {text}
    </li>
  {/each}
</ol>

<style>
  ol {
    padding: 0;
    margin: 0;
    list-style: none;
  }
  li {
    /* The rest of a wrapped line hangs a little further in than its start. */
    --hang: calc((var(--indent) + 1) * 1ch);
    padding: 0 0.875rem 0 calc(0.875rem + var(--hang));
    color: var(--muted);
    text-indent: calc(-1 * var(--hang));
    white-space: pre-wrap;
  }
  li:first-child {
    font-weight: 600;
    color: var(--ink);
  }
  [aria-current] {
    font-weight: 650;
    color: var(--ink);
    background: var(--active-soft);
    box-shadow: inset 3px 0 var(--active);
  }
</style>

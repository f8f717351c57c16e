<!-- @component The snippet to read while predicting. Its comments would tell what is about to happen, so they are left out. -->
<script lang="ts">
  import type { Span } from "../compiler/program.ts";
  import { metricsAt, withUnixLineEnds } from "../editor/contract.ts";
  import { withoutComments } from "../lessons/comments.ts";
  import { linesOf } from "./bare-source.ts";

  const { source, scale, running }: { source: string; scale: number; running?: Span } = $props();
  const metrics = $derived(metricsAt(scale));
  // Each stretch of empty lines becomes one, so no gap shows where a comment was.
  const lines = $derived(
    linesOf(withoutComments(withUnixLineEnds(source)))
      .map((tokens, index) => ({ number: index + 1, tokens }))
      .filter(({ tokens }, index, all) => tokens.length > 0 || all[index - 1]?.tokens.length),
  );
  const isRunning = (line: number): boolean =>
    !!running && running.start.line <= line && line <= running.end.line;

  function reveal(row: HTMLElement): void {
    const list = row.parentElement as HTMLElement;
    const below = row.offsetTop - list.scrollTop;
    if (below < 0 || below + row.offsetHeight > list.clientHeight)
      list.scrollTop = row.offsetTop - list.clientHeight / 2;
  }
</script>

<!-- What scrolls has to take the focus. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section
  aria-label="Snippet without its comments"
  tabindex="0"
  style:font-size="{metrics.fontSize}px"
  style:line-height="{metrics.lineHeight}px"
>
  {#each lines as { number, tokens } (number)}
    <div
      aria-current={isRunning(number) ? "step" : undefined}
      {@attach number === running?.start.line && reveal}
    >
      <span class="line" aria-hidden="true">{tokens.length > 0 ? number : ""}</span>
      <code>
        {#each tokens as { text, kind }, index (index)}<span class={kind}>{text}</span>{/each}
      </code>
    </div>
  {/each}
</section>
<p>Comments are hidden. Stop predicting to edit.</p>

<style>
  section {
    position: relative;
    flex: 1 1 0;
    min-height: 0;
    padding: 0.9em 0;
    overflow-y: auto;
    font-family: var(--font-mono);
    font-variant-ligatures: none;
    outline-offset: -2px;
  }
  div {
    display: flex;
    min-height: 1lh;
    padding-right: 0.75em;
  }
  [aria-current] {
    background: var(--active-soft);
    box-shadow: inset 3px 0 var(--active);
  }
  .line {
    flex: none;
    width: 2.65em;
    padding-right: 0.85em;
    color: var(--muted);
    text-align: right;
  }
  code {
    min-width: 0;
    font: inherit;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .keyword {
    color: var(--share);
  }
  .string {
    color: var(--active);
  }
  .number {
    color: var(--pointer);
  }
  p {
    padding: 0.25rem 0.875rem;
    margin: 0;
    font-size: 0.8125rem;
    color: var(--muted);
    background: var(--sunken);
  }
</style>

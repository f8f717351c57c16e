<!-- @component A snippet to read, with the running lines marked and kept in view. -->
<script lang="ts">
  import type { Span } from "../compiler/program.ts";
  import { directivesOf } from "../lessons/directives.ts";

  const { source, running }: { source: string; running: Span | undefined } = $props();
  const lines = $derived(source.trimEnd().split(/\r\n?|[\n\u2028\u2029]/));
  const directives = $derived(directivesOf(source).lines);
  const first = $derived(running?.start.line ?? 0);
  const last = $derived(running?.end.line ?? 0);
  let box: HTMLElement;
  let height = $state(0);

  // Not scrollIntoView, which would scroll the host page too.
  $effect(() => {
    const row = box.querySelectorAll("li").item(first - 1);
    if (!row) return;
    const top = row.offsetTop - box.scrollTop;
    if (top < 0 || top + row.offsetHeight > height)
      box.scrollTop = row.offsetTop - (height - row.offsetHeight) / 2;
  });
</script>

<!-- What scrolls must be within reach of the keyboard. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section bind:this={box} bind:clientHeight={height} aria-label="Code" tabindex="0">
  <ol>
    {#each lines as line, index (index)}
      <li
        hidden={directives.has(index + 1)}
        data-line={index + 1}
        aria-current={first <= index + 1 && index + 1 <= last ? "step" : undefined}
      >
        <code>{line}</code>
      </li>
    {/each}
  </ol>
</section>

<style>
  section {
    position: relative;
    flex: none;
    width: 34%;
    overflow-y: auto;
    border-right: 1px solid var(--line);
    outline-offset: -2px;
  }
  ol {
    padding: 0.5rem 0;
    margin: 0;
    font: 0.7812rem/1.25rem var(--font-mono);
    font-variant-ligatures: none;
    list-style: none;
  }
  li {
    display: flex;
    padding-right: 0.5rem;
    border-left: 3px solid transparent;
  }
  li::before {
    flex: none;
    width: 2.25rem;
    padding-right: 0.625rem;
    color: var(--muted);
    text-align: right;
    content: attr(data-line);
  }
  [hidden] {
    display: none;
  }
  code {
    min-width: 0;
    font: inherit;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  [aria-current] {
    background: var(--active-soft);
    border-color: var(--active);
  }
  @media (width < 900px) {
    section {
      width: auto;
      height: 7.25rem;
      border-top: 1px solid var(--line);
      border-right: 0;
    }
  }
</style>

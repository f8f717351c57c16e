<!--
  @component
  A text area that looks like the Monaco editor. It lies over an invisible copy of its lines, which wrap
  as it does and carry the numbers and the highlight.
-->
<script lang="ts">
  import { onMount } from "svelte";
  import type { Span } from "../compiler/program.ts";
  import { directivesOf } from "../lessons/directives.ts";
  import type { TrapNote } from "../traps/note.ts";
  import { metricsAt, type EditorEvents, type Place } from "./contract.ts";
  import { flaggedLines } from "./flagged-lines.ts";
  import LineFlag from "./LineFlag.svelte";

  interface Props extends EditorEvents {
    text: string;
    scale: number;
    running?: Span;
    notes: readonly TrapNote[];
  }

  const { text, scale, running, notes, onedit, onrun, ongutter }: Props = $props();
  const metrics = $derived(metricsAt(scale));
  const noted = $derived(flaggedLines(text, notes));

  let scroller: HTMLElement;
  let field: HTMLTextAreaElement;

  export function place(): Place {
    const { selectionStart: start, selectionEnd: end } = field;
    const [anchor, caret] = field.selectionDirection === "backward" ? [end, start] : [start, end];
    return { focused: document.activeElement === field, anchor, caret, scrollTop: scroller.scrollTop };
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === "Escape") field.blur();
    else if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) onrun();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function leaveField(event: MouseEvent): void {
    event.preventDefault();
    field.blur();
  }

  /** A problem's banner takes its room from the editor, just as the user types the line that it is about. */
  function keepCursorInView(element: HTMLElement): () => void {
    const observer = new ResizeObserver(() => {
      if (document.activeElement !== field) return;
      const line = field.value.slice(0, place().caret).split("\n").length;
      const row = element.querySelectorAll<HTMLElement>(".row")[line - 1];
      if (!row) return;
      const bottom = row.offsetTop + Math.min(row.offsetHeight, element.clientHeight);
      element.scrollTop = Math.max(element.scrollTop, bottom - element.clientHeight);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }

  // A text area cannot fold, so it starts below a lesson's text, which the card shows.
  onMount(() => {
    const [header] = directivesOf(text).header;
    const row = header?.from === 1 ? scroller.querySelectorAll<HTMLElement>(".row")[header.to] : undefined;
    if (row) scroller.scrollTop = row.offsetTop;
  });

  $effect(() => {
    if (!running || document.activeElement === field) return;
    const row = scroller.querySelector<HTMLElement>(".running-line");
    if (!row) return;
    const below = row.offsetTop - scroller.scrollTop;
    if (below < 0 || below + row.offsetHeight > scroller.clientHeight) {
      scroller.scrollTop = row.offsetTop - scroller.clientHeight / 2;
    }
  });
</script>

<div
  class="scroller"
  bind:this={scroller}
  {@attach keepCursorInView}
  style:font-size="{metrics.fontSize}px"
  style:line-height="{metrics.lineHeight}px"
  style:--padding="{metrics.padding}px"
  style:--gutter="{metrics.numberWidth + metrics.numberGap}px"
  style:--gap="{metrics.numberGap}px"
  style:--scrollbar="{metrics.scrollbar}px"
>
  <div class="page">
    {#each text.split("\n") as content, index (index)}
      {@const line = index + 1}
      {@const isRunning = running && running.start.line <= line && line <= running.end.line}
      {@const onLine = noted.get(line)}
      {#if onLine}<LineFlag {...onLine} />{/if}
      <div class={["row", isRunning && "running-line", onLine?.traps.length && "noted"]} aria-hidden="true">
        <button
          class={[isRunning && "running-margin"]}
          tabindex="-1"
          onmousedown={leaveField}
          onclick={() => ongutter(line)}
        >
          {line}
        </button>
        <span>{content}</span>
      </div>
    {/each}
    <textarea
      bind:this={field}
      value={text}
      aria-label="Snippet"
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      oninput={() => onedit(field.value)}
      {onkeydown}></textarea>
  </div>
</div>

<style>
  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    scrollbar-width: thin;
    background: var(--surface);
    font-family: var(--font-mono);
    font-variant-ligatures: none;
    tab-size: 2;
  }

  .page {
    position: relative;
    box-sizing: border-box;
    min-height: 100%;
    padding: var(--padding) 0;
  }

  .row {
    display: grid;
    grid-template-columns: var(--gutter) minmax(0, 1fr);
    padding-right: var(--scrollbar);
  }

  .noted:not(.running-line) {
    background: var(--danger-soft);
  }

  button {
    all: unset;
    display: flex;
    justify-content: flex-end;
    padding-right: var(--gap);
    color: var(--muted);
    cursor: pointer;
  }

  span {
    visibility: hidden;
    white-space: pre-wrap;
    overflow-wrap: break-word;
  }

  textarea {
    position: absolute;
    inset: 0 0 0 var(--gutter);
    box-sizing: border-box;
    width: calc(100% - var(--gutter));
    height: 100%;
    margin: 0;
    padding: var(--padding) var(--scrollbar) var(--padding) 0;
    border: 0;
    outline: 0;
    overflow: hidden;
    resize: none;
    background: none;
    color: var(--ink);
    font: inherit;
    tab-size: inherit;
  }
</style>

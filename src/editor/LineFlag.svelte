<!-- @component Stands in the editor's gutter, over a line's number. Hovering shows its notes, and a click keeps them. -->
<script lang="ts">
  import NoteCard from "../lessons/view/NoteCard.svelte";
  import { headingOf } from "../traps/note.ts";
  import TrapCard from "../traps/view/TrapCard.svelte";
  import TrapSign from "../traps/view/TrapSign.svelte";
  import Icon from "../ui/Icon.svelte";
  import type { FlaggedLine } from "./flagged-lines.ts";

  const { line, traps, pinned }: FlaggedLine = $props();
  const id = $props.id();
  let button: HTMLElement;
  let popover: HTMLElement;
  let kept = false;
  let place = $state<{ left: string; top: string; bottom: string }>();

  function show(open: boolean): void {
    const { left, top, bottom } = button.getBoundingClientRect();
    place =
      top < innerHeight / 2
        ? { left: `${left}px`, top: `${bottom}px`, bottom: "auto" }
        : { left: `${left}px`, top: "auto", bottom: `${innerHeight - top}px` };
    popover.togglePopover(open);
  }
</script>

<div role="presentation" onpointerenter={() => show(true)} onpointerleave={() => show(kept)}>
  <button
    bind:this={button}
    data-trap={traps.at(0)?.trap}
    aria-label={traps.map(headingOf).join(". ") || `Note on line ${line}`}
    aria-describedby={id}
    popovertarget={id}
    onmousedown={(event) => event.preventDefault()}
    onblur={() => show(false)}
    onclick={(event) => {
      event.preventDefault();
      show((kept = !kept));
    }}
  >
    {#if traps.length > 0}<TrapSign />{:else}<Icon name="pin" />{/if}
  </button>
  <div
    bind:this={popover}
    {id}
    popover="auto"
    style:left={place?.left}
    style:top={place?.top}
    style:bottom={place?.bottom}
    ontoggle={({ newState }) => (kept &&= newState === "open")}
  >
    {#each traps as note (note)}<TrapCard {note} />{/each}
    {#each pinned as text, index (index)}<NoteCard {text} />{/each}
  </div>
</div>

<style>
  /* Sized by the code's text, which in Present grows apart from the page's. */
  button {
    --unit: calc(var(--code-scale) * 1px);
    position: absolute;
    z-index: 1;
    left: calc(3 * var(--unit));
    display: grid;
    place-items: center;
    width: calc(26 * var(--unit));
    height: calc(21 * var(--unit));
    padding: 0;
    pointer-events: auto;
    background: var(--danger-soft);
    border: 0;
    border-radius: 0.25rem;
  }
  button > :global(svg) {
    width: calc(16 * var(--unit));
    height: calc(16 * var(--unit));
  }
  button:not([data-trap]) {
    color: var(--accent);
    background: var(--accent-soft);
  }
  [popover] {
    right: auto;
    width: min(25rem, 100vw - 1rem);
    padding: 0;
    margin: 0;
    pointer-events: auto;
    background: none;
    border: 0;
    border-radius: 0.5rem;
    box-shadow: 0 0.25rem 1rem rgb(0 0 0 / 0.2);
  }
</style>

<!-- @component The header's tools: a row of `.button`s where there is room, and otherwise a menu behind "More". -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";

  const { children }: { children: Snippet } = $props();
  const id = $props.id();
  let open = $state(false);
  let more: HTMLButtonElement;
  let tools: HTMLElement;

  /** The focus moves first, so that a dialog gives it back to a button that is still in view. */
  function close(): void {
    if (!open) return;
    more.focus();
    open = false;
  }

  function closeIfOutside({ target }: Event): void {
    if (target instanceof Node && !tools.contains(target) && !more.contains(target)) open = false;
  }
</script>

<svelte:window
  onpointerdowncapture={closeIfOutside}
  onfocusin={closeIfOutside}
  onkeydown={({ key }) => key === "Escape" && close()}
/>

<button
  bind:this={more}
  class="button square more"
  aria-label="More"
  title="More"
  aria-expanded={open}
  aria-controls={id}
  onclick={() => (open = !open)}
>
  <Icon name="more" />
</button>
<div bind:this={tools} {id} class={{ open }} role="group" aria-label="Tools" onclickcapture={close}>
  {@render children()}
</div>

<style>
  div {
    display: flex;
    flex: none;
    gap: 0.375rem;
    margin-left: auto;
  }
  .more {
    display: none;
    flex: none;
    margin-left: auto;
  }
  /* A tool with this class on its words is an icon in the row, and has the words in the menu. */
  @media (width > 1180px) {
    div :global(.menu-only) {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    div > :global(.button:has(.menu-only)) {
      position: relative;
      padding: 0;
    }
  }
  @media (width <= 1180px) {
    .more {
      display: inline-flex;
    }
    div {
      position: absolute;
      top: calc(100% - 0.125rem);
      right: 0.5rem;
      z-index: 10;
      flex-direction: column;
      gap: 0;
    }
    /* Only the buttons are hidden, since a tool's dialog lies here too. */
    div:not(.open) > :global(.button) {
      display: none;
    }
    .open {
      min-width: 13rem;
      padding: 0.375rem;
      background: var(--surface);
      border: 1px solid var(--line-strong);
      border-radius: 0.625rem;
      box-shadow: 0 0.5rem 1.5rem rgb(0 0 0 / 22%);
    }
    div.open > :global(.button) {
      gap: 0.75rem;
      justify-content: start;
      height: 2.75rem;
      padding: 0 0.75rem;
      border: 0;
    }
    .open > :global(.button .wide-only) {
      position: static;
      width: auto;
      clip-path: none;
    }
  }
</style>

<!-- @component A modal dialog, open for as long as it is in the page. The browser gives the focus back when it closes. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";

  interface Props {
    title: string;
    /** In rem. */
    width: number;
    /** Whether the page's stepping keys work through it. Otherwise they scroll it. */
    letsStep?: boolean;
    onclose(): void;
    children: Snippet;
  }

  const { title, width, letsStep = false, onclose, children }: Props = $props();
  const titleId = $props.id();
  let dialog: HTMLDialogElement;
  /** A drag that selects text may end on the backdrop, and is no click on it. */
  let pressedBackdrop = false;

  export function close(): void {
    dialog.close();
  }
</script>

<dialog
  bind:this={dialog}
  aria-labelledby={titleId}
  data-lets-step={letsStep || undefined}
  style:width="{width}rem"
  {@attach (element) => element.showModal()}
  {onclose}
  onpointerdown={({ target }) => (pressedBackdrop = target === dialog)}
  onclick={({ target }) => pressedBackdrop && target === dialog && close()}
>
  <div class="head">
    <h2 id={titleId}>{title}</h2>
    <button class="button square" aria-label="Close" title="Close (Esc)" onclick={close}>
      <Icon name="close" />
    </button>
  </div>
  <div class="body">{@render children()}</div>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 1rem);
    max-height: calc(100dvh - 1rem);
    padding: 0;
    overscroll-behavior: contain;
    color: var(--ink);
    background: var(--surface);
    border: 1px solid var(--line-strong);
    border-radius: 0.75rem;
    box-shadow: 0 1rem 3rem rgb(0 0 0 / 30%);
    scroll-padding-top: 3.5rem;
  }
  dialog::backdrop {
    background: rgb(10 14 22 / 55%);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.75rem 1rem;
    background: var(--surface);
  }
  h2 {
    margin: 0;
    font-size: 1.062rem;
  }
  .body {
    padding: 0.125rem 1rem 1rem;
  }
</style>

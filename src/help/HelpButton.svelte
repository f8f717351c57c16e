<!-- @component The help that comes with the app. Its pages open in a tab of their own, so the session stays. -->
<script lang="ts">
  import EquivalentsDialog from "../ui/EquivalentsDialog.svelte";
  import Icon from "../ui/Icon.svelte";
  import { help } from "./help.svelte.ts";

  const DIALOGS = [
    { name: "keys", title: "Keys", about: "Stepping, presenting and the stage from the keyboard" },
    { name: "equivalents", title: "From C++ to TypeScript", about: "How to write what you know from Qt" },
  ] as const;

  const PAGES = [
    { href: "./api/index.html", title: "API reference", about: "Every class and member of each edition" },
    { href: "./notices.txt", title: "Licence and notices", about: "MIT, and the packages that are included" },
  ];

  const id = $props.id();
  let popover: HTMLElement;
</script>

<button class="button" title="Help" popovertarget={id}>
  <Icon name="book" /><span class="menu-only">Help</span>
</button>
<nav bind:this={popover} {id} popover aria-label="Help">
  {#each DIALOGS as { name, title, about } (name)}
    <button popovertarget={id} popovertargetaction="hide" onclick={() => (help.open = name)}>
      <b>{title}</b>
      {about}
    </button>
  {/each}
  {#each PAGES as { href, title, about } (href)}
    <a {href} target="_blank" onclick={() => popover.hidePopover()}><b>{title}</b> {about}</a>
  {/each}
  <p>Bucketscope is an independent implementation, not affiliated with the makers of the originals.</p>
</nav>
{#if help.open === "equivalents"}<EquivalentsDialog onclose={() => (help.open = undefined)} />{/if}

<style>
  nav {
    inset: 2.625rem 0.5rem auto auto;
    width: min(20rem, 100vw - 1rem);
    padding: 0.375rem;
    color: var(--muted);
    background: var(--surface);
    border: 1px solid var(--line-strong);
    border-radius: 0.625rem;
    box-shadow: 0 0.5rem 1.5rem rgb(0 0 0 / 22%);
  }
  a,
  nav button {
    display: block;
    width: 100%;
    font: inherit;
    text-align: left;
    background: none;
    border: 0;
    padding: 0.5rem 0.75rem;
    color: inherit;
    text-decoration: none;
    border-radius: 0.4375rem;
  }
  a:hover,
  nav button:hover {
    background: var(--sunken);
  }
  b {
    display: block;
    font-weight: 550;
    color: var(--accent);
  }
  p {
    padding: 0.5rem 0.75rem 0.375rem;
    margin: 0.375rem 0 0;
    font-size: 0.8125rem;
    border-top: 1px solid var(--line);
  }
</style>

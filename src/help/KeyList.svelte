<!-- @component Lists the page's keys when `?` is pressed, or Help asks. -->
<script lang="ts">
  import Dialog from "../ui/Dialog.svelte";
  import { KEY_TABLE } from "../ui/key-table.ts";
  import { isPageKey } from "../ui/keys.ts";
  import { help } from "./help.svelte.ts";

  const CAPS: Record<string, string | undefined> = {
    ArrowRight: "→",
    ArrowLeft: "←",
    ArrowUp: "↑",
    ArrowDown: "↓",
    Escape: "Esc",
    " ": "Space",
  };

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== "?" || !isPageKey(event)) return;
    event.preventDefault();
    help.open = "keys";
  }
</script>

<svelte:window {onkeydown} />

{#if help.open === "keys"}
  <Dialog title="Keys" width={48} onclose={() => (help.open = undefined)}>
    <div class="groups">
      {#each Object.entries(KEY_TABLE) as [group, rows] (group)}
        <section>
          <h3>{group}</h3>
          <dl>
            {#each rows as { keys, does } (does)}
              <div>
                <dt>{does}</dt>
                <dd>
                  {#each keys as key (key)}<kbd>{CAPS[key] ?? key}</kbd>{/each}
                </dd>
              </div>
            {/each}
          </dl>
        </section>
      {/each}
    </div>
    <p>Single keys work while no text field or menu has the focus. On a Mac, ⌘ does for Ctrl.</p>
  </Dialog>
{/if}

<style>
  .groups {
    columns: 18rem;
    column-gap: 2rem;
  }
  section {
    padding-bottom: 0.875rem;
    break-inside: avoid;
  }
  h3,
  p {
    margin: 0 0 0.125rem;
    font-size: 0.8125rem;
    color: var(--muted);
  }
  dl,
  dd {
    margin: 0;
  }
  dl div {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
    padding: 0.1875rem 0;
    border-top: 1px solid var(--line);
  }
  dd {
    display: flex;
    gap: 0.25rem;
  }
  kbd {
    min-width: 1.5rem;
    padding: 0.0625rem 0.375rem;
    font: 550 0.8125rem/1.4 var(--font-sans);
    text-align: center;
    background: var(--sunken);
    border: 1px solid var(--line-strong);
    border-radius: 0.3125rem;
  }
</style>

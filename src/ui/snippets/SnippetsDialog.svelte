<script lang="ts">
  import type { Draft } from "../../drafts/draft-store.ts";
  import type { Playground } from "../../session/playground.svelte.ts";
  import Dialog from "../Dialog.svelte";
  import Icon from "../Icon.svelte";
  import DraftRow from "./DraftRow.svelte";
  import { NOT_SAVING } from "./not-saving.ts";

  interface Props {
    playground: Playground;
    /** The drafts whose delete can be undone. They keep their place in the list. */
    deleted: readonly Draft[];
    onclose(): void;
  }

  let { playground, deleted = $bindable(), onclose }: Props = $props();
  const { drafts } = $derived(playground);
  const kept = $derived(drafts.all);
  const gone = $derived(deleted.filter(({ id }) => !kept.some((draft) => draft.id === id)));
  const rows = $derived([...kept, ...gone].sort((a, b) => b.editedAt - a.editedAt));
  let dialog: Dialog;
  let picker: HTMLInputElement;

  function closeAfter(command: () => unknown): void {
    command();
    dialog.close();
  }

  function remove(draft: Draft): void {
    deleted = [...gone, draft];
    drafts.remove(draft.id);
  }
</script>

<Dialog bind:this={dialog} title="My snippets" width={36} {onclose}>
  <div class="actions">
    <button class="button" onclick={() => closeAfter(() => playground.openNew())}>
      <Icon name="plus" />New
    </button>
    <button class="button" onclick={() => picker.click()}><Icon name="folder" />Open file</button>
    <button class="button" title="Ctrl+S or ⌘S" onclick={() => closeAfter(() => playground.saveFile())}>
      <Icon name="save" />Save as file
    </button>
    <input
      bind:this={picker}
      type="file"
      hidden
      onchange={({ currentTarget: { files } }) =>
        files?.[0] && closeAfter(() => playground.openFile(files[0]))}
    />
  </div>
  {#if rows.length === 0}
    <p class="empty">Nothing here yet. Edit a lesson or start a new snippet, and it is kept as you type.</p>
  {:else}
    <ul>
      {#each rows as draft (draft.id)}
        <DraftRow
          {draft}
          current={draft.id === drafts.current?.id}
          deleted={gone.includes(draft)}
          onopen={() => closeAfter(() => playground.openDraft(draft))}
          onrename={(name) => drafts.rename(draft.id, name)}
          ondelete={() => remove(draft)}
          onundo={() => drafts.restore(draft)}
        />
      {/each}
    </ul>
  {/if}
  {#if drafts.trouble}
    <p class="trouble"><strong>Not saving.</strong> {NOT_SAVING[drafts.trouble]}</p>
  {:else}
    <p>Snippets are kept in this browser only. To open a file, you can also drop it on the page.</p>
  {/if}
</Dialog>

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }
  ul {
    padding: 0;
    margin: 0.875rem 0;
    list-style: none;
    border-top: 1px solid var(--line);
  }
  p {
    margin: 0;
    font-size: 0.8125rem;
    color: var(--muted);
  }
  .empty {
    padding: 2rem 1rem;
    margin: 0.875rem 0;
    font-size: inherit;
    text-align: center;
    background: var(--sunken);
    border-radius: 0.5rem;
  }
  .trouble {
    color: var(--danger);
  }
</style>

<script lang="ts">
  import { tick } from "svelte";
  import type { Draft } from "../../drafts/draft-store.ts";
  import Icon from "../Icon.svelte";

  interface Props {
    draft: Draft;
    /** Whether it is the one in the editor. */
    current: boolean;
    deleted: boolean;
    onopen(): void;
    onrename(name: string): void;
    ondelete(): void;
    onundo(): void;
  }

  const { draft, current, deleted, onopen, onrename, ondelete, onundo }: Props = $props();
  const edited = $derived(
    new Date(draft.editedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
  );
  const preview = $derived(/^[ \t]*(?!import\b)(\S.{0,120})/m.exec(draft.source)?.[1] ?? "(empty)");
  let renaming = $state(false);
  let row: HTMLElement;

  /** Each command replaces the control that gave it, so the focus needs a new home. */
  async function thenFocus(command: () => unknown, selector: string): Promise<void> {
    command();
    await tick();
    const control = row.querySelector<HTMLElement>(selector);
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }

  function finishRenaming(name: string): void {
    if (!renaming) return;
    renaming = false;
    onrename(name);
  }

  function onNameKey(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    const name = event.key === "Enter" ? event.currentTarget.value : draft.name;
    void thenFocus(() => finishRenaming(name), ".rename");
  }
</script>

<li bind:this={row}>
  {#if deleted}
    <span class="gone">Deleted “{draft.name}”</span>
    <button class="button" aria-label="Undo deleting {draft.name}" onclick={() => thenFocus(onundo, ".open")}>
      Undo
    </button>
  {:else if renaming}
    <input
      class="field"
      aria-label="Name"
      maxlength="120"
      enterkeyhint="done"
      value={draft.name}
      onkeydown={onNameKey}
      onblur={({ currentTarget }) => finishRenaming(currentTarget.value)}
    />
  {:else}
    <button class="open" aria-current={current} onclick={onopen}>
      <span class="title">
        <strong>{draft.name}</strong>{#if current}<em>open</em>{/if}
      </span>
      <small>{edited} · <code>{preview}</code></small>
    </button>
    <button
      class="button square rename"
      aria-label="Rename {draft.name}"
      title="Rename"
      onclick={() => thenFocus(() => (renaming = true), "input")}
    >
      <Icon name="pencil" />
    </button>
    <button
      class="button square"
      aria-label="Delete {draft.name}"
      title="Delete"
      onclick={() => thenFocus(ondelete, "button")}
    >
      <Icon name="bin" />
    </button>
  {/if}
</li>

<style>
  li {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    min-height: 3.5rem;
    border-bottom: 1px solid var(--line);
  }
  .open,
  .gone {
    flex: 1;
    min-width: 0;
    padding: 0.375rem 0.5rem;
  }
  .button {
    flex: none;
  }
  .open {
    text-align: left;
    background: none;
    border: 0;
    border-radius: 0.4375rem;
  }
  .open:hover {
    background: var(--sunken);
  }
  .title {
    display: flex;
    gap: 0.5rem;
    align-items: center;
  }
  strong,
  small,
  .gone {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  strong {
    font-weight: 600;
  }
  em {
    padding: 0 0.4375rem;
    font-size: 0.75rem;
    font-style: normal;
    background: var(--accent-soft);
    border-radius: 1rem;
  }
  small,
  .gone {
    color: var(--muted);
  }
  small,
  code {
    font-size: 0.75rem;
  }
  code {
    font-family: var(--font-mono);
    font-variant-ligatures: none;
  }
</style>

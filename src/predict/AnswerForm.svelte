<!-- @component The ways to answer one question. Its keys work without the focus, which so stays with the stepping. -->
<script lang="ts">
  import { isPageKey } from "../ui/keys.ts";
  import type { Asking } from "./asking.ts";
  import { bucketChoice } from "./question.ts";

  const { asking }: { asking: Asking } = $props();
  const { form, topic } = $derived(asking.question);
  let field = $state<HTMLInputElement>();

  function onkeydown(event: KeyboardEvent): void {
    const inField = event.target === field && !event.ctrlKey && !event.metaKey && !event.altKey;
    if (!inField && (!isPageKey(event) || document.querySelector("dialog[open]"))) return;
    const key = event.key.toUpperCase();
    const choice = "choices" in form ? form.choices.find((each) => each.key === key) : undefined;
    if (choice || key === "K") asking.reply(choice);
    else if (inField && key === "ESCAPE") field?.blur();
    else return /^\d$/.test(key) ? field?.focus() : undefined;
    event.preventDefault();
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (field && "table" in form) asking.reply(bucketChoice(form, field.valueAsNumber));
  }
</script>

<svelte:window onkeydowncapture={onkeydown} />

{#if "choices" in form}
  {#if topic === "rotate"}<span class="hint">Click a node, or choose</span>{/if}
  {#each form.choices as choice (choice.value)}
    <button class="button choice" aria-keyshortcuts={choice.key} onclick={() => asking.reply(choice)}>
      <span>{choice.text}</span><kbd aria-hidden="true">{choice.key}</kbd>
    </button>
  {/each}
{:else}
  <form {onsubmit}>
    <label>
      <span class="hint">Click a {form.noun}, or type its number</span>
      <input
        bind:this={field}
        class="field"
        type="number"
        inputmode="numeric"
        required
        min="0"
        max={form.count - 1}
        placeholder="0–{form.count - 1}"
      />
    </label>
    <button class="button primary">Answer</button>
  </form>
{/if}
<button class="button skip" aria-keyshortcuts="K" onclick={() => asking.reply()}>
  Skip<kbd aria-hidden="true">K</kbd>
</button>

<style>
  form,
  label {
    display: flex;
    gap: 0.5em;
    align-items: center;
  }
  input {
    width: 5.5em;
    height: 2.2em;
    font-weight: 650;
    background: var(--surface);
  }
  .choice {
    min-width: 4.5em;
    font-weight: 650;
    border-color: var(--accent);
  }
  .choice span {
    max-width: 9em;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .skip {
    color: var(--muted);
  }
  @media (max-width: 760px) {
    .hint {
      position: absolute;
      width: 1px;
      overflow: hidden;
      white-space: nowrap;
      clip-path: inset(50%);
    }
    .choice {
      min-width: 3em;
    }
  }
</style>

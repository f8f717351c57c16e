<!-- @component Appends a line to the snippet and plays it, for someone who does not want to type code. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { Playground } from "../session/playground.svelte.ts";
  import type { Run } from "../timeline/run.ts";
  import Icon from "../ui/Icon.svelte";
  import Menu from "../ui/Menu.svelte";
  import { Addition, type Appended } from "./addition.ts";
  import { CommandError } from "./command-error.ts";
  import { ACTIONS, fieldsOf, writeCommand, type Action } from "./commands.ts";
  import { containersOf, type Target } from "./containers.ts";
  import { KEY_KINDS, RECIPES, writeRecipe, type KeyKind } from "./recipes.ts";

  /** No variable has this name. */
  const NEW = "+";
  const LABELS: Record<Action, string> = {
    insert: "Insert",
    find: "Find",
    remove: "Remove",
    copy: "Copy",
    fill: "Fill",
  };

  const { playground }: { playground: Playground } = $props();
  const id = $props.id();
  let form: HTMLFormElement;
  /** Those of the last run that finished, so that the bar stands still while the next one is under way. */
  let targets = $state.raw<Target[]>([]);
  let chosen = $state<string>();
  let action = $state<Action>("insert");
  let recipe = $state(RECIPES[0].text);
  let keys = $state<KeyKind>("numbers");
  let refusal = $state.raw<CommandError>();
  /** Set by a command that was given while the snippet ran. */
  let waiting = $state(false);
  /** The snippet without and with the latest command. */
  let latest = $state.raw<{ before: string; after: string }>();
  const typed = $state({ key: "", value: "" });

  const target = $derived(
    chosen === NEW ? undefined : (targets.find(({ name }) => name === chosen) ?? targets.at(0)),
  );
  const hasFailed = $derived(
    latest?.after === playground.source && playground.state !== "done" && playground.state !== "running",
  );
  const fields = $derived(target ? fieldsOf(target, action) : {});
  const remark = $derived.by(() => {
    if (action === "fill") return "with sample keys";
    return action === "copy" ? "to a new variable" : target?.dialect.removes;
  });

  $effect.pre(() => {
    void playground.documentKey;
    latest = undefined;
    [chosen, refusal, targets, waiting, typed.key, typed.value] = [undefined, undefined, [], false, "", ""];
  });

  $effect(() => {
    const { state, recording, inSync } = playground;
    if (state === "running") return;
    untrack(() => {
      if (state === "done") targets = recording && inSync ? readContainers(recording.run) : [];
      if (waiting) submit();
    });
  });

  /** A snippet can damage the record of its own run. */
  function readContainers(run: Run): Target[] {
    try {
      return containersOf(run);
    } catch (error) {
      console.warn("The snippet's containers could not be read.", error);
      return [];
    }
  }

  function input(name: "key" | "value"): HTMLElement | null {
    return form.querySelector(`[name="${name}"]`);
  }

  function submit(): void {
    refusal = undefined;
    waiting = playground.state === "running";
    if (waiting) return;
    try {
      append();
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      refusal = error;
      if (error.field) input(error.field)?.focus();
    }
  }

  function play(appended: Appended): void {
    latest = { before: playground.source, after: appended.source };
    playground.playAppended(appended);
  }

  function takeBack(): void {
    if (latest) playground.edit(latest.before);
    [latest, refusal] = [undefined, undefined];
    // The button that has the focus goes away.
    (input("key") ?? form.querySelector("select"))?.focus();
  }

  function append(): void {
    const { source, state } = playground;
    if (hasFailed) throw new CommandError("The last line failed, so a new one would not run.");
    if (state !== "done")
      throw new CommandError("The snippet stops before its end, so a new line would not run. Mend it first.");
    const addition = new Addition(source);
    if (target) {
      play(writeCommand({ target, action, ...typed }, addition));
      [typed.key, typed.value] = ["", ""];
      if (document.activeElement === input("value")) input("key")?.focus();
      return;
    }
    const made = writeRecipe(RECIPES.find(({ text }) => text === recipe) ?? RECIPES[0], keys, addition);
    play(made);
    [chosen, action] = [made.name, "insert"];
  }
</script>

<form
  bind:this={form}
  aria-label="Command bar"
  novalidate
  oninput={() => (refusal = undefined)}
  onsubmit={(event) => {
    event.preventDefault();
    submit();
  }}
>
  <p id="{id}-refusal" aria-live="polite">{refusal?.message}</p>
  {#if hasFailed}<button type="button" class="button back" onclick={takeBack}>
      <Icon name="bin" />Remove the failed line
    </button>{/if}
  <div class={["row", { making: !target }]}>
    <Menu
      label="Container"
      value={target?.name ?? NEW}
      options={[...targets.map(({ name }) => ({ value: name, text: name })), { value: NEW, text: "New…" }]}
      onchoose={(name) => (chosen = name)}
    />
    {#if target}
      <Menu
        label="Command"
        value={action}
        options={ACTIONS.map((value) => ({ value, text: LABELS[value] }))}
        onchoose={(value) => (action = value as Action)}
      />
      {#each ["key", "value"] as const as name (name)}
        {@const field = fields[name]}
        {#if field}
          <input
            class="field"
            {name}
            bind:value={typed[name]}
            aria-label={field.label}
            placeholder={field.label.toLowerCase()}
            aria-invalid={refusal?.field === name}
            aria-describedby="{id}-refusal"
            maxlength="200"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            enterkeyhint="go"
            onkeydown={({ key, currentTarget }) => key === "Escape" && currentTarget.blur()}
          />
        {/if}
      {/each}
      {#if !fields.key}<span class="remark">{remark}</span>{/if}
    {:else}
      <Menu
        label="Class"
        value={recipe}
        options={RECIPES.map(({ text, group }) => ({ value: text, text, group }))}
        onchoose={(text) => (recipe = text)}
      />
      <Menu
        label="Holds"
        value={keys}
        options={Object.keys(KEY_KINDS).map((value) => ({ value, text: value }))}
        onchoose={(value) => (keys = value as KeyKind)}
      />
    {/if}
    <button class="button" title="Add the line to the snippet, and play it"><Icon name="plus" />Do it</button>
  </div>
</form>

<style>
  form {
    flex: none;
    padding: 0.3125rem 0.5rem;
    font-size: 0.8125rem;
    background: var(--sunken);
    border-top: 1px solid var(--line);
  }
  p {
    margin: 0;
    font-weight: 550;
    color: var(--danger);
    overflow-wrap: anywhere;
  }
  p:not(:empty) {
    padding: 0 0.25rem 0.3125rem;
  }
  .row {
    display: flex;
    gap: 0.25rem;
    align-items: center;
  }
  .row > :global(span:first-child) {
    max-width: 28%;
  }
  .making {
    flex-wrap: wrap;
  }
  /* The list of classes alone gives way, and the row wraps before it gets too narrow to read. */
  .making > :global(span:nth-child(2)) {
    flex: 1 1 9rem;
    max-width: max-content;
  }
  .making > :global(span:not(:nth-child(2))) {
    flex: none;
  }
  .making > :global(span:not(:nth-child(2)) select) {
    field-sizing: content;
  }
  .row :global(:is(select, input, button)) {
    height: 1.75rem;
    padding-left: 0.4375rem;
    background: var(--surface);
  }
  input {
    flex: 1 1 0;
    min-width: 3rem;
  }
  [aria-invalid="true"] {
    border-color: var(--danger);
  }
  .remark {
    flex: 1 1 0;
    padding-left: 0.25rem;
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  button {
    flex: none;
    gap: 0.1875rem;
    padding-right: 0.5625rem;
    margin-left: auto;
  }
  .back {
    height: 1.75rem;
    margin: 0 0 0.3125rem;
  }
</style>

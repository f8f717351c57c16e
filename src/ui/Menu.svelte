<!-- @component A select that gives the keys back to the page after a choice made by pointer. -->
<script lang="ts">
  interface Option {
    readonly value: string;
    readonly text: string;
    /** Options of one group stand together under this heading. */
    readonly group?: string;
  }

  interface Props {
    label: string;
    value: string;
    options: readonly Option[];
    onchoose(value: string): void;
  }

  const { label, value, options, onchoose }: Props = $props();
  const groups = $derived([...new Set(options.map(({ group }) => group))]);
  let byPointer = false;
</script>

{#snippet optionsOf(group: string | undefined)}
  {#each options.filter((option) => option.group === group) as option (option.value)}
    <option value={option.value}>{option.text}</option>
  {/each}
{/snippet}

<span>
  <select
    aria-label={label}
    title={label}
    {value}
    onpointerdown={() => (byPointer = true)}
    onkeydown={() => (byPointer = false)}
    onchange={({ currentTarget }) => {
      onchoose(currentTarget.value);
      if (byPointer) currentTarget.blur();
    }}
  >
    {#each groups as group (group)}
      {#if group}<optgroup label={group}>{@render optionsOf(group)}</optgroup>{:else}{@render optionsOf(
          group,
        )}{/if}
    {/each}
  </select>
</span>

<style>
  span {
    position: relative;
    display: inline-block;
    min-width: 0;
  }
  span::after {
    position: absolute;
    top: 50%;
    right: 0.6875rem;
    width: 0.375rem;
    height: 0.375rem;
    pointer-events: none;
    content: "";
    border: solid var(--muted);
    border-width: 0 1.7px 1.7px 0;
    transform: translateY(-75%) rotate(45deg);
  }
  select {
    width: 100%;
    height: 2rem;
    padding: 0 1.625rem 0 0.6875rem;
    font-weight: 500;
    text-overflow: ellipsis;
    appearance: none;
    background: var(--sunken);
    border: 1px solid var(--line-strong);
    border-radius: 0.4375rem;
  }
</style>

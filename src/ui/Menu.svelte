<!-- @component A select that gives the keys back to the page after a choice made by pointer. -->
<script lang="ts">
  interface Props {
    label: string;
    value: string;
    options: readonly { readonly value: string; readonly text: string }[];
    onchoose(value: string): void;
  }

  const { label, value, options, onchoose }: Props = $props();
  let byPointer = false;
</script>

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
    {#each options as option (option.value)}
      <option value={option.value}>{option.text}</option>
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
    right: 11px;
    width: 6px;
    height: 6px;
    pointer-events: none;
    content: "";
    border: solid var(--muted);
    border-width: 0 1.7px 1.7px 0;
    transform: translateY(-75%) rotate(45deg);
  }
  select {
    width: 100%;
    height: 32px;
    padding: 0 26px 0 11px;
    font-weight: 500;
    text-overflow: ellipsis;
    appearance: none;
    background: var(--sunken);
    border: 1px solid var(--line-strong);
    border-radius: 7px;
  }
</style>

<!-- @component What each container has cost up to the step on screen, side by side. -->
<script lang="ts">
  import type { Shown } from "../timeline/player.svelte.ts";
  import { pageScale } from "../ui/scale.ts";
  import CostChart from "./CostChart.svelte";
  import { WORK_KINDS, dearest, ledgerOf, type Tally, type WorkKind } from "./ledger.ts";
  import TableLengths from "./TableLengths.svelte";
  import { titlesOf } from "./titles.ts";

  const MOST_CONTAINERS = 4;
  const STEPS_PER_SLICE = 100_000;
  const HEADINGS: Record<WorkKind, string> = {
    hashes: "hashes",
    comparisons: "comparisons",
    moves: "items moved",
    copies: "items copied",
    allocations: "allocations",
    visits: "items walked",
    swaps: "swaps",
    links: "links set",
    rotations: "rotations",
  };
  const ALWAYS: readonly WorkKind[] = ["hashes", "comparisons", "moves", "copies", "allocations"];

  const { shown, onseek }: { shown: Shown; onseek: (position: number) => void } = $props();
  let width = $state(0);

  const run = $derived(shown.playhead.run);
  const length = $derived(shown.length);
  const ledger = $derived(ledgerOf(run));
  let slices = $state(0);
  /** How far the ledger has got. A long run is entered slice by slice, and the page has its turn in between. */
  const entered = $derived(length > 0 && slices >= 0 ? ledger.advance(STEPS_PER_SLICE) : 0);
  $effect(() => {
    if (entered >= length) return;
    const timer = setTimeout(() => slices++);
    return () => clearTimeout(timer);
  });

  const all = $derived(entered > 0 ? ledger.accounts() : []);
  const accounts = $derived(dearest(all, MOST_CONTAINERS));
  const rest = $derived(all.length - accounts.length);
  const kinds = $derived(
    WORK_KINDS.filter((kind) => ALWAYS.includes(kind) || ledger.overall.countAt(kind, entered) > 0),
  );
  const ceiling = $derived(Math.max(2, ...accounts.map(({ highest }) => highest)));
  const titles = $derived(titlesOf(accounts, all));
  const count = (tally: Tally, kind: WorkKind): number =>
    tally.countAt(kind, Math.min(shown.position, entered));
  const countOfRest = (kind: WorkKind): number =>
    accounts.reduce((left, account) => left - count(account, kind), count(ledger.overall, kind));
</script>

<div class="cost">
  <!-- A run that is counted in slices keeps this line afterwards, so that the charts stay where they are. -->
  {#if entered < length}
    <p class="scope">Counting: {Math.floor((100 * entered) / length)}% of the run.</p>
  {:else if accounts.length === 0}
    <p>No container is called in this run, so nothing has a cost.</p>
  {:else if rest > 0}
    <p class="scope">The dearest {accounts.length} of {all.length.toLocaleString("en")} containers.</p>
  {:else if length > STEPS_PER_SLICE}
    <p class="scope">The whole run is counted.</p>
  {/if}
  {#if accounts.length > 0}
    <div bind:clientWidth={width}>
      {#each accounts as account, index (account)}
        {@const mean = account.meanAt(Math.min(shown.position, entered))}
        <h2>
          <code>{titles[index]}</code> cost per call
          <span>running mean{mean ? ` ${mean.toFixed(1)}` : ""}</span>
        </h2>
        {#if width > 0}
          <CostChart
            {account}
            callCount={entered && account.calls.length}
            label={titles[index]}
            {ceiling}
            position={shown.position}
            width={width / pageScale()}
            {onseek}
          />
        {/if}
      {/each}
    </div>
    <table>
      <thead>
        <tr>
          <th scope="col">Up to this step</th>
          {#each accounts as account, index (account)}<th scope="col" title="{titles[index]}: {account.type}">
              <code>{titles[index]}</code>
            </th>{/each}
          {#if rest > 0}<th scope="col">{rest.toLocaleString("en")} more</th>{/if}
        </tr>
      </thead>
      <tbody>
        {#each kinds as kind (kind)}
          <tr>
            <th scope="row">{HEADINGS[kind]}</th>
            {#each accounts as account (account)}<td>{count(account, kind).toLocaleString("en")}</td>{/each}
            {#if rest > 0}<td>{countOfRest(kind).toLocaleString("en")}</td>{/if}
          </tr>
        {/each}
      </tbody>
    </table>
    {#each accounts as account, index (account)}
      <TableLengths {shown} handle={account.handle}>
        <h2><code>{titles[index]}</code></h2>
      </TableLengths>
    {/each}
  {/if}
</div>

<style>
  .cost {
    padding: 0 0.875rem 0.625rem;
    font: 0.8125rem/1.35 var(--font-sans);
    font-variant-numeric: tabular-nums;
  }
  p {
    color: var(--muted);
  }
  .scope {
    margin: 0.25rem 0 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  h2 {
    display: flex;
    gap: 0.375rem;
    align-items: baseline;
    margin: 0.25rem 0 0;
    font: inherit;
    color: var(--muted);
    white-space: nowrap;
  }
  h2 span {
    margin-left: auto;
  }
  h2 span::before {
    display: inline-block;
    width: 1rem;
    margin-right: 0.25rem;
    vertical-align: middle;
    content: "";
    border-top: 2px solid var(--ink);
  }
  code {
    overflow: hidden;
    font: 700 1em var(--font-mono);
    color: var(--ink);
    text-overflow: ellipsis;
  }
  table {
    width: 100%;
    margin: 0.5rem 0;
    table-layout: fixed;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0 0.125rem;
    overflow: hidden;
    font-weight: inherit;
    text-align: right;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th:first-child {
    width: 6.5rem;
    color: var(--muted);
    text-align: left;
  }
  thead th {
    border-bottom: 1px solid var(--line-strong);
  }
</style>

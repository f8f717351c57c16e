<!-- @component What each container has cost up to the step on screen, side by side. -->
<script lang="ts">
  import { HANDLE } from "../../lib/trace/cells.ts";
  import type { Shown } from "../timeline/player.svelte.ts";
  import { pageScale } from "../ui/scale.ts";
  import CostChart from "./CostChart.svelte";
  import { WORK_KINDS, accountsOf, type Account, type WorkKind } from "./ledger.ts";
  import LengthBars from "./LengthBars.svelte";
  import { lengthsOf } from "./lengths.ts";

  const MOST_CONTAINERS = 4;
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
  const all = $derived(length > 0 ? accountsOf(run) : []);
  const dearness = ({ calls }: Account): number => calls[calls.length - 1].mean * calls.length;
  const accounts = $derived(
    all
      .toSorted((a, b) => dearness(b) - dearness(a))
      .slice(0, MOST_CONTAINERS)
      .sort((a, b) => a.handle - b.handle),
  );
  const rest = $derived(
    all.length > MOST_CONTAINERS ? all.filter((account) => !accounts.includes(account)) : [],
  );
  const kinds = $derived(
    WORK_KINDS.filter(
      (kind) => ALWAYS.includes(kind) || all.some((account) => account.countAt(kind, length) > 0),
    ),
  );
  const ceiling = $derived(
    accounts.reduce((most, { calls }) => calls.reduce((own, { cost }) => Math.max(own, cost), most), 2),
  );
  const nameOf = ({ name, type }: Account): string => name ?? `unnamed ${type.split("<", 1)[0]}`;
  const count = (among: readonly Account[], kind: WorkKind): string =>
    among.reduce((sum, account) => sum + account.countAt(kind, shown.position), 0).toLocaleString("en");
  const meanOf = ({ calls }: Account): number | undefined =>
    calls.findLast(({ end }) => end <= shown.position)?.mean;
</script>

<div class="cost">
  {#if accounts.length === 0}
    <p>No container is called in this run, so nothing has a cost.</p>
  {:else}
    <div bind:clientWidth={width}>
      {#each accounts as account (account)}
        {@const mean = meanOf(account)}
        <h2>
          <code>{nameOf(account)}</code> cost per call
          <span>running mean{mean ? ` ${mean.toFixed(1)}` : ""}</span>
        </h2>
        {#if width > 0}
          <CostChart
            {account}
            callCount={length && account.calls.length}
            label={nameOf(account)}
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
          {#each accounts as account (account)}<th scope="col" title={account.type}>
              <code>{nameOf(account)}</code>
            </th>{/each}
          {#if rest.length > 0}<th scope="col">{rest.length.toLocaleString("en")} more</th>{/if}
        </tr>
      </thead>
      <tbody>
        {#each kinds as kind (kind)}
          <tr>
            <th scope="row">{HEADINGS[kind]}</th>
            {#each accounts as account (account)}<td>{count([account], kind)}</td>{/each}
            {#if rest.length > 0}<td>{count(rest, kind)}</td>{/if}
          </tr>
        {/each}
      </tbody>
    </table>
    {#each accounts as account (account)}
      {@const { scene } = shown.playhead}
      {@const lengths =
        shown.position > 0 ? lengthsOf(scene, scene.read(account.handle + HANDLE.block)) : undefined}
      {#if lengths}
        <h2><code>{nameOf(account)}</code></h2>
        <LengthBars {lengths} />
      {/if}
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

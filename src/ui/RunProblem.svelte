<!-- @component A run's problem with what can be done about it, or the trouble with pasted text that lies behind it. -->
<script lang="ts">
  import type { Diagnosis } from "../paste/diagnose.ts";
  import type { Outcome } from "../runner/outcome.ts";
  import type { Playground } from "../session/playground.svelte.ts";
  import { deathOf } from "../timeline/death.ts";
  import EquivalentsDialog from "./EquivalentsDialog.svelte";
  import Problem from "./Problem.svelte";

  interface Props {
    playground: Playground;
    outcome: Outcome;
    diagnosis?: Diagnosis;
  }

  const { playground, outcome, diagnosis }: Props = $props();
  const { player, recording } = $derived(playground);
  const endsElsewhere = $derived(
    playground.inSync &&
      outcome.state !== "done" &&
      player.shown &&
      player.shown.position < player.shown.length,
  );
  const death = $derived(outcome.deadPointer && recording && deathOf(recording.run, outcome.deadPointer));
  let showsTable = $state(false);

  function mend(mended: string): void {
    playground.edit(mended);
    playground.run();
  }

  const actions = $derived.by(() => {
    if (diagnosis?.kind === "cpp")
      return [{ text: "Show the table of equivalents", act: () => (showsTable = true) }];
    if (diagnosis) return [{ text: "Mend it", act: () => mend(diagnosis.mended) }];
    return [
      ...(death ? [{ text: "Go to the step that killed it", act: () => player.seek(death) }] : []),
      ...(endsElsewhere
        ? [{ text: death ? "Go to the error" : "Go there", act: () => player.seek(Infinity) }]
        : []),
    ];
  });
</script>

<Problem {outcome} {actions} stacked={Boolean(death) || diagnosis?.kind === "cpp"} />
{#if showsTable}<EquivalentsDialog onclose={() => (showsTable = false)} />{/if}

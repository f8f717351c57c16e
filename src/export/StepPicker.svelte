<!-- @component The dialog covers the controls, so it has a few of its own. -->
<script lang="ts">
  import { plainText } from "../narration/markup.ts";
  import { figure } from "../narration/voice.ts";
  import type { Recording } from "../session/edited-run.svelte.ts";
  import type { Player } from "../timeline/player.svelte.ts";
  import Icon from "../ui/Icon.svelte";
  import { onStage } from "../ui/on-stage.ts";

  const { player, recording }: { player: Player; recording: Recording } = $props();
  const title = $derived(
    player.shown ? plainText(onStage(player.shown, recording.survey).narration.title) : "",
  );
</script>

<div>
  <button class="button square" aria-label="One step back" onclick={() => player.step(-1)}>
    <Icon name="back" />
  </button>
  <p aria-live="polite">
    <strong>Step {figure(player.shown?.position ?? 0)} of {figure(player.shown?.length ?? 0)}</strong>
    <span {title}>{title}</span>
  </p>
  <button class="button square" aria-label="One step on" onclick={() => player.step(1)}>
    <Icon name="forward" />
  </button>
</div>

<style>
  div {
    display: flex;
    gap: 0.5rem;
    align-items: center;
  }
  p {
    display: grid;
    flex: 1;
    line-height: 1.25;
    text-align: center;
  }
  span {
    overflow: hidden;
    font-size: 0.8125rem;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>

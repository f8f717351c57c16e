<!-- @component Copies the session link, or shows it for copying by hand where the browser will not. -->
<script lang="ts">
  import Icon from "./Icon.svelte";

  const CONFIRMATION_MILLISECONDS = 2500;

  const { link }: { link(): string } = $props();
  let copied = $state(false);
  let byHand = $state<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function share(): Promise<void> {
    const address = link();
    try {
      await navigator.clipboard.writeText(address);
      copied = true;
      clearTimeout(timer);
      timer = setTimeout(() => (copied = false), CONFIRMATION_MILLISECONDS);
    } catch {
      byHand = address;
    }
  }

  function offer(input: HTMLInputElement): void {
    input.focus();
    input.select();
  }
</script>

<div class="share">
  <button class="button primary" title="Copy a link to this text and step" onclick={share}>
    <Icon name={copied ? "check" : "link"} />Share
  </button>
  <div aria-live="polite">
    {#if byHand}
      <label class="bubble">
        Copy this link. It opens this text at this step.
        <input
          readonly
          value={byHand}
          {@attach offer}
          onblur={() => (byHand = undefined)}
          onkeydown={({ key }) => key === "Escape" && (byHand = undefined)}
        />
      </label>
    {:else if copied}
      <p class="bubble">Link copied. It opens this text at this step.</p>
    {/if}
  </div>
</div>

<style>
  .share {
    position: relative;
  }
  .bubble {
    position: absolute;
    top: 2.5rem;
    right: 0;
    z-index: 10;
    width: max-content;
    max-width: 90vw;
    padding: 0.5rem 0.75rem;
    margin: 0;
    color: var(--surface);
    background: var(--ink);
    border-radius: 0.5rem;
  }
  input {
    display: block;
    width: 100%;
    padding: 0.3125rem 0.4375rem;
    margin-top: 0.375rem;
    font: 0.8125rem var(--font-mono);
    border: 0;
    border-radius: 0.3125rem;
  }
</style>

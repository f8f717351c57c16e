<!-- @component Takes a file dropped anywhere on the page. It listens first, or Monaco would insert the file's name. -->
<script lang="ts">
  const { onfile }: { onfile(file: File): void } = $props();
  /** A drag enters each element before it leaves the last. */
  let depth = $state(0);

  function forFiles(handle: (transfer: DataTransfer) => void): (event: DragEvent) => void {
    return (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event.dataTransfer);
    };
  }

  function drop({ files }: DataTransfer): void {
    depth = 0;
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    for (const file of files) onfile(file);
  }
</script>

<svelte:window
  ondragentercapture={forFiles(() => depth++)}
  ondragleavecapture={forFiles(() => (depth = Math.max(0, depth - 1)))}
  ondragovercapture={forFiles((transfer) => (transfer.dropEffect = "copy"))}
  ondropcapture={forFiles(drop)}
/>

{#if depth > 0}<p>Drop the file to open it</p>{/if}

<style>
  p {
    position: fixed;
    inset: 0.5rem;
    z-index: 20;
    display: grid;
    place-content: center;
    margin: 0;
    font-size: 1.5rem;
    font-weight: 600;
    pointer-events: none;
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    border: 2px dashed var(--accent);
    border-radius: 0.75rem;
  }
</style>

<!-- @component Black on white in either theme, since not every scanner reads the reverse. -->
<script lang="ts">
  /** The blank margin that the standard asks for, in squares. */
  const QUIET_ZONE = 4;

  const { text }: { text: string } = $props();
  const library = import("uqr");

  function outline(rows: boolean[][]): string {
    return rows.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  }
</script>

{#await library then { encode }}
  {@const { size, data } = encode(text, { ecc: "L", boostEcc: true, border: QUIET_ZONE })}
  <svg role="img" aria-label="QR code of the link" viewBox="0 0 {size} {size}" shape-rendering="crispEdges">
    <rect width={size} height={size} fill="#fff" />
    <path d={outline(data)} fill="#000" />
  </svg>
{:catch}
  <p>The QR code could not be loaded. Check the connection, and reload.</p>
{/await}

<style>
  svg {
    display: block;
    width: 100%;
    height: 100%;
  }
</style>

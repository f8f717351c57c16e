<script lang="ts" module>
  const PATHS = {
    start: "M3.5 3v10M12.5 3.5v9L6 8z",
    back: "M10 3 5 8l5 5",
    forward: "m6 3 5 5-5 5",
    end: "M12.5 3v10M3.5 3.5v9L10 8z",
    play: "M4.5 3v10L13 8z",
    pause: "M4.5 3h1.5v10H4.5zM10 3h1.5v10H10z",
    stop: "M4 4h8v8H4z",
    run: "M13 8a5 5 0 1 1-1.6-3.7M12 1.8v3H9",
    previousMark: "M7.5 4 3.5 8l4 4M12.5 4l-4 4 4 4",
    nextMark: "m8.5 4 4 4-4 4M3.5 4l4 4-4 4",
    link: "M6.5 9.5l3-3M7 4.5l1-1a2.8 2.8 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1a2.8 2.8 0 0 1-4.5-4.5l1-1",
    more: "M3 7.6v.8M8 7.6v.8M13 7.6v.8",
    picture: "M2.5 3h11v10h-11zM2.5 11l3.5-3.5 3 3 1.5-1.5 3 3M10.5 6h.1",
    check: "m3 8.5 3.5 3.5L13 4.5",
    sun: "M8 5.3a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4M8 1.3v1M8 13.7v1M1.3 8h1M13.7 8h1M3.3 3.3l.7.7M12 12l.7.7M3.3 12.7l.7-.7M12 4l.7-.7",
    moon: "M13.5 9.5A5.7 5.7 0 0 1 6.5 2.5a5.7 5.7 0 1 0 7 7z",
    book: "M8 4.5C6.5 3.2 4.5 3 2 3v9c2.5 0 4.5.2 6 1.5 1.5-1.3 3.5-1.5 6-1.5V3c-2.5 0-4.5.2-6 1.5v9",
    close: "m4 4 8 8M12 4l-8 8",
    folder: "M2 4.5a1 1 0 0 1 1-1h3l1.5 2H13a1 1 0 0 1 1 1V12a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1z",
    save: "M8 2.5V10M5 7l3 3 3-3M3 13.5h10",
    gallery: "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z",
    pin: "M5.5 2.5h5M6.5 2.5v4L4 10h8L9.5 6.5v-4M8 10v4",
    pencil: "m3 13 .6-3L11 2.6 13.4 5 6 12.4z",
    bin: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9",
    plus: "M8 3.5v9M3.5 8h9",
    minus: "M3.5 8h9",
    present: "M1.5 2.5h13M2.8 2.5v8h10.4v-8M8 10.5V12l-2.5 2M8 12l2.5 2",
    predict: "M5 5.3a3 3 0 1 1 4.6 2.5C8.6 8.5 8 9 8 10.3M8 13.4v.1",
    contrast: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M9.5 2.5v11M11 3v10M12.5 4.5v7",
    source: "M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5M9 3 7 13",
    chart: "M2.5 13.5h11M4.5 11V8M8 11V3M11.5 11V6.5",
    spotlight: "M8 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M8 1.5V4M8 12v2.5M1.5 8H4M12 8h2.5",
    fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  };
  const FILLED = new Set(["start", "end", "play", "pause", "stop"]);
</script>

<script lang="ts">
  const { name }: { name: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d={PATHS[name]} fill={FILLED.has(name) ? "currentColor" : "none"} />
</svg>

<style>
  svg {
    flex: none;
    height: 1rem;
    max-height: 70%;
    aspect-ratio: 1;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>

<!-- @component The warning triangle that stands for a trap wherever one is shown. -->
<script lang="ts"></script>

<svg viewBox="0 0 16 16" aria-hidden="true">
  <path class="shape" d="M8 2 14.7 13.7H1.3z" />
  <path class="mark" d="M8 6.2v3.4M8 12v.01" />
</svg>

<style>
  svg {
    flex: none;
    width: 1rem;
    height: 1rem;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .shape {
    fill: var(--danger);
    stroke: var(--danger);
  }
  .mark {
    stroke: var(--surface);
  }
</style>

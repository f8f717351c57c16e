import { innerHeight, innerWidth } from "svelte/reactivity/window";

/** Up to this size the page is drawn as it is styled. A larger window may be a projector, read from across a room. */
const LARGEST_UNSCALED = { width: 1440, height: 810 };
/** The scale goes in steps, so that text is not set anew for each pixel of a resize. */
const STEPS = 12;

/** How many times its styled size the page is drawn. A `rem` follows it; sizes in scripts are multiplied by it. */
export function pageScale(): number {
  const fit = Math.min(
    (innerWidth.current ?? 0) / LARGEST_UNSCALED.width,
    (innerHeight.current ?? 0) / LARGEST_UNSCALED.height,
  );
  return Math.max(1, Math.floor(fit * STEPS) / STEPS);
}

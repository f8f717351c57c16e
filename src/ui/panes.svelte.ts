import { innerHeight, innerWidth } from "svelte/reactivity/window";
import { clamp } from "../stage/geometry.ts";
import { pageScale } from "./scale.ts";

const CODE_SHARE = 0.33;
const PANELS_HEIGHT = { usual: 182, tall: 400 };
export const LEAST = { code: 240, stage: 320, panels: 36, aboveThePanels: 260 };

/** The sizes of the page's panes, in pixels: as the user has dragged them, within what the window allows. */
export class Panes {
  chosenWidth = $state<number>();
  chosenHeight = $state<number>();
  tallPanel = $state(false);
  readonly mostWidth = $derived((innerWidth.current ?? 0) - LEAST.stage);
  readonly mostHeight = $derived((innerHeight.current ?? 0) - LEAST.aboveThePanels);
  readonly codeWidth = $derived(
    clamp(this.chosenWidth ?? Math.round((innerWidth.current ?? 0) * CODE_SHARE), LEAST.code, this.mostWidth),
  );
  readonly panelsHeight = $derived(
    clamp(
      this.chosenHeight ?? Math.round(PANELS_HEIGHT[this.tallPanel ? "tall" : "usual"] * pageScale()),
      LEAST.panels,
      this.mostHeight,
    ),
  );
}

// Draws a picture out of sight with the stage's own views and styles, in any theme, and takes a copy of it.
import { select } from "d3";
import { MARGIN } from "../stage/frames.ts";
import { grow, type Rect } from "../stage/geometry.ts";
import stageCss from "../stage/stage.css?inline";
import { Motion } from "../stage/view/motion.ts";
import { drawPicture } from "../stage/view/picture-view.ts";
import themeCss from "../ui/theme.css?inline";
import { flatten, parseColour } from "./flatten.ts";
import type { Markup } from "./markup.ts";
import type { Scenery } from "./scenery.ts";

export type Palette = Readonly<Record<"stage" | "surface" | "ink" | "muted" | "line", string>>;

export interface Drawing {
  /** SVG elements that need no style sheet. */
  readonly shapes: Markup;
  /** Where they lie. It has no area if there are none. */
  readonly box: Rect;
  readonly isCut: boolean;
  /** All its labels, to choose fonts by. */
  readonly text: string;
  readonly palette: Palette;
}

let sheet: CSSStyleSheet | undefined;

/** In a shadow tree, the page's own theme has no say. */
function styles(): CSSStyleSheet {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(themeCss.replaceAll(":root", ".root") + stageCss);
  return sheet;
}

export function draw({ picture, cut }: Scenery, theme: string): Drawing {
  const host = document.body.appendChild(document.createElement("div"));
  try {
    host.style.cssText = "position:fixed;width:0;height:0;overflow:hidden;forced-color-adjust:none";
    const shadow = host.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [styles()];
    const root = shadow.appendChild(document.createElement("div"));
    const stage = select(root).attr("class", "root").attr("data-theme", theme).append("svg");
    const world = stage.attr("class", "stage").append("g");
    drawPicture(world, picture, new Motion(0));

    const group = world.node() as SVGGElement;
    const { x, y, width, height } = group.getBBox();
    const colour = (name: string): string => {
      root.style.color = `var(--${name})`;
      return parseColour(getComputedStyle(root).color).hex;
    };
    return {
      shapes: flatten(group),
      box: cut ?? grow({ x, y, width, height }, width > 0 ? MARGIN : 0),
      isCut: cut !== undefined,
      text: group.textContent ?? "",
      palette: {
        stage: colour("stage"),
        surface: colour("surface"),
        ink: colour("ink"),
        muted: colour("muted"),
        line: colour("line"),
      },
    };
  } finally {
    host.remove();
  }
}

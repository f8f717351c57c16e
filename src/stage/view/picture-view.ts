// The layers of a picture, from the back to the front.
import type { Picture } from "../picture.ts";
import { arrowView } from "./arrow-view.ts";
import { blockView, frameView, handleView } from "./block-views.ts";
import { tagView } from "./content-views.ts";
import { drawLayer, type Group } from "./layer.ts";
import type { Motion } from "./motion.ts";

export function drawPicture(world: Group, picture: Picture, motion: Motion): void {
  const layer = (name: string): Group => {
    const found = world.selectChild<SVGGElement>(`.${name}`);
    return found.empty() ? world.append("g").attr("class", name) : found;
  };
  drawLayer(layer("frames"), frameView, picture.blocks, motion);
  drawLayer(layer("trails"), arrowView, picture.trails, motion);
  drawLayer(layer("blocks"), blockView, picture.blocks, motion);
  drawLayer(layer("owners"), arrowView, picture.arrows, motion);
  drawLayer(layer("handles"), handleView, picture.handles, motion);
  drawLayer(layer("strays"), tagView, picture.tags, motion);
}

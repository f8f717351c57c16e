// What the views of rectangular shapes have in common.
import { interpolateNumber } from "d3";
import type { Rect } from "../geometry.ts";
import type { Scaled } from "../picture.ts";
import type { Group } from "./layer.ts";

export function placeBox(group: Group, { x, y, width, height, scale }: Scaled): void {
  group
    .attr("transform", `translate(${x},${y})${scale ? ` scale(${scale})` : ""}`)
    .selectChild("rect")
    .attr("width", width)
    .attr("height", height);
}

export function boxBetween<S extends Rect>(from: S, to: S): ((progress: number) => S) | undefined {
  const sides = ["x", "y", "width", "height"] as const;
  if (sides.every((side) => from[side] === to[side])) return undefined;
  const [x, y, width, height] = sides.map((side) => interpolateNumber(from[side], to[side]));
  return (progress) => ({
    ...to,
    x: x(progress),
    y: y(progress),
    width: width(progress),
    height: height(progress),
  });
}

// The map of a large block: a canvas with a pixel for each place, stretched over its part of the picture.
import { interpolateTurbo, quantize, rgb } from "d3";
import { Shade } from "../overview/shading.ts";
import type { MapShape } from "../picture.ts";
import type { ShapeView } from "./layer.ts";

/** Its many hues show small differences. Its ends are left off, since they are too dark for a dark theme. */
const RAMP = quantize((part) => rgb(interpolateTurbo(0.08 + 0.84 * part)), Shade.highest - Shade.lowest + 1);

/** Red, green, blue and opacity of each `Shade`. They stand out in every theme, and differ in lightness too. */
const PALETTE = new Uint32Array(
  Uint8Array.of(
    ...[128, 140, 160, 34],
    ...[120, 172, 255, 255],
    ...[104, 84, 226, 255],
    ...[246, 168, 38, 255],
    ...[214, 40, 52, 255],
    ...[96, 108, 132, 255],
    ...RAMP.flatMap(({ r, g, b }) => [r, g, b, 255]),
  ).buffer,
);

/** Panning and zooming show the same step again, which needs no new pixels. */
const painted = new WeakMap<HTMLCanvasElement, Uint8Array>();

export const mapView: ShapeView<MapShape> = {
  name: "map",
  create(group) {
    group.append("foreignObject").append("xhtml:canvas");
  },
  paint(group, { columns, rows, shades }) {
    const canvas = group.select<HTMLCanvasElement>("canvas").node() as HTMLCanvasElement;
    if (painted.get(canvas) === shades && canvas.width === columns && canvas.height === rows) return;
    painted.set(canvas, shades);
    group.select("foreignObject").attr("width", columns).attr("height", rows);
    if (canvas.width !== columns || canvas.height !== rows) [canvas.width, canvas.height] = [columns, rows];
    const image = new ImageData(columns, rows);
    const pixels = new Uint32Array(image.data.buffer);
    for (let place = 0; place < shades.length; place++) pixels[place] = PALETTE[shades[place]];
    canvas.getContext("2d")?.putImageData(image, 0, 0);
  },
  place(group, { x, y, width, height, columns, rows }) {
    group.attr("transform", `translate(${x},${y}) scale(${width / columns},${height / rows})`);
  },
  between: () => undefined,
};

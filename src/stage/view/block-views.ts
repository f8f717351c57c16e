// The views of handles and blocks.
import { interpolateNumber } from "d3";
import { BLOCK_PADDING } from "../frames.ts";
import type { BlockShape, HandleShape } from "../picture.ts";
import { arrowView } from "./arrow-view.ts";
import { boxBetween, placeBox } from "./box.ts";
import { cellView, nodeView, noteView, tagView } from "./content-views.ts";
import { drawLayer, setTone, type Group, type ShapeView } from "./layer.ts";
import { mapView } from "./map-view.ts";

const TITLE_LINE = 19;
const PILL_HEIGHT = 22;

export const handleView: ShapeView<HandleShape> = {
  name: "handle",
  create(group) {
    group.append("title");
    group.append("rect").attr("rx", 7);
    group.append("text").attr("class", "name").attr("x", 10).attr("y", 13.5);
    group.append("text").attr("class", "type").attr("x", 10).attr("y", 30);
  },
  paint(group, { tone, names, name, type, title }) {
    setTone(group, "handle", names.length > 0 ? tone : `${tone} unnamed`).attr(
      "data-handle",
      [...new Set(names)].join(" "),
    );
    group.select("title").text(title);
    group.select(".name").text(name);
    group.select(".type").text(type);
  },
  place: placeBox,
  between: boxBetween,
};

/** A block's outline is a layer of its own, so that a node's trail can pass over it and under the labels. */
export const frameView: ShapeView<BlockShape> = {
  name: "frame",
  create(group) {
    group.append("rect").attr("rx", 11);
  },
  paint(group, { tone }) {
    setTone(group, "frame", tone);
  },
  place: placeBox,
  between: boxBetween,
};

function layerIn(group: Group, name: string): Group {
  return group.select<SVGGElement>(`.${name}`);
}

export const blockView: ShapeView<BlockShape> = {
  name: "block",
  create(group) {
    // An unseen outline gives the group the block's own extent.
    group.append("rect").attr("class", "extent");
    group.append("text").attr("class", "title");
    group.append("text").attr("class", "figures");
    const pill = group.append("g").attr("class", "ref");
    pill
      .append("rect")
      .attr("rx", PILL_HEIGHT / 2)
      .attr("y", -PILL_HEIGHT / 2)
      .attr("height", PILL_HEIGHT);
    pill.append("text");
    for (const layer of ["maps", "cells", "arrows", "notes", "nodes", "tags"])
      group.append("g").attr("class", layer);
  },
  paint(group, { tone, title, serial, ref, figures, active, contents }, motion) {
    setTone(group, "block", tone)
      .attr("data-block", serial || null)
      .attr("data-ref", serial ? ref : null);
    group.selectChild(".title").text(title);
    group
      .selectChild(".figures")
      .text(figures)
      .classed("active", active === "figures");
    const text = `ref ${ref}`;
    const width = 22 + 7.5 * text.length;
    const pill = group
      .selectChild(".ref")
      .attr(
        "class",
        `ref ${ref > 1 ? "shared" : ref === 1 ? "sole" : "none"}${active === "ref" ? " active" : ""}`,
      );
    pill.attr("display", serial ? null : "none");
    pill.select("rect").attr("x", -width).attr("width", width);
    pill
      .select("text")
      .attr("x", -width / 2)
      .text(text);
    drawLayer(layerIn(group, "maps"), mapView, contents.maps, motion);
    drawLayer(layerIn(group, "cells"), cellView, contents.cells, motion);
    drawLayer(layerIn(group, "arrows"), arrowView, contents.arrows, motion);
    drawLayer(layerIn(group, "notes"), noteView, contents.notes, motion);
    drawLayer(layerIn(group, "nodes"), nodeView, contents.nodes, motion);
    drawLayer(layerIn(group, "tags"), tagView, contents.tags, motion);
  },
  place(group, { x, y, width, height, header, serial, title }) {
    const left = header.left + BLOCK_PADDING + 2;
    const titleWidth = serial ? 61 + 9 * String(serial).length : 12 + 9.5 * title.length;
    group.selectChild(".extent").attr("x", x).attr("y", y).attr("width", width).attr("height", height);
    group
      .selectChild(".title")
      .attr("x", left)
      .attr("y", y + TITLE_LINE);
    group
      .selectChild(".figures")
      .attr("x", header.stacked ? left : left + titleWidth)
      .attr("y", y + TITLE_LINE + (header.stacked ? 21 : 0));
    group
      .selectChild(".ref")
      .attr("transform", `translate(${header.right - BLOCK_PADDING},${y + TITLE_LINE})`);
  },
  between(from, to) {
    const box = boxBetween(from, to);
    if (!box && from.header.left === to.header.left && from.header.right === to.header.right)
      return undefined;
    const [left, right] = (["left", "right"] as const).map((side) =>
      interpolateNumber(from.header[side], to.header[side]),
    );
    return (progress) => ({
      ...(box?.(progress) ?? to),
      header: { ...to.header, left: left(progress), right: right(progress) },
    });
  },
};

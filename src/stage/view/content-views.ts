// The views of what lies inside a block. All text goes in as text, never as markup.
import { interpolateNumber } from "d3";
import { NODE_PADDING } from "../node-shape.ts";
import { arcLift, type CellShape, type NodeShape, type NoteShape, type TagShape } from "../picture.ts";
import { boxBetween, placeBox } from "./box.ts";
import { setTone, type ShapeView } from "./layer.ts";

const TAG_TIP = 6;
const LINE_HEIGHT = 14;

export const cellView: ShapeView<CellShape> = {
  name: "cell",
  create(group) {
    group.append("rect");
    group.append("text");
  },
  paint(group, { tone, text }) {
    setTone(group, "cell", text ? tone : `${tone} sliver`)
      .select("text")
      .text(text);
  },
  place(group, shape) {
    placeBox(group, shape);
    group
      .select("text")
      .attr("x", shape.width / 2)
      .attr("y", shape.textY ?? (shape.height > 30 ? 11 : shape.height / 2));
  },
  between: boxBetween,
};

export const nodeView: ShapeView<NodeShape> = {
  name: "node",
  create(group) {
    group.append("title");
    group.append("rect");
    group.append("text").attr("class", "key");
    group.append("text").attr("class", "value");
  },
  paint(group, { tone, key, value, title, data, colour, stacked }) {
    setTone(group, "node", [tone, colour, (stacked || !value) && "centred"].filter(Boolean).join(" "));
    group.attr("data-colour", colour ?? null);
    group.attr("data-key", data?.key ?? null).attr("data-bucket", data?.bucket ?? null);
    group.select("title").text(title);
    group.select(".key").text(key);
    group.select(".value").text(value);
  },
  place(group, shape) {
    const { width, height, value, stacked, colour } = shape;
    const apart = stacked && value ? LINE_HEIGHT / 2 : 0;
    placeBox(group, shape);
    group.select("rect").attr("rx", colour ? { red: Math.min(width, height) / 2, black: 2 }[colour] : 4.5);
    group
      .select(".key")
      .attr("x", value && !stacked ? NODE_PADDING : width / 2)
      .attr("y", height / 2 - apart);
    group
      .select(".value")
      .attr("x", stacked ? width / 2 : width - NODE_PADDING)
      .attr("y", height / 2 + apart);
  },
  between(from, to) {
    const straight = boxBetween(from, to);
    if (!straight || !(from.origin ?? to.origin)) return straight;
    const lift = arcLift(from, to);
    return (progress) => {
      const shape = straight(progress);
      return { ...shape, y: shape.y - 4 * lift * progress * (1 - progress) };
    };
  },
  source: (shape) => shape.origin && { ...shape, ...shape.origin },
};

export const noteView: ShapeView<NoteShape> = {
  name: "note",
  create(group) {
    group.append("text");
  },
  paint(group, { tone, text, anchor }) {
    setTone(group, "note", tone).select("text").attr("text-anchor", anchor).text(text);
  },
  place(group, { x, y, scale }) {
    group.attr("transform", `translate(${x},${y})${scale ? ` scale(${scale})` : ""}`);
  },
  between(from, to) {
    if (from.x === to.x && from.y === to.y) return undefined;
    const [x, y] = [interpolateNumber(from.x, to.x), interpolateNumber(from.y, to.y)];
    return (progress) => ({ ...to, x: x(progress), y: y(progress) });
  },
};

export const tagView: ShapeView<TagShape> = {
  name: "tag",
  create(group) {
    group.append("title");
    group.append("path");
    group.append("text");
  },
  paint(group, { tone, text, title }) {
    setTone(group, "tag", tone)
      .attr("data-pointer", text)
      .attr("data-dead", tone === "dead" ? "" : null);
    group.select("title").text(title);
    group.select("text").text(text);
  },
  place(group, { x, y, width, height, tip }) {
    const back = `H${width - 3}q3,0 3,3V${height - 3}q0,3 -3,3`;
    const [outline, textX] =
      tip === undefined
        ? [`M0,${height / 2}L${TAG_TIP},0${back}H${TAG_TIP}Z`, (width + TAG_TIP) / 2 - 1]
        : [`M0,3q0,-3 3,-3H${tip - 5}l5,-5l5,5${back}H3q-3,0 -3,-3Z`, width / 2];
    group.attr("transform", `translate(${x},${y})`);
    group.select("path").attr("d", outline);
    group
      .select("text")
      .attr("x", textX)
      .attr("y", height / 2);
  },
  between: boxBetween,
};

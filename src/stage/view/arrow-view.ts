import { interpolateNumber, pathRound } from "d3";
import type { Point } from "../geometry.ts";
import type { ArrowShape } from "../picture.ts";
import { setTone, type ShapeView } from "./layer.ts";

const CORNER_RADIUS = 7;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function withoutRepeats(points: readonly Point[]): Point[] {
  return points.filter((point, index) => index === 0 || distance(point, points[index - 1]) > 1e-5);
}

function lineOf(points: readonly Point[], curved: boolean): string {
  const path = pathRound(5);
  const last = points[points.length - 1];
  path.moveTo(points[0].x, points[0].y);
  if (curved && points.length === 4) {
    path.bezierCurveTo(points[1].x, points[1].y, points[2].x, points[2].y, last.x, last.y);
    return path.toString();
  }
  for (let index = 1; index < points.length - 1; index++) {
    const [before, corner, after] = points.slice(index - 1, index + 2);
    path.arcTo(
      corner.x,
      corner.y,
      after.x,
      after.y,
      Math.min(CORNER_RADIUS, distance(before, corner) / 2, distance(corner, after) / 2),
    );
  }
  path.lineTo(last.x, last.y);
  return path.toString();
}

/** Pads the shorter line by repeating its start, so that each point has a partner. */
function padded(points: readonly Point[], length: number): Point[] {
  return [...Array<Point>(length - points.length).fill(points[0]), ...points];
}

export const arrowView: ShapeView<ArrowShape> = {
  name: "arrow",

  create(group) {
    for (const part of ["halo", "line", "head", "dot"]) group.append("path").attr("class", part);
  },

  paint(group, { tone }) {
    setTone(group, "arrow", tone);
  },

  place(group, { points: all, curved = false, end = "head", dot }) {
    const points = withoutRepeats(all);
    const [tip, before = tip] = points.toReversed();
    const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
    const size = all.length === 4 ? 8 : 6;
    // The line stops inside the head, so that the tip stays sharp.
    const inset = end === "head" ? Math.min(size - 1, distance(tip, before)) : 0;
    const stop = { x: tip.x - inset * Math.cos(angle), y: tip.y - inset * Math.sin(angle) };
    group.selectAll(".halo, .line").attr("d", lineOf([...points.slice(0, -1), stop], curved));
    group
      .select(".dot")
      .attr("d", dot ? `M${points[0].x - 4},${points[0].y}a4,4 0 1 0 8,0a4,4 0 1 0 -8,0` : null);
    const heads = { head: `M0,0L${-size},${-size / 2}V${size / 2}Z`, bar: "M0,-7h1.5V7H0Z", none: "" };
    group
      .select(".head")
      .attr("d", heads[end])
      .attr("transform", `translate(${tip.x},${tip.y}) rotate(${(angle * 180) / Math.PI})`);
  },

  between(from, to) {
    const length = Math.max(from.points.length, to.points.length);
    const [start, goal] = [padded(from.points, length), padded(to.points, length)];
    if (start.every((point, index) => distance(point, goal[index]) === 0)) return undefined;
    const ways = start.map(({ x, y }, index) => [
      interpolateNumber(x, goal[index].x),
      interpolateNumber(y, goal[index].y),
    ]);
    return (progress) => ({ ...to, points: ways.map(([x, y]) => ({ x: x(progress), y: y(progress) })) });
  },
};

import { select, type Selection } from "d3";
import type { Shape } from "../picture.ts";
import type { Motion } from "./motion.ts";
import { isSameShape } from "./same-shape.ts";

export type Group = Selection<SVGGElement, unknown, null, undefined>;

/** How one kind of shape is drawn. */
export interface ShapeView<S extends Shape> {
  readonly name: string;
  /** Adds the elements of a new shape. */
  create(group: Group): void;
  /** Sets all that does not move: texts, tones, data. It takes effect at once. */
  paint(group: Group, shape: S, motion: Motion): void;
  /** Sets the geometry. */
  place(group: Group, shape: S): void;
  /** The shape part of the way from one step to the next, or `undefined` if it stays put. */
  between(from: S, to: S): ((progress: number) => S) | undefined;
  /** Where a shape comes from when it appears, and goes back to when it is undone. Without one it fades. */
  source?(shape: S): S | undefined;
}

const shown = new WeakMap<Element, Shape>();

/** Makes the children of `layer` show these shapes, and adds to `motion` whatever has to travel or fade. */
export function drawLayer<S extends Shape>(
  layer: Group,
  view: ShapeView<S>,
  shapes: readonly S[],
  motion: Motion,
): void {
  const joined = layer.selectChildren<SVGGElement, S>(`.${view.name}`).data(shapes, ({ id }) => id);

  joined.exit<S>().each(function (shape) {
    const group = select<SVGGElement, unknown>(this);
    if (motion.duration === 0) return void group.remove();
    makeGhost(group);
    const source = view.source?.(shape);
    const way = source && view.between(shape, source);
    motion.add(
      (progress) => {
        if (way) view.place(group, way(progress));
        group.attr("opacity", way ? Math.min(1, 4 * (1 - progress)) : Math.max(0, 1 - 1.5 * progress));
      },
      () => group.remove(),
    );
  });

  joined
    .enter()
    .append("g")
    .attr("class", view.name)
    .each(function () {
      view.create(select<SVGGElement, unknown>(this));
    })
    .merge(joined)
    .order()
    .each(function (shape) {
      const before = shown.get(this) as S | undefined;
      // Setting an attribute or a text, even to what it was, makes the browser lay the element out again.
      if (isSameShape(before, shape)) return;
      const group = select<SVGGElement, unknown>(this);
      const from = before ?? view.source?.(shape);
      shown.set(this, shape);
      view.paint(group, shape, motion);
      view.place(group, shape);
      if (motion.duration === 0) return;
      const way = from && view.between(from, shape);
      if (way) motion.add((progress) => view.place(group, progress < 1 ? way(progress) : shape));
      if (!from) motion.add((progress) => group.attr("opacity", progress < 1 ? progress : null));
    });
}

/** What is fading out no longer describes the step, so it loses its data. */
function makeGhost(group: Group): void {
  const element = group.node() as SVGGElement;
  for (const part of [element, ...element.querySelectorAll("[data-key], [data-pointer]")]) {
    for (const name of part.getAttributeNames()) if (name.startsWith("data-")) part.removeAttribute(name);
  }
  group.classed("ghost", true).attr("aria-hidden", true);
}

/** Sets a shape's tone as a class, beside its view's name. */
export function setTone(group: Group, name: string, tone: string): Group {
  return group.attr("class", `${name} ${tone}`);
}

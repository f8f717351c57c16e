// Copies drawn SVG with its styles worked out into SVG 1.1 attributes, which any viewer understands.
import { MONO, SANS } from "./fonts.ts";
import { element, type Attributes, type Content, type Markup } from "./markup.ts";

const GEOMETRY = ["transform", "d", "x", "y", "width", "height", "rx"];
/** From the middle of a line of either font to its baseline. Few viewers know `dominant-baseline`. */
const BASELINE = 0.36;

interface Look {
  readonly attributes: Attributes;
  readonly isShown: boolean;
  readonly drop: number;
}

/** Reads a computed colour: `rgb()`, `rgba()`, or the `color(srgb …)` that a mix gives. */
export function parseColour(computed: string): { hex: string; alpha: number } {
  const [red, green, blue, alpha = 1] = (computed.match(/[\d.]+(e-?\d+)?/g) ?? []).map(Number);
  const scale = computed.startsWith("color(") ? 255 : 1;
  const digits = [red, green, blue].map((part) =>
    Math.round(part * scale)
      .toString(16)
      .padStart(2, "0"),
  );
  return { hex: `#${digits.join("")}`, alpha };
}

function paint(style: CSSStyleDeclaration, property: "fill" | "stroke"): Attributes {
  const value = style[property].toLowerCase() === "currentcolor" ? style.color : style[property];
  const { hex, alpha } = parseColour(value);
  if (value === "none" || alpha === 0) return { [property]: "none" };
  return { [property]: hex, [`${property}-opacity`]: alpha < 1 ? alpha : undefined };
}

const unless = (value: string, usual: string): string | undefined => (value === usual ? undefined : value);

function lookOf(part: Element): Look {
  const style = getComputedStyle(part);
  const size = parseFloat(style.fontSize);
  const isText = part.tagName === "text";
  const attributes = {
    opacity: unless(style.opacity, "1"),
    ...(part.tagName !== "g" && paint(style, "fill")),
    ...(part.tagName !== "g" &&
      style.stroke !== "none" && {
        ...paint(style, "stroke"),
        "stroke-width": parseFloat(style.strokeWidth),
        "stroke-dasharray": unless(style.strokeDasharray.replaceAll("px", ""), "none"),
        "stroke-linejoin": unless(style.strokeLinejoin, "miter"),
        "vector-effect": unless(style.vectorEffect, "none"),
        "paint-order": unless(style.paintOrder, "normal"),
      }),
    ...(isText && {
      "font-family": style.fontFamily.includes("Mono") ? MONO : SANS,
      "font-size": size,
      "font-weight": svgWeight(Number(style.fontWeight)),
      "font-style": unless(style.fontStyle, "normal"),
      "text-anchor": unless(style.textAnchor, "start"),
      "text-decoration": unless(style.textDecorationLine, "none"),
      "xml:space": "preserve",
    }),
  };
  return { attributes, isShown: style.display !== "none", drop: isText ? BASELINE * size : 0 };
}

/** SVG 1.1 knows only whole hundreds. */
const svgWeight = (weight: number): number => (weight > 600 ? 700 : weight > 500 ? 600 : 400);

const rounded = (value: string): string =>
  value.replace(/\d+\.\d{3,}(e-\d+)?/g, (number) => String(Number(Number(number).toPrecision(6))));

/** The map of a large block is a canvas with a pixel for each place. */
function mapImage(holder: Element): Content {
  const canvas = holder.querySelector("canvas");
  if (!canvas) return undefined;
  return element("image", {
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    "xlink:href": canvas.toDataURL(),
    width: canvas.width,
    height: canvas.height,
    "image-rendering": "optimizeSpeed",
    style: "image-rendering:pixelated",
  });
}

export function flatten(group: SVGGElement): Markup {
  // Elements with the same classes all the way up look the same, and a large picture has thousands of them.
  const looks = new Map<string, Look>();

  function copy(part: Element, above: string): Content {
    const { tagName, textContent } = part;
    if (tagName === "title") return element("title", {}, textContent ?? "");
    if (tagName === "foreignObject") return mapImage(part);
    const own = ["class", "display", "text-anchor"].map((name) => part.getAttribute(name));
    const path = `${above}>${tagName}${own.join()}`;
    const look = looks.get(path) ?? lookOf(part);
    looks.set(path, look);
    const isEmpty = { g: !part.firstChild, text: !textContent, path: !part.getAttribute("d") }[tagName];
    if (!look.isShown || isEmpty) return undefined;

    const place: Record<string, string> = {};
    for (const name of GEOMETRY)
      if (part.hasAttribute(name)) place[name] = rounded(part.getAttribute(name) ?? "");
    if (tagName !== "text") {
      const children = Array.from(part.children, (child) => copy(child, path));
      return element(tagName, { ...place, ...look.attributes }, children);
    }
    place.y = rounded(String(Number(place.y ?? 0) + look.drop));
    const { stroke, "paint-order": order } = look.attributes;
    const text = (attributes: Attributes): Markup =>
      element("text", { ...place, ...look.attributes, ...attributes }, textContent ?? "");
    // A viewer that ignores paint-order would draw a halo over its own letters.
    return order ? [text({ fill: stroke, "aria-hidden": "true" }), text({ stroke: "none" })] : text({});
  }

  return element(
    "g",
    {},
    Array.from(group.children, (layer) => copy(layer, "")),
  );
}

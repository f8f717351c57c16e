// One step with its caption, as an SVG file that stands alone, and as a PNG of that.
import { plainText, type Span } from "../narration/markup.ts";
import type { Narration } from "../narration/voice.ts";
import type { Size } from "../stage/geometry.ts";
import { wrap } from "./caption-lines.ts";
import { MONO, SANS, embeddedFonts, loadFonts } from "./fonts.ts";
import { element, printable, type Attributes, type Markup } from "./markup.ts";
import { FOR_A_FILE, sceneryOf, type Subject } from "./scenery.ts";
import { draw, type Drawing } from "./studio.ts";

export const CUT_NOTE = "The picture is too large to show whole. This is the part where the step acts.";

const PADDING = 20;
const LEAST_WIDTH = 640;
const LONGEST_LINE = 900;
/** Lines are left a little short, for viewers that set them in a wider font. */
const LINE_SLACK = 0.95;
const CODE_SIZE = 0.93;
const PNG_SCALE = 2;
/** The largest canvas that all browsers give. */
const MOST_PIXELS = 16_000_000;

export interface PictureFile extends Size {
  readonly svg: string;
  readonly isCut: boolean;
}

interface Paragraph {
  readonly sentence: string;
  readonly size: number;
  readonly weight: number;
  readonly fill: string;
}

/** The drawing alone, as an `svg` element that shows just its box. */
export function framed({ shapes, box }: Drawing, attributes: Attributes): Markup {
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map(Math.round);
  return element("svg", { viewBox: `${x} ${y} ${width} ${height}`, width, height, ...attributes }, shapes);
}

export async function pictureFile(
  subject: Subject,
  narration: Narration,
  theme: string,
): Promise<PictureFile> {
  // The playhead may move on while the fonts load.
  const scenery = sceneryOf(subject, FOR_A_FILE);
  const { title, reason } = narration;
  await loadFonts(title + reason);
  const drawing = draw(scenery, theme);
  const { box, palette, isCut } = drawing;
  const width = Math.max(LEAST_WIDTH, Math.round(box.width) + PADDING);
  const top = box.height > 0 ? Math.round(box.height) + PADDING : 0;
  const paragraphs = [
    { sentence: title, size: 19, weight: 700, fill: palette.ink },
    { sentence: reason, size: 15, weight: 400, fill: palette.muted },
    ...(isCut ? [{ sentence: CUT_NOTE, size: 15, weight: 600, fill: palette.muted }] : []),
  ];
  const caption = setCaption(paragraphs, top + 10, Math.min(LONGEST_LINE, width - 2 * PADDING), palette.ink);
  const height = Math.ceil(caption.bottom + PADDING);
  const svg = element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${width} ${height}`, width, height, role: "img" },
    element("title", {}, plainText(title)),
    element("desc", {}, plainText(reason)),
    element("style", {}, await embeddedFonts(drawing.text + title + reason)),
    element("rect", { width, height, fill: palette.surface }),
    top > 0 && [
      element("rect", { width, height: top, fill: palette.stage }),
      element("rect", { y: top, width, height: 1, fill: palette.line }),
      framed(drawing, { x: Math.round((width - box.width) / 2), y: PADDING / 2 }),
    ],
    caption.lines,
  );
  return { svg: `<?xml version="1.0" encoding="UTF-8"?>\n${svg.source}\n`, width, height, isCut };
}

function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!context) throw new Error("This browser gives no canvas to draw on.");
  return context;
}

function setCaption(
  paragraphs: readonly Paragraph[],
  top: number,
  width: number,
  ink: string,
): { lines: Markup[]; bottom: number } {
  const ruler = canvasOf(1, 1);
  const lines: Markup[] = [];
  let y = top;
  for (const { sentence, size, weight, fill } of paragraphs) {
    const codeSize = Math.round(size * CODE_SIZE);
    const widthOf = ({ text, isCode }: Span): number => {
      ruler.font = isCode ? `600 ${codeSize}px ${MONO}` : `${weight} ${size}px ${SANS}`;
      return ruler.measureText(printable(text)).width;
    };
    const code = { "font-family": MONO, "font-size": codeSize, "font-weight": 600, fill: ink };
    const font = { "font-family": SANS, "font-size": size, "font-weight": weight, fill };
    for (const line of wrap(sentence, width * LINE_SLACK, widthOf)) {
      y += Math.round(1.4 * size);
      const spans = line.map(({ text, isCode }) => (isCode ? element("tspan", code, text) : text));
      lines.push(element("text", { x: PADDING, y, ...font, "xml:space": "preserve" }, spans));
    }
    y += 2;
  }
  return { lines, bottom: y };
}

export function svgBlob({ svg }: PictureFile): Blob {
  return new Blob([svg], { type: "image/svg+xml" });
}

export async function pngBlob(file: PictureFile): Promise<Blob> {
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (file.width * file.height)));
  const [width, height] = [file.width, file.height].map((side) => Math.floor(side * scale));
  const image = new Image();
  image.src = URL.createObjectURL(svgBlob(file));
  try {
    await image.decode();
    const context = canvasOf(width, height);
    context.drawImage(image, 0, 0, width, height);
    const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
    if (!blob) throw new Error("This browser cannot make a PNG so large. Save the SVG instead.");
    return blob;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

// A page to print: the code, and then a picture with its words for each chosen step.
import { directivesOf } from "../lessons/directives.ts";
import { plainText, spansOf } from "../narration/markup.ts";
import { narrate } from "../narration/narrate.ts";
import { plural } from "../narration/voice.ts";
import type { Recording } from "../session/execution.svelte.ts";
import { Playhead } from "../timeline/playhead.ts";
import { endOfCall } from "./chosen-steps.ts";
import { MONO, SANS, embeddedFonts, loadFonts } from "./fonts.ts";
import css from "./handout.css?inline";
import { Markup, element, type Content } from "./markup.ts";
import { CUT_NOTE, framed } from "./picture-file.ts";
import { FOR_PAPER, sceneryOf, type Scenery } from "./scenery.ts";
import { draw } from "./studio.ts";
import { blankScenery, promptAt, withoutComments } from "./worksheet.ts";

/** `answers` has a worksheet's questions, with the real pictures. */
export type HandoutKind = "handout" | "worksheet" | "answers";

export interface HandoutPlan {
  readonly recording: Recording;
  readonly title: string;
  readonly kind: HandoutKind;
  readonly positions: readonly number[];
  readonly showSpans: boolean;
}

interface Figure {
  readonly label: string;
  readonly title: string;
  readonly remarks: readonly string[];
  readonly scenery: Scenery;
}

/** Pixels on paper for one unit of a picture: labels come out at about 7.5 pt. */
const PRINT_SCALE = 0.78;
const TASK =
  "Draw the containers at each of these moments: every item in its place, each block's ref and size, and an arrow " +
  "from each variable to its block. Where variables share a block, fill in only one.";
const HEAD = new Markup(
  `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">` +
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:">`,
);
const STYLE = new Markup(`html{font-family:${SANS}}code{font-family:${MONO}}${css}`);

const sentence = (marked: string): Content =>
  spansOf(marked).map(({ text, isCode }) => (isCode ? element("code", {}, text) : text));

/** Lines keep their numbers. One that held only a directive, or a comment that has been taken out, is dropped. */
function listing(source: string, shown: string): Markup {
  const [originals, lines] = [source, shown.trimEnd()].map((text) => text.split(/\r\n?|\n/));
  const { lines: directives } = directivesOf(source);
  const kept = lines
    .map((line, index) => ({ text: line.trimEnd(), number: index + 1 }))
    .filter(({ text, number }) => !directives.has(number) && (text || !originals[number - 1].trim()));
  const rows = kept
    .filter(({ text }, index) => text || kept[index - 1]?.text)
    .map(({ text, number }) =>
      element("li", {}, element("span", {}, String(number)), element("code", {}, text)),
    );
  return element("ol", { "aria-label": "Code" }, rows);
}

function figureAt(playhead: Playhead, plan: HandoutPlan, number: number, bare: string): Figure {
  const { kind, recording, showSpans } = plan;
  const cast = playhead.scene.cast();
  if (kind === "worksheet") {
    const { leftOut, ...scenery } = blankScenery(playhead, cast);
    const remarks =
      leftOut > 0 ? [`Draw the other ${plural(leftOut, "container")} on a sheet of your own.`] : [];
    return { label: `Question ${number}`, title: promptAt(playhead, bare), remarks, scenery };
  }
  const scenery = sceneryOf({ playhead, cast, survey: recording.survey, showSpans }, FOR_PAPER);
  const cut = scenery.cut ? [CUT_NOTE] : [];
  if (kind === "answers")
    return { label: `Answer ${number}`, title: promptAt(playhead, bare), remarks: cut, scenery };
  const { title, reason } = narrate(playhead, cast);
  const line = playhead.statement?.start.line;
  const label = `Step ${playhead.position}${line ? ` · line ${line}` : ""}`;
  return { label, title, remarks: [reason, ...cut], scenery };
}

/** A question can be answered only between calls, so its step moves on to the end of the call. */
export function positionsFor({ recording, kind, positions }: HandoutPlan): readonly number[] {
  return kind === "handout" ? positions : [...new Set(positions.map((at) => endOfCall(recording.run, at)))];
}

/** The whole HTML document. It lets the page breathe between pictures, and gives up when `signal` says so. */
export async function handoutPage(plan: HandoutPlan, signal: AbortSignal): Promise<string> {
  const { kind, recording } = plan;
  const { source } = recording.run;
  const bare = withoutComments(source);
  const playhead = new Playhead(recording.run);
  const figures: Markup[] = [];
  await loadFonts("");
  for (const position of positionsFor(plan)) {
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    playhead.seek(position);
    const { label, title, remarks, scenery } = figureAt(playhead, plan, figures.length + 1, bare);
    const drawing = draw(scenery, "light");
    const style = `width:${Math.round(drawing.box.width * PRINT_SCALE)}px`;
    const caption = element(
      "figcaption",
      {},
      element("small", {}, label),
      element("h2", {}, sentence(title)),
      remarks.map((remark) => element("p", {}, sentence(remark))),
    );
    const picture = framed(drawing, { style, role: "img", "aria-label": `Picture: ${plainText(title)}` });
    figures.push(element("figure", {}, caption, drawing.box.width > 0 && picture));
  }

  const title = kind === "answers" ? `Answers: ${plan.title}` : plan.title;
  const { intro } = directivesOf(source);
  const body = element(
    "body",
    {},
    element("h1", {}, title),
    kind === "worksheet"
      ? [element("p", { class: "name" }, `Name ${"_".repeat(40)}`), element("p", {}, TASK)]
      : intro && element("p", {}, intro),
    listing(source, kind === "worksheet" ? bare : source),
    figures,
  );
  const style = element("style", {}, await embeddedFonts(body.source), STYLE);
  const head = element("head", {}, HEAD, element("title", {}, title), style);
  return `<!doctype html>\n${element("html", { lang: "en" }, head, body).source}\n`;
}

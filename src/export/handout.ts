// A page to print: the code, and then a picture with its words for each chosen step.
import { directivesOf } from "../lessons/directives.ts";
import { withoutComments } from "../lessons/comments.ts";
import { plainText, spansOf } from "../narration/markup.ts";
import { narrate } from "../narration/narrate.ts";
import { plural } from "../narration/voice.ts";
import type { Recording } from "../session/edited-run.svelte.ts";
import { Playhead } from "../timeline/playhead.ts";
import { afterStatement, endOfCall } from "./chosen-steps.ts";
import { MONO, SANS, embeddedFonts, loadFonts } from "./fonts.ts";
import { beforeCall, changesBetween, hashesFor } from "./givens.ts";
import css from "./handout.css?inline";
import { Markup, element, type Content } from "./markup.ts";
import { CUT_NOTE, framed } from "./picture-file.ts";
import { FOR_PAPER, sceneryOf, type Scenery } from "./scenery.ts";
import { draw } from "./studio.ts";
import { blankScenery, promptAt } from "./worksheet.ts";

/** `answers` has a worksheet's questions, with the real pictures. */
export type HandoutKind = "handout" | "worksheet" | "answers";

export interface HandoutPlan {
  readonly recording: Recording;
  readonly title: string;
  readonly kind: HandoutKind;
  readonly positions: readonly number[];
  /** Whether the positions are stops, whose captions tell what their statement does. */
  readonly atStops: boolean;
  readonly showSpans: boolean;
}

interface Figure {
  readonly label: string;
  readonly title: string;
  readonly remarks: readonly string[];
  readonly scenery: Scenery;
  /** The state that a question starts from. */
  readonly before?: Scenery;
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

function sceneryAt(position: number, { recording, showSpans }: HandoutPlan): Scenery {
  const playhead = new Playhead(recording.run);
  playhead.seek(position);
  return sceneryOf({ playhead, cast: playhead.scene.cast(), survey: recording.survey, showSpans }, FOR_PAPER);
}

/** `earlier` has the positions of the figures before this one. */
function figureAt(playhead: Playhead, plan: HandoutPlan, earlier: readonly number[], bare: string): Figure {
  const { kind, atStops } = plan;
  const { run, position } = playhead;
  const cast = playhead.scene.cast();
  const number = earlier.length + 1;
  if (kind === "worksheet") {
    const { leftOut, ...scenery } = blankScenery(playhead, cast);
    const start = beforeCall(run, position);
    // There the picture would be the answer to the question before.
    const goesOn = number > 1 && !changesBetween(run, earlier[number - 2], start);
    const before = goesOn ? undefined : sceneryAt(start, plan);
    const remarks = [
      ...(goesOn ? [`Start from your answer to question ${number - 1}.`] : []),
      ...hashesFor(run, position),
      ...(before?.cut ? [CUT_NOTE] : []),
      ...(leftOut > 0 ? [`Draw the other ${plural(leftOut, "container")} on a sheet of your own.`] : []),
    ];
    return { label: `Question ${number}`, title: promptAt(playhead, bare), remarks, scenery, before };
  }
  const looksAhead = kind === "handout" && atStops;
  const scenery = sceneryAt(looksAhead ? afterStatement(run, position) : position, plan);
  const cut = scenery.cut ? [CUT_NOTE] : [];
  if (kind === "answers")
    return { label: `Answer ${number}`, title: promptAt(playhead, bare), remarks: cut, scenery };
  const { title, reason } = narrate(playhead, cast);
  const line = playhead.statement?.start.line;
  if (looksAhead) {
    const remarks = [reason.replace(/^This runs next\. ?/, ""), ...cut].filter(Boolean);
    return { label: `Stop ${number} · after line ${line}`, title, remarks, scenery };
  }
  const label = `Step ${playhead.position}${line ? ` · line ${line}` : ""}`;
  return { label, title, remarks: [reason, ...cut], scenery };
}

/** A question can be answered only between calls, so its step moves on to the end of the call, which must change something. */
export function positionsFor({ recording: { run }, kind, positions }: HandoutPlan): readonly number[] {
  if (kind === "handout") return positions;
  const ends = new Set(positions.map((at) => endOfCall(run, at)));
  return [...ends].filter((end) => changesBetween(run, beforeCall(run, end), end));
}

function pictureOf(scenery: Scenery, name: string): Markup | undefined {
  const drawing = draw(scenery, "light");
  const style = `width:${Math.round(drawing.box.width * PRINT_SCALE)}px`;
  return drawing.box.width > 0 ? framed(drawing, { style, role: "img", "aria-label": name }) : undefined;
}

/** The whole HTML document. It lets the page breathe between pictures, and gives up when `signal` says so. */
export async function handoutPage(plan: HandoutPlan, signal: AbortSignal): Promise<string> {
  const { kind, recording } = plan;
  const { source } = recording.run;
  const bare = withoutComments(source);
  const playhead = new Playhead(recording.run);
  const figures: Markup[] = [];
  await loadFonts("");
  const positions = positionsFor(plan);
  for (const [index, position] of positions.entries()) {
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    playhead.seek(position);
    const { label, title, remarks, scenery, before } = figureAt(
      playhead,
      plan,
      positions.slice(0, index),
      bare,
    );
    const caption = element(
      "figcaption",
      {},
      element("small", {}, label),
      element("h2", {}, sentence(title)),
      remarks.map((remark) => element("p", {}, sentence(remark))),
    );
    const picture = pictureOf(scenery, `Picture: ${plainText(title)}`);
    const given = before && pictureOf(before, "Picture: before the call");
    const part = (heading: string, content: Content): Markup =>
      element("div", {}, element("small", {}, heading), content);
    const pictures = given ? [part("Before the call", given), part("After the call", picture)] : picture;
    figures.push(element("figure", {}, caption, pictures));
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

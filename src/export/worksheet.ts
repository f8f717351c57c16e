// A worksheet's questions. Its pictures are built from nothing, since even the spacing of a real one tells where items lie.
import { HANDLE, BLOCK, type Address } from "../../lib/trace/cells.ts";
import { code } from "../narration/markup.ts";
import { plural, shorten } from "../narration/voice.ts";
import { placesOf } from "../outline/outline.ts";
import type { Places } from "../outline/reading.ts";
import { BLOCK_PADDING, HANDLE_HEIGHT } from "../stage/frames.ts";
import { bottom } from "../stage/geometry.ts";
import { handleShape } from "../stage/handle-shapes.ts";
import { emptyContents, type BlockShape, type CellShape, type HandleShape } from "../stage/picture.ts";
import { momentAt } from "../timeline/destination.ts";
import type { Playhead } from "../timeline/playhead.ts";
import type { Cast } from "../timeline/scene.ts";
import type { Scenery } from "./scenery.ts";

const WIDTH = 820;
const HEADER = 38;
const GAP = 14;
const BLANK_HEIGHT = 150;
const MOST_IN_A_ROW = 19;
const MOST_CELLS = 256;
const MOST_FRAMES = 6;
const LONGEST_CALL = 70;
/** How far a call's last step may lie before the names of its result. */
const MOST_BINDS = 20;
const ORDINALS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
const ordinals = new Intl.PluralRules("en", { type: "ordinal" });

/** Names the call that has just ended, and nothing that it did. `bare` is the source without comments. */
export function promptAt(playhead: Playhead, bare: string): string {
  const { run, position } = playhead;
  if (position === run.length) return "At the end of the run";
  for (let back = 1; !playhead.call && back <= MOST_BINDS; back++) playhead.seek(position - back);
  const site = playhead.call ?? playhead.statement;
  const { statement } = momentAt(run, playhead.position);
  playhead.seek(position);
  if (!site) return "Before the first line";
  const runsIn = (sites: readonly number[]): number => sites.filter((id) => id === site.statement).length;
  const turn = runsIn(run.statementSites.slice(0, statement));
  const time = `, the ${turn}${ORDINALS[ordinals.select(turn)] ?? "th"} time that it runs`;
  const call = code(shorten(bare.slice(site.from, site.to).replace(/\s+/g, " "), LONGEST_CALL));
  return `After ${call} in line ${site.start.line}${runsIn(run.statementSites) > 1 ? time : ""}`;
}

function blankCells({ count, chained }: Places, top: number): CellShape[] {
  const across = Math.ceil(count / Math.ceil(count / MOST_IN_A_ROW));
  const inARow = count % 16 === 0 ? 16 : across;
  const width = Math.min(80, (WIDTH - 2 * BLOCK_PADDING) / inARow);
  const height = chained && count <= 4 * MOST_IN_A_ROW ? 112 : 54;
  return Array.from({ length: count }, (_, index) => ({
    id: `cell:${index}`,
    x: BLOCK_PADDING + (index % inARow) * width,
    y: top + Math.floor(index / inARow) * (height + 6),
    width,
    height,
    text: String(index),
    tone: "empty",
  }));
}

function blankBlock(y: number, title: string, figures: string, places?: Places): BlockShape {
  const isListed = places && places.count > MOST_CELLS;
  const cells = places && !isListed ? blankCells(places, y + HEADER) : [];
  const last = cells.at(-1);
  return {
    id: `block:${y}`,
    x: 0,
    y,
    width: WIDTH,
    height: last ? bottom(last) - y + BLOCK_PADDING : HEADER + BLANK_HEIGHT,
    title,
    serial: 0,
    ref: 0,
    tone: "plain",
    header: { left: 0, right: WIDTH, stacked: false },
    figures: isListed
      ? `${figures}      List those of its ${plural(places.count, places.noun)} that are in use.`
      : figures,
    contents: { ...emptyContents(), cells },
  };
}

/** Each variable over an empty block of its own, with no arrow, so that nothing shows which of them share one. */
export function blankScenery({ scene }: Playhead, cast: Cast): Scenery & { leftOut: number } {
  const named = (target: Address): boolean => cast.namesOf(target).length > 0;
  const streams = cast.blocks.filter((block) => !scene.read(block + BLOCK.serial));
  const all = [...cast.handles.filter(named), ...streams];
  const [handles, blocks]: [HandleShape[], BlockShape[]] = [[], []];
  let y = 0;
  for (const target of all.slice(0, MOST_FRAMES)) {
    if (streams.includes(target)) {
      blocks.push(blankBlock(y, shorten(cast.namesOf(target).at(-1)?.text ?? "Stream"), "size ______"));
    } else {
      const { names, name, type, width } = handleShape(target, { scene, cast, step: undefined }, WIDTH);
      const box = { x: 0, y, width, height: HANDLE_HEIGHT };
      handles.push({ id: `handle:${y}`, ...box, names, name, type, title: "", tone: "plain" });
      const block = scene.read(target + HANDLE.block);
      const places = block ? placesOf(scene, block) : undefined;
      blocks.push(blankBlock(y + HANDLE_HEIGHT + GAP, "Block", "ref ______      size ______", places));
    }
    y = bottom(blocks[blocks.length - 1]) + GAP;
  }
  return {
    picture: {
      blocks,
      handles,
      arrows: [],
      trails: [],
      tags: [],
      deepestZoom: 0,
      unseen: { left: 0, right: 0 },
    },
    leftOut: all.length - blocks.length,
  };
}

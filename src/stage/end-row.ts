// The line at a block's foot, for the pointers that are at no item: those at the end, and the dead.
import type { Address } from "../../lib/trace/cells.ts";
import { centre, right, type Rect } from "./geometry.ts";
import type { Contents } from "./picture.ts";
import { isAtItem, tagRow, type PointerView } from "./pointers.ts";
import type { Room } from "./structure.ts";

const END_ROW_HEIGHT = 24;
const HEADING_WIDTH = 36;
const GROUP_GAP = 12;

export function endRowHeight(room: Room): number {
  return room.tagWidth > 0 ? END_ROW_HEIGHT : 0;
}

/** Draws along the bottom of `body`, from the right: that is where a walk ends. */
export function drawEndRow(
  block: Address,
  pointers: readonly PointerView[],
  body: Rect,
  into: Contents,
): void {
  const loose = pointers.filter((pointer) => !isAtItem(pointer));
  const groups = Object.entries({
    end: loose.filter(({ dead }) => !dead),
    dead: loose.filter(({ dead }) => dead),
  }).filter(([, group]) => group.length > 0);
  const { y } = centre({ ...body, y: body.y + body.height - END_ROW_HEIGHT + 2, height: END_ROW_HEIGHT });
  let edge = right(body);
  for (const [text, group] of groups) {
    const tags = tagRow(group, { x: 0, y }, body.width / groups.length - HEADING_WIDTH - GROUP_GAP);
    const x = edge - Math.max(...tags.map(right));
    into.tags.push(...tags.map((tag) => ({ ...tag, x: tag.x + x })));
    into.notes.push({ id: `${text}:${block}`, x: x - 4, y, text, tone: "plain", anchor: "end" });
    edge = x - HEADING_WIDTH - GROUP_GAP;
  }
}

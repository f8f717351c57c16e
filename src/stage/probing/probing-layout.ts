import type { Address } from "../../../lib/trace/cells.ts";
import { PROBING, SPAN_SIZE } from "../../../lib/trace/probing-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { endRowHeight } from "../end-row.ts";
import type { Size } from "../geometry.ts";
import { Memo } from "../memo.ts";
import {
  BOUNDLESS,
  MOST_STORAGES,
  bestFit,
  largest,
  type Body,
  type Room,
  type StructureLayout,
} from "../structure.ts";
import { ProbingBody, TABLE_GAP, extentOf, type Part } from "./probing-body.ts";
import { ProbingSurvey } from "./probing-survey.ts";
import { PACKINGS, TableSheet } from "./table-sheet.ts";

const HUGE = 1024;
/** For "old" and "new". */
const HEADING_WIDTH = 32;
/** The width of a column of rows, or of a span, in a table that cannot fit. */
const COLUMN_WIDTH = 420;

/** Lays out Qt 6's probing tables. */
export class ProbingLayout implements StructureLayout {
  readonly #survey = new ProbingSurvey();
  readonly #arrangements = new Memo<Part[]>();

  observe(step: Step, scene: Scene): void {
    this.#survey.observe(step, scene);
  }

  isHuge(block: Address, scene: Scene): boolean {
    return this.#anyHuge([PROBING.buckets, PROBING.oldBuckets].map((cell) => scene.read(block + cell)));
  }

  peak(block: Address, room: Room): Size {
    const tables = this.#survey.tablesOf(block);
    if (tables.length > MOST_STORAGES || this.#anyHuge(tables)) return BOUNDLESS;
    return largest(
      tables.map((_, index) =>
        extentOf(this.#arrange(tables.slice(Math.max(0, index - 1), index + 1), room), room),
      ),
    );
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    const old = step?.kind === "dropTable" ? step.buckets : scene.read(block + PROBING.oldBuckets);
    // A block that does not exist yet keeps room for its first table.
    const current = scene.read(block + PROBING.buckets) || this.#survey.tablesOf(block)[0];
    const parts = this.#arrange([old, current], room).map((part): Part =>
      step?.kind === "dropTable" && part.role === "old" ? { ...part, role: "freed" } : part,
    );
    return new ProbingBody(block, scene, step, parts, room);
  }

  #anyHuge(tables: readonly Address[]): boolean {
    return tables.some((table) => (this.#survey.needOf(table)?.count ?? 0) > HUGE);
  }

  /** One table, or the old one above the new, in rows of the length that shows them largest. */
  #arrange(all: readonly Address[], room: Room): Part[] {
    const tables = all.flatMap((table) => {
      const need = this.#survey.needOf(table);
      return need ? { table, need } : [];
    });
    const x = tables.length > 1 ? HEADING_WIDTH : 0;
    const stack = (size: Size): Part[] => {
      let y = 0;
      return tables.map(({ table, need }, index) => {
        const sheet = new TableSheet(need, PACKINGS[room.density], size, room.showSpans);
        const part = { table, sheet, x, y, role: index < tables.length - 1 ? "old" : "current" } as const;
        y += sheet.height + TABLE_GAP;
        return part;
      });
    };
    const key = [tables.map(({ table, need }) => [table, need.version]), Object.values(room)].join();
    return this.#arrangements.get(key, () => {
      const spans = room.showSpans ? Math.max(1, ...tables.map(({ need }) => need.count / SPAN_SIZE)) : 1;
      if (this.#anyHuge(all) || spans > 2) {
        const height = (room.height - endRowHeight(room) - TABLE_GAP) / tables.length;
        return stack({ width: COLUMN_WIDTH, height });
      }
      const stackFor = (width: number): Part[] =>
        stack({ width: (width - x) / spans - 14 * (spans - 1), height: Infinity });
      return bestFit(room, stackFor, (parts) => extentOf(parts, room));
    });
  }
}

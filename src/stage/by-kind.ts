import { Kind } from "../../lib/trace/cells.ts";

type Structure = Exclude<keyof typeof Kind, "handle" | "pointer">;

/** A table to look up by a block's `kind` cell. The type makes sure that no structure is left out. */
export function byKind<Entry>(table: Record<Structure, Entry>): ReadonlyMap<number, Entry> {
  return new Map(Object.entries(table).map(([name, entry]) => [Kind[name as Structure], entry]));
}

// The scene's records for the snippet's side of a run. The library's are in `lib/trace`.
import { LISTED, extend, record } from "../../lib/trace/cells.ts";

/**
 * The first record, so these are addresses too. `site` and `call` are site ids plus 1. `method` and `receiver`
 * describe the container call under way. `frames` and `names` start lists. `deadPointer` is the last one whose use
 * was refused, at `deadPointerSite`: a caught error leaves no other trace.
 */
export const ROOT = record(
  "nowhere",
  "site",
  "call",
  "method",
  "receiver",
  "frames",
  "names",
  "deadPointer",
  "deadPointerSite",
);

/** One run of a scope. For each of its variables a label and a target follow. */
export const FRAME = extend(LISTED, "scope");
export const VARIABLE = record("label", "target");

/** A name for a handle or pointer. One with no `text` only keeps its target in view for a while. */
export const NAME = extend(LISTED, "text", "frame", "target");

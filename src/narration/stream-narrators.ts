// The sentences and pseudocode of a QDataStream.
import type { Address } from "../../lib/trace/cells.ts";
import { BYTE_GROUP } from "../../lib/trace/stream-cells.ts";
import { hexOf, meaningOf } from "../stage/stream/stream-reading.ts";
import { listing, type Line } from "./listing.ts";
import { code } from "./markup.ts";
import { plural, type Narration, type Narrators, type Voice } from "./voice.ts";

const STREAM = listing("a container as bytes, high byte first:", {
  open: "a stream is a row of bytes",
  count: "4 bytes: the number of items",
  item: "then each item, or each key and its value:",
  length: "  a string starts with its length in bytes",
  cut: "if the bytes run out: fail, and change nothing",
});

const QUOTED_BYTES = 8;

function explain(group: Address, voice: Voice): { what: string; why: string; line: Line } {
  const meaning = meaningOf(group, voice.scene);
  const previous = voice.scene.read(group + BYTE_GROUP.previous);
  if (meaning === "count")
    return { what: "the count", why: "It tells a reader how many items follow.", line: STREAM.count };
  if (meaning === "length")
    return {
      what: "the length",
      why: "It counts the bytes that follow. A QString takes two for each UTF-16 unit.",
      line: STREAM.length,
    };
  const hasLength =
    previous !== 0 &&
    meaningOf(previous, voice.scene) === "length" &&
    voice.scene.textAt(previous + BYTE_GROUP.value) !== "0";
  return {
    what: meaning === "first" || meaning === "second" ? `the pair's ${meaning} part` : `the ${meaning}`,
    why: hasLength
      ? "Nothing marks their end: the length has told it."
      : "The bytes do not name their type, so a reader has to know it.",
    line: STREAM.item,
  };
}

function tell(verb: string, group: Address, voice: Voice): Narration {
  const [offset, length, value] = [BYTE_GROUP.offset, BYTE_GROUP.length, BYTE_GROUP.value].map((cell) =>
    voice.scene.read(group + cell),
  );
  const hex =
    hexOf(group, voice.scene, 0, Math.min(QUOTED_BYTES, length)) + (length > QUOTED_BYTES ? " …" : "");
  const { what, why, line } = explain(group, voice);
  return {
    title: `${verb} ${what}, ${voice.label(value)}`,
    reason: `That is ${plural(length, "byte")} at offset ${offset}: ${code(hex)}. ${why}`,
    line,
  };
}

export const STREAM_NARRATORS: Narrators<"openStream" | "writeBytes" | "readBytes" | "abandonRead"> = {
  openStream: ({ block, group }, voice) => ({
    title: group ? `Open a stream on ${plural(voice.size(block), "byte")}` : "Open an empty stream",
    reason: group
      ? "What they mean depends on the container that is read from them."
      : "Whatever is written goes on at its end.",
    line: STREAM.open,
  }),

  writeBytes: ({ group }, voice) => tell("Write", group, voice),

  readBytes: ({ group }, voice) => tell("Read", group, voice),

  abandonRead: ({ offset }) => ({
    title: `The read fails: back to offset ${offset}`,
    reason:
      "The bytes do not hold a whole container of this type. Both the stream and the container are as they were.",
    line: STREAM.cut,
  }),
};

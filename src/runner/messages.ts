// What the page and the sandboxed worker say to each other.
import type { Address } from "../../lib/trace/cells.ts";
import type { Position, Program } from "../compiler/program.ts";
import { ADDRESS_SPACE } from "../timeline/memory.ts";
import { MalformedRunError, type PackedChunk } from "../timeline/packing.ts";
import { LIMITS, type Limit } from "./limits.ts";

/** The page's one message. */
export type Job = Omit<Program, "maps" | "suspects">;

export type Ending =
  /** `message` is a hint about a slip at `site` that raised no error. */
  | { readonly type: "done"; readonly message?: string; readonly site?: number }
  | { readonly type: "limit"; readonly limit: Limit; readonly message?: string }
  /** `frame` is a place in the compiled code; `site` stands in where there is none. */
  | {
      readonly type: "threw";
      readonly message: string;
      readonly frame?: Position;
      readonly site: number;
      /** The iterator or reference whose use was the error. */
      readonly deadPointer?: Address;
    }
  /** `index` counts into the program's imports. */
  | {
      readonly type: "badImport";
      readonly message: string;
      readonly index: number;
      readonly ofModule: boolean;
    };

/** `hint` is about the run's first slip. It is sent ahead, since a run that meets the time limit sends no ending. */
export type Chunk = { readonly type: "chunk"; readonly hint?: string } & PackedChunk;

export type WorkerMessage = Chunk | Ending;

/** What reaches the page: a worker's message that has been checked, or why one was refused. */
export type GateMessage = WorkerMessage | { readonly type: "malformed"; readonly reason: string };

const LONGEST_MESSAGE = 2000;

/** A snippet can seize the worker's port, so nothing that arrives is taken on trust. */
export function checkMessage(data: unknown): WorkerMessage {
  const fields = Object(data) as Record<string, unknown>;
  const { type, words, texts, limit, site, index, frame, deadPointer } = fields;
  const message = textOf(fields.message);
  if (type === "done") return message !== undefined && isWhole(site) ? { type, message, site } : { type };
  if (type === "chunk" && words instanceof Int32Array && isTexts(texts)) {
    const hint = textOf(fields.hint);
    return { type, words: words as Int32Array<ArrayBuffer>, texts, ...(hint && { hint }) };
  }
  if (type === "limit" && LIMITS.includes(limit as Limit))
    return { type, limit: limit as Limit, ...(message && { message }) };
  if (type === "threw" && message !== undefined && isWhole(site)) {
    const { line, column } = Object(frame) as Record<string, unknown>;
    const placed = isWhole(line) && isWhole(column) && line > 0 && column > 0;
    const inScene = isWhole(deadPointer) && deadPointer > 0 && deadPointer < ADDRESS_SPACE;
    return {
      type,
      message,
      site,
      frame: placed ? { line, column } : undefined,
      deadPointer: inScene ? deadPointer : undefined,
    };
  }
  if (type === "badImport" && message !== undefined && isWhole(index)) {
    return { type, message, index, ofModule: fields.ofModule === true };
  }
  throw new MalformedRunError("a message is of no known kind");
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value.slice(0, LONGEST_MESSAGE) : undefined;
}

function isWhole(value: unknown): value is number {
  return Number.isSafeInteger(value);
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.findIndex((text) => typeof text !== "string") < 0;
}

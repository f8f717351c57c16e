import { MalformedRunError, checkSteps, type PackedChunk } from "../timeline/packing.ts";
import {
  CHUNK_WORDS,
  LONGEST_TEXT,
  MESSAGE_LIMIT,
  RECORD_LIMIT,
  STEP_LIMIT,
  TEXT_LIMIT,
  WORD_LIMIT,
  textCost,
} from "./limits.ts";
import { checkMessage, type WorkerMessage } from "./messages.ts";

/** A full chunk may end with a step that rewrites two whole records, at two words a cell. */
const LARGEST_CHUNK = CHUNK_WORDS + 4 * RECORD_LIMIT;

/** Checks the messages of one run: each by itself, and all together against the limits that a recorder keeps to. */
export class Intake {
  #messages = 0;
  #words = 0;
  #steps = 0;
  #text = 0;

  /** Throws a `MalformedRunError` for what no recorder would send. */
  admit(data: unknown): WorkerMessage {
    refuseIf(++this.#messages > MESSAGE_LIMIT, "it sent a flood of messages");
    const message = checkMessage(data);
    if (message.type !== "chunk") return message;
    this.#count(message);
    // Copies, since an array can smuggle in other properties, and a view can keep a far larger buffer alive.
    return { ...message, words: message.words.slice(), texts: Array.from(message.texts) };
  }

  #count({ words, texts }: PackedChunk): void {
    refuseIf(words.length === 0, "a chunk has no steps");
    refuseIf(words.length > LARGEST_CHUNK, "a chunk is too large");
    refuseIf((this.#words += words.length) > WORD_LIMIT, "the record is larger than the limit allows");
    const steps = checkSteps(words);
    refuseIf(steps > CHUNK_WORDS + 1, "a chunk is too large");
    refuseIf((this.#steps += steps) > STEP_LIMIT, "there are more steps than the limit allows");
    for (const text of texts) {
      refuseIf(text.length > LONGEST_TEXT + 1, "a label is too long");
      refuseIf((this.#text += textCost(text)) > TEXT_LIMIT, "there is more text than the limit allows");
    }
  }
}

function refuseIf(isWrong: boolean, reason: string): void {
  if (isWrong) throw new MalformedRunError(reason);
}

import { framesOf } from "../compiler/frames.ts";
import type { Import } from "../compiler/program.ts";
import { AS_VARIABLE, describe, describeError } from "./describe.ts";
import { importHint } from "./import-hints.ts";
import { isInspectable } from "./inert.ts";
import type { Ending } from "./messages.ts";
import type { Recorder } from "./recorder.ts";

const STACK_OVERFLOW = /call stack size|too much recursion/;

/** Says what the snippet threw and did not catch, and where. */
export function describeFailure(thrown: unknown, recorder: Recorder, imports: readonly Import[]): Ending {
  const site =
    recorder.thrown && Object.is(recorder.thrown.value, thrown) ? recorder.thrown.site : recorder.site;
  if (!isInspectable(thrown) || !(thrown instanceof Error)) {
    return {
      type: "threw",
      site,
      message: `The snippet threw ${describe(thrown, AS_VARIABLE)}, and nothing caught it.`,
    };
  }
  const text = describeError(thrown);
  const [innermost, caller] = framesOf(thrown);
  const hint = hintFor(text, imports);
  return {
    type: "threw",
    site,
    // A stack overflows wherever it happens to be full. The call that led there is the one to show.
    frame: (STACK_OVERFLOW.test(text) && caller) || innermost,
    deadPointer: recorder.blamed?.error === thrown ? recorder.blamed.pointer : undefined,
    message: hint ? `${text.replace(/\.$/, "")}. ${hint}` : text,
  };
}

function hintFor(text: string, imports: readonly Import[]): string | undefined {
  if (STACK_OVERFLOW.test(text)) return "A function keeps calling itself: check when it should stop.";
  const undefinedName = /^ReferenceError: (\S+) is not defined/.exec(text)?.[1];
  return undefinedName && importHint(undefinedName, imports);
}

import { framesOf } from "../compiler/frames.ts";
import type { Import } from "../compiler/program.ts";
import { AS_VARIABLE, describe, describeError } from "./describe.ts";
import { importHint } from "./import-hints.ts";
import { isInspectable } from "./inert.ts";
import type { Ending } from "./messages.ts";
import type { Recorder } from "./recorder.ts";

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
  const hint = hintFor(text, imports);
  return {
    type: "threw",
    site,
    frame: framesOf(thrown)[0],
    message: hint ? `${text.replace(/\.$/, "")}. ${hint}` : text,
  };
}

function hintFor(text: string, imports: readonly Import[]): string | undefined {
  if (/call stack size|too much recursion/.test(text))
    return "A function keeps calling itself: check when it should stop.";
  const undefinedName = /^ReferenceError: (\S+) is not defined/.exec(text)?.[1];
  return undefinedName && importHint(undefinedName, imports);
}

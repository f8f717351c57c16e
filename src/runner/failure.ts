import { framesOf } from "../compiler/frames.ts";
import type { Import } from "../compiler/program.ts";
import { AS_VARIABLE, describe, describeError } from "./describe.ts";
import { PAIRS_HINT } from "./habit-hints.ts";
import { importHint } from "./import-hints.ts";
import { isInspectable } from "./inert.ts";
import type { Ending } from "./messages.ts";
import type { Recorder } from "./recorder.ts";
import type { Slips } from "./slips.ts";

const STACK_OVERFLOW = /call stack size|too much recursion/;
const WITHOUT_NEW = /^TypeError: class constructors? (?:(\S+) cannot|must) be invoked with(?:out)? 'new'/i;
/** A value was taken apart as a pair. V8 calls a loop's item ".for". */
const NOT_A_PAIR = /^TypeError: (?:\.for|number \S+|boolean \S+) is not iterable|is not an entry object/;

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
  const hint = hintFor(text, imports) ?? slipHint(text, recorder.slips);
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
  const withoutNew = WITHOUT_NEW.exec(text);
  if (withoutNew)
    return `Write new before the class's name${withoutNew[1] ? `: new ${withoutNew[1]}(…)` : ""}.`;
  const undefinedName = /^ReferenceError: (\S+) is not defined/.exec(text)?.[1];
  return undefinedName && importHint(undefinedName, imports);
}

function slipHint(text: string, { loopsOverValues, latest }: Slips): string | undefined {
  if (loopsOverValues && NOT_A_PAIR.test(text)) return PAIRS_HINT;
  return latest?.guessed && text.includes("is not a function") ? undefined : latest?.hint;
}

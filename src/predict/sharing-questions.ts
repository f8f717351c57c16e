// The words of "will this call detach" and "what will ref be".
import { BLOCK, HANDLE } from "../../lib/trace/cells.ts";
import { code } from "../narration/markup.ts";
import { capitalise, type Voice } from "../narration/voice.ts";
import type { Step } from "../timeline/step.ts";
import { yesOrNo, type Choice, type Occasion, type Wording } from "./question.ts";
import { callText, type Voices } from "./voices.ts";

export function askDetach({ block, at, reveal, happens }: Occasion, voices: Voices): Wording {
  const ref = voices.at(at).scene.read(block + BLOCK.ref);
  const voice = voices.at(reveal);
  const { step } = voice.playhead;
  const handle = step?.kind === "mustDetach" ? step.handle : voice.receiver;
  const why =
    ref > 1
      ? `${code(`${voice.method}()`)} writes nothing here and gives no write access, so ${voice.block(block)} can stay shared.`
      : `It writes, but ref is 1: nobody else has ${voice.block(block)}, so it is changed in place.`;
  return {
    prompt: `Will ${callText(voice)} detach?`,
    given: `${voice.Handle(handle)} points at ${voice.block(block)}, whose ref is ${ref}. To detach is to copy the block, and have one of its own.`,
    ...yesOrNo(happens),
    why: happens ? undefined : why,
  };
}

/** What is about to happen, as the snippet would put it, without saying what it does to the block. */
function causeOf(step: Step | undefined, voice: Voice): string {
  if (step?.kind === "swing")
    return `${voice.Handle(step.handle)} has copied every item into ${voice.block(step.block)}, and finishes its detach.`;
  if (step?.kind === "share" && voice.scene.roleOf(step.handle) === "loop")
    return `A ${code("for…of")} loop over ${voice.handle(step.source)} begins.`;
  if (step?.kind === "release" && voice.scene.roleOf(step.handle) === "loop") return "The loop ends.";
  if (step?.kind === "release" && !voice.playhead.call && voice.scene.read(step.handle + HANDLE.disposed))
    return `${voice.Handle(step.handle)} comes to the end of its scope.`;
  return `Next comes ${callText(voice)}.`;
}

export function askRef({ block, at, reveal }: Occasion, voices: Voices): Wording {
  const before = voices.at(at).scene.read(block + BLOCK.ref);
  const voice = voices.at(reveal);
  const choiceOf = (ref: number): Choice => ({
    value: String(ref),
    text: `ref ${ref}`,
    key: String(ref % 10),
  });
  return {
    prompt: `What will the ref of ${voice.block(block)} be?`,
    given: `${capitalise(causeOf(voice.playhead.step, voice))} Until now ref is ${before}.`,
    answer: choiceOf(voice.scene.read(block + BLOCK.ref)),
    form: { choices: [before - 1, before, before + 1].map(choiceOf) },
  };
}

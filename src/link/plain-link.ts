import { START, type Destination } from "../timeline/destination.ts";
import { LinkError } from "./link-error.ts";
import { readSwitches, type OpenedLink } from "./session.ts";
import { isOversized } from "./source-size.ts";

/** What sticks to the end of a link: a tracker's query, or the punctuation of a sentence. */
const STUCK_TO_THE_END = /\?.*|[\s.,;:!)\]}>"'*_`’”»…]{1,20}$/su;

export function readPlainLink(fragment: string): OpenedLink | undefined {
  const text = /^code%3D/i.test(fragment) ? decodeLeniently(fragment) : fragment;
  // Not URLSearchParams, which would turn each + of the source into a space.
  const field = (name: string): string | undefined =>
    new RegExp(`(?:^|&(?:amp;)?)${name}=([^&]*)`).exec(text)?.[1];
  const code = field("code");
  if (code === undefined) return undefined;
  const source = decodeLeniently(code);
  if (isOversized(source)) throw new LinkError("tooLarge");
  if (decode(code) === undefined) throw new LinkError("encoding", source);
  return {
    source,
    destination: readStep(field("step") ?? "", source),
    level: "detail",
    ...readSwitches((name) => decodeLeniently(field(name) ?? "").replace(STUCK_TO_THE_END, "")),
  };
}

function readStep(field: string, source: string): Destination {
  const step = decodeLeniently(field).replace(STUCK_TO_THE_END, "");
  if (step === "") return START;
  if (step === "end") return { kind: "end" };
  if (/^\d+$/.test(step)) return { kind: "step", position: Number(step) };
  throw new LinkError("step", source, `It is "${step.slice(0, 20)}".`);
}

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Leaves as it is whatever does not decode. */
function decodeLeniently(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => decode(escapes) ?? escapes);
}

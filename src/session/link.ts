// The two kinds of link, both wholly in the fragment. docs/links.md describes them.
import { Inflate, deflateSync } from "fflate";
import { START, type Destination, type Moment } from "../timeline/destination.ts";
import { LEVELS, type Level } from "../timeline/navigation.ts";

const VERSION = 1;
/** Bytes of source that a link may unpack to. */
const LARGEST_SOURCE = 2_000_000;
/** Unpacking goes in pieces, so that a link built to explode is refused early. */
const PIECE = 512;

export interface Session {
  readonly source: string;
  readonly moment: Moment;
  readonly level: Level;
  readonly showSpans?: boolean;
}

export interface OpenedLink {
  readonly source: string;
  readonly destination: Destination;
  readonly level: Level;
  /** Absent where the link does not turn the setting on. */
  readonly showSpans?: true;
}

export class LinkError extends Error {
  override name = "LinkError";
}

/** FNV-1a, as eight hexadecimal digits. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** The source changes far less often than the step. */
let lastPacked = { source: "", packed: "" };

function pack(source: string): string {
  if (lastPacked.source !== source || lastPacked.packed === "") {
    // As JSON, which unlike UTF-8 can hold half a surrogate pair.
    const bytes = deflateSync(new TextEncoder().encode(JSON.stringify(source)), { level: 9 });
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    lastPacked = { source, packed: base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "") };
  }
  return lastPacked.packed;
}

function unpack(packed: string): string {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
    letter.charCodeAt(0),
  );
  const decoder = new TextDecoder();
  let [json, size] = ["", 0];
  const inflate = new Inflate((piece, isLast) => {
    if ((size += piece.length) > LARGEST_SOURCE)
      throw new LinkError(
        `This link unpacks to more than ${LARGEST_SOURCE / 1e6} MB of source, which is too much.`,
      );
    json += decoder.decode(piece, { stream: !isLast });
  });
  for (let at = 0; at < bytes.length; at += PIECE)
    inflate.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  const source: unknown = JSON.parse(json);
  if (typeof source !== "string") throw new TypeError("The source is not text.");
  return source;
}

/** The fragment of a session link, without its `#`. */
export function writeLink({ source, moment, level, showSpans }: Session): string {
  const view = showSpans ? "&spans=1" : "";
  const fields = `v=${VERSION}&at=${moment.statement}.${moment.offset}&by=${level}${view}&z=${pack(source)}`;
  return `${fields}&sum=${checksum(fields)}`;
}

/** What a fragment opens, or `undefined` where it is no link of ours. Throws a `LinkError` where it is a damaged one. */
export function readLink(fragment: string): OpenedLink | undefined {
  const text = fragment.replace(/^#/, "");
  if (text.startsWith("v=")) return readSession(text);
  // Not URLSearchParams, which would turn each + of the source into a space.
  const fields = new Map(
    text
      .split("&")
      .filter((field) => field.includes("="))
      .map((field) => [field.split("=", 1)[0], field.slice(field.indexOf("=") + 1)]),
  );
  const code = fields.get("code");
  return code === undefined
    ? undefined
    : { source: decodeCode(code), destination: readStep(fields.get("step")), level: "detail" };
}

function decodeCode(code: string): string {
  try {
    return decodeURIComponent(code);
  } catch {
    throw new LinkError("The code in this link is not properly percent-encoded. Write a % sign as %25.");
  }
}

function readStep(step: string | undefined): Destination {
  if (step === undefined || step === "") return START;
  if (step === "end") return { kind: "end" };
  if (/^\d+$/.test(step)) return { kind: "step", position: Number(step) };
  throw new LinkError(
    `The step in this link must be a whole number or "end", but it is "${step.slice(0, 20)}".`,
  );
}

function readSession(text: string): OpenedLink {
  const version = Number(/^v=(\d+)/.exec(text)?.[1]);
  if (version > VERSION)
    throw new LinkError("This link was made by a newer release of Bucketscope, and this one cannot read it.");
  const [, fields, sum] = /^(.*)&sum=([\da-f]{8})/.exec(text) ?? [];
  if (!fields)
    throw new LinkError("This link is cut short: its end is missing. Ask for it again, and copy all of it.");
  const changed = new LinkError(
    "This link has been changed on its way, so it cannot be read. Ask for it again.",
  );
  if (sum !== checksum(fields)) throw changed;
  const values = new URLSearchParams(fields);
  const [, statement, offset] = (/^(\d+)\.(\d+)$/.exec(values.get("at") ?? "") ?? ["", "0", "0"]).map(Number);
  const level = LEVELS.find((known) => known === values.get("by")) ?? "detail";
  try {
    return {
      source: unpack(values.get("z") ?? ""),
      destination: { kind: "moment", moment: { statement, offset } },
      level,
      ...(values.get("spans") === "1" && { showSpans: true }),
    };
  } catch (error) {
    throw error instanceof LinkError ? error : changed;
  }
}

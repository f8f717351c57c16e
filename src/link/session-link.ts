import { START, type Destination } from "../timeline/destination.ts";
import { LEVELS } from "../timeline/navigation.ts";
import { checksum } from "./checksum.ts";
import { LinkError } from "./link-error.ts";
import { pack, unpack } from "./packing.ts";
import { SWITCHES, readSwitches, type OpenedLink, type Session } from "./session.ts";

const VERSION = 1;

/** The source changes far less often than the step. */
let lastPacked: { source: string; packed: string } | undefined;

/** The fragment of a session link, without its `#`. `extra` are further fields, which the checksum covers too. */
export function writeLink(session: Session, extra: readonly string[] = []): string {
  const { source, moment, level } = session;
  if (lastPacked?.source !== source) lastPacked = { source, packed: pack(source) };
  const fields = [
    `v=${VERSION}`,
    ...(moment ? [`at=${moment.statement}.${moment.offset}`] : []),
    `by=${level}`,
    ...SWITCHES.filter(([name]) => session[name]).map(([, field]) => `${field}=1`),
    ...extra,
    `z=${lastPacked.packed}`,
  ].join("&");
  return `${fields}&ck=${checksum(fields)}`;
}

export function readSessionLink(fragment: string): OpenedLink | undefined {
  const text = undoTransport(fragment);
  if (!/^v(=|$)|&z=|&ck=/.test(text)) return undefined;
  const [, fields = text, sum] = /^(.*?)&ck=([\da-f]{8})/.exec(text) ?? [];
  const values = new URLSearchParams(fields);
  const { source, state } = unpack(values.get("z") ?? "");

  if (Number(values.get("v")) > VERSION) throw new LinkError("newer", source);
  if (state === "tooLarge") throw new LinkError("tooLarge");
  if (sum === undefined) throw new LinkError(/&ck=[^&]{8}/.test(text) ? "changed" : "cut", source);
  if (sum !== checksum(fields) || state === "broken") throw new LinkError("changed", source);
  return {
    source,
    destination: readMoment(values.get("at") ?? ""),
    level: LEVELS.find((known) => known === values.get("by")) ?? "detail",
    ...readSwitches((field) => values.get(field)),
  };
}

/** The fields that a session link's checksum covers. Any other fragment has none. */
export function fieldsOf(fragment: string): URLSearchParams {
  return new URLSearchParams(/^(v=.*?)&ck=/.exec(undoTransport(fragment))?.[1]);
}

/** A link is written in letters, digits and `.=&`. Any other character, and any other escape, came on the way. */
function undoTransport(fragment: string): string {
  return fragment
    .replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/&(?:amp;|#38;)+/g, "&")
    .replaceAll("?", "&")
    .replace(/[^A-Za-z\d.=&]/g, "")
    .replace(/&utm[a-z]+=[^&]*/g, "")
    .replace(/^(?!v=).*?&(?=v=\d)/, "");
}

export function readMoment(field: string): Destination {
  const match = /^(\d+)\.(\d+)$/.exec(field);
  return match
    ? { kind: "moment", moment: { statement: Number(match[1]), offset: Number(match[2]) } }
    : START;
}

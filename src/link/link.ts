// The two kinds of link, as docs/links.md describes them. Nothing in this folder needs the DOM.
import { readPlainLink } from "./plain-link.ts";
import { readSessionLink } from "./session-link.ts";
import type { OpenedLink } from "./session.ts";

export { LinkError } from "./link-error.ts";
export { writeLink } from "./session-link.ts";
export type { OpenedLink, Session } from "./session.ts";

/** What a fragment opens, or `undefined` where it is no link of ours. Throws a `LinkError` for a damaged one. */
export function readLink(fragment: string): OpenedLink | undefined {
  const text = fragment.replace(/^#/, "");
  // A session link goes first where it starts as one, since a tracker may add a field called "code".
  return text.startsWith("v=") && text.includes("z=")
    ? readSessionLink(text)
    : (readPlainLink(text) ?? readSessionLink(text));
}

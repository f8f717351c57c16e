// What the `bucketscope` command takes from the app. It is bundled for Node, so nothing here may need the DOM.
import { writeLink } from "../link/link.ts";
import { decodeSnippet } from "./decode.ts";

export { parsePublicAddress } from "../link/reach.ts";
export { FileError, LARGEST_FILE, TOO_LARGE } from "./decode.ts";

/** The fragment of a link that opens a file's snippet at its start. Throws a `FileError`. */
export function linkToFile(bytes: Uint8Array): { fragment: string; guessed: boolean } {
  const { source, guessed } = decodeSnippet(bytes);
  return { fragment: writeLink({ source, level: "detail" }), guessed };
}

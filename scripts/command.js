// What the `bucketscope` command does. It is shipped, so it and its imports use Node's own modules only.
import { readFileSync } from "node:fs";
import { USAGE } from "./options.js";
import { serve } from "./serve.js";
import { linkTo } from "./snippet-link.js";

/** @param {import("./options.js").Options} options */
export async function perform(options) {
  switch (options.action) {
    case "help":
      return console.log(USAGE);
    case "version":
      return console.log(
        JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version,
      );
    case "link":
      return console.log(await linkTo(options));
    case "serve":
      return serve(options);
  }
}

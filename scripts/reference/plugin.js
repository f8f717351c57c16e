import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { ROOT } from "../tools.js";

const FOLDER = "api";

/**
 * A Vite plugin that adds the API reference to the app, from the doc comments in dist/lib.
 *
 * @returns {import("vite").Plugin}
 */
export function reference() {
  return {
    name: "api-reference",
    async generateBundle() {
      for (const [name, source] of await files())
        this.emitFile({ type: "asset", fileName: `${FOLDER}/${name}`, source });
    },
    configureServer({ middlewares }) {
      /** @type {ReturnType<typeof files> | undefined} */
      let made;
      middlewares.use(`/${FOLDER}`, async ({ url = "" }, response, next) => {
        const source = (await (made ??= files())).get(url.slice(1));
        if (source === undefined) return next();
        const type = extname(url).slice(1).replace("js", "javascript");
        response.setHeader("Content-Type", `text/${type}`).end(source);
      });
    },
  };
}

async function files() {
  // Loaded late, since TypeScript would slow down every start of the tests, which share Vite's configuration.
  const [{ readEditions }, { editionPage, frontPage }] = await Promise.all([
    import("./exports.js"),
    import("./pages.js"),
  ]);
  const editions = readEditions(ROOT);
  const pages = new Map([["index.html", frontPage(editions)]]);
  for (const edition of editions) pages.set(`${edition.name}.html`, editionPage(editions, edition));
  for (const name of ["reference.css", "reference.js"])
    pages.set(name, readFileSync(join(ROOT, "src/reference", name), "utf8"));
  return pages;
}

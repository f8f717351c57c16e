// Writes notices.txt: the licence of every package of which the built app holds a part.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "./tools.js";
import { bundle } from "./worker-source.js";

const FILE = "notices.txt";
/** These are bundled apart from the app, where its plugins do not see them. */
const OTHER_ENTRIES = ["src/runner/worker.ts", "src/offline/service-worker/sw.ts"];
/** Their helpers enter the bundle as virtual modules. */
const BUNDLERS = ["vite", "rolldown"];
/** It has its dependencies copied into its own files. */
const MONACO = "monaco-editor";
const CODICONS =
  "Its icon font is Codicons, copyright Microsoft Corporation (https://github.com/microsoft/vscode-codicons),\n" +
  "under CC BY 4.0 (https://creativecommons.org/licenses/by/4.0/).";
const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party)/i;
const RULE = "=".repeat(80);

/**
 * The folders of the packages that the app and its workers have drawn on.
 *
 * @type {Set<string>}
 */
const used = new Set();

/**
 * A Vite plugin for the workers' builds, which run during the app's.
 *
 * @returns {import("vite").Plugin}
 */
export function workerNotices() {
  return { name: "worker-notices", generateBundle: (_, output) => Object.values(output).forEach(note) };
}

/** @returns {import("vite").Plugin} */
export function notices() {
  return {
    name: "notices",
    async generateBundle(_, output) {
      Object.values(output).forEach(note);
      for (const entry of OTHER_ENTRIES) note(await bundle(ROOT, entry));
      // The byte-order mark names the encoding on hosts that do not.
      this.emitFile({ type: "asset", fileName: FILE, source: `\ufeff${noticesText()}` });
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${FILE}`, (_, response) => response.end('"npm run build" writes the notices.\n'));
    },
  };
}

/** @param {import("vite").Rolldown.OutputChunk | import("vite").Rolldown.OutputAsset} file */
function note(file) {
  for (const source of file.type === "chunk" ? file.moduleIds : file.originalFileNames) {
    const path = source.replace(/^\0/, "").replaceAll("\\", "/");
    const [folder] = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/.exec(path) ?? [];
    if (folder) used.add(resolve(ROOT, folder));
  }
}

function noticesText() {
  const monaco = installed(MONACO);
  const copied = Object.keys(manifestOf(monaco).dependencies).map((name) => installed(name, monaco));
  const folders = new Set([...used, ...copied, ...BUNDLERS.map((name) => installed(name))]);
  const packages = [...folders].map(describe).sort((a, b) => a.title.localeCompare(b.title, "en"));
  const sections = [
    `Bucketscope\n\n${readFileSync(join(ROOT, "LICENSE"), "utf8").trim()}`,
    `Bucketscope includes parts of these packages. Their notices follow.\n\n${packages.map(({ title }) => `- ${title}`).join("\n")}`,
    ...packages.map(({ title, text }) => `${title}\n\n${text}`),
  ];
  return `${sections.join(`\n\n${RULE}\n`)}\n`;
}

/** @param {string} folder */
function describe(folder) {
  const { name, version, license } = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship.`);
  // Vite's file goes on to cover its own dependencies, which stay on the build machine.
  const texts = files.map((file) =>
    readFileSync(join(folder, file), "utf8").split("# Licenses of bundled dependencies")[0].trim(),
  );
  if (name === MONACO) texts.push(CODICONS);
  return { title: `${name} ${version}${license ? ` (${license})` : ""}`, text: texts.join("\n\n") };
}

/**
 * @param {string} name
 * @param {string} dependent The folder of the package that asks for it.
 */
function installed(name, dependent = ROOT) {
  const nested = join(dependent, "node_modules", name);
  return existsSync(nested) ? nested : join(ROOT, "node_modules", name);
}

/** @param {string} folder */
function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

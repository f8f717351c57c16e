// Picks the compact set in lib/testing/recordings from the full one: `node scripts/pick-recordings.js FOLDER`.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, reportFailure } from "./failure.js";
import { ROOT } from "./tools.js";

const TARGET = join(ROOT, "lib/testing/recordings");
const BYTES_A_FILE = 55_000;

/**
 * What a case exercises: each call on its class, and each error.
 *
 * @param {string} line
 */
function read(line) {
  /** @type {import("../lib/testing/recorded-case.ts").RecordedCase} */
  const { class: name, steps } = JSON.parse(line);
  return { line, name, unseen: new Set(steps.map(({ op, throws }) => `${name} ${throws ?? op}`)) };
}

/**
 * Whole cases, greedily by new calls for each byte: first one of each class, then as many as there is room for.
 *
 * @param {string[]} lines
 */
function pick(lines) {
  const cases = lines.map(read);
  /** @type {Set<string>} */
  const picked = new Set();
  let room = BYTES_A_FILE;

  /** @param {typeof cases} candidates */
  function takeBest(candidates) {
    const worth = (/** @type {(typeof cases)[0]} */ { line, unseen }) => unseen.size / line.length;
    const best = candidates.reduce((a, b) => (worth(b) > worth(a) ? b : a));
    picked.add(best.line);
    room -= best.line.length;
    for (const feature of [...best.unseen]) for (const { unseen } of cases) unseen.delete(feature);
  }

  for (const name of new Set(cases.map((each) => each.name)))
    takeBest(cases.filter((each) => each.name === name));
  const fitting = () => cases.filter(({ line }) => !picked.has(line) && line.length <= room);
  while (fitting().length > 0) takeBest(fitting());
  return lines.filter((line) => picked.has(line));
}

await reportFailure(async () => {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Failure("name the folder that holds the full recordings");
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".jsonl"))) {
    const lines = readFileSync(join(folder, name), "utf8").split("\n").filter(Boolean);
    const picked = pick(lines);
    writeFileSync(join(TARGET, name), `${picked.join("\n")}\n`);
    console.log(`${name}: ${picked.length} of ${lines.length} cases`);
  }
});

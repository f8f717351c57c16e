// The parts of the playground that run without a browser. `load-parts.js` bundles them for Node.
export { compile } from "../../src/compiler/compile.ts";
export { accountsOf } from "../../src/cost/ledger.ts";
export { narrate } from "../../src/narration/narrate.ts";
export { Intake } from "../../src/runner/intake.ts";
export { recordRun } from "../../src/runner/record-run.ts";
export { Survey } from "../../src/stage/survey.ts";
export { Chunk } from "../../src/timeline/packing.ts";
export { Playhead } from "../../src/timeline/playhead.ts";
export { Run } from "../../src/timeline/run.ts";
